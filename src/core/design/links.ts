import { demandOf, type AnalysedZone } from "../analysis/analysed-beam";
import { ductileSpacing } from "../checks/ductile-links";
import { reliesOnCompressionBars } from "../checks/flexure";
import { legsToTieFace } from "../checks/links";
import { hoopSpacings } from "../checks/torsion";
import { hasMoment } from "../model/forces";
import type { Links } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { sectionOf, type Face } from "../section/geometry";
import { requiredSpacing } from "../section/shear";
import { LEAST_DUCTILE_LINK } from "../standards/is13920/6.3-links";
import { svMax } from "../standards/is456/26.5.1-beam-steel";
import { tieDiameter, tiePitch } from "../standards/is456/26.5.3.2-ties";

/** A spacing is rounded down to a multiple of this. */
const SPACING_STEP: Mm = 25;
/** A hinge zone's limit, such as 96 mm, is followed more closely. */
export const HINGE_STEP: Mm = 5;
/** Closer links are hard to concrete round: a larger bar is tried first, and none is closer than the second. */
const COMFORTABLE_SPACING: Mm = 100;
const CLOSEST_SPACING: Mm = 75;
/** Each leg beyond the first two needs this much width. */
const WIDTH_PER_LEG: Mm = 75;

export function roundDown(spacing: Mm, step = SPACING_STEP): Mm {
  return Math.floor(spacing / step + 1e-12) * step;
}

/** The limit of IS 13920 6.3.5, rounded down; none for other beams. */
function ductileLimit(at: AnalysedZone, zones: readonly AnalysedZone[]): Mm {
  if (!at.beam.seismic) return Infinity;
  const widest = ductileSpacing(at, zones);
  return roundDown(widest, widest < COMFORTABLE_SPACING ? HINGE_STEP : SPACING_STEP);
}

/** Whether the bars opposite `tension` count as compression steel, and so must be tied. */
function mustTie(at: AnalysedZone, tension: Face, compression: Face): boolean {
  const { beam, actions } = at;
  const demand = demandOf(beam, actions, tension.name === "top", at.Mt);
  return (
    (demand > 0 || !hasMoment(actions)) &&
    reliesOnCompressionBars(sectionOf(beam, tension, compression), demand, beam.options)
  );
}

/** Links of the zone's diameter, with the fewest legs that tie its bars and give a workable spacing; null where none does. */
export function chooseLinks(at: AnalysedZone, zones: readonly AnalysedZone[], lastResort: boolean): Links | null {
  const { beam, top, bottom, link: diameter } = at;
  if (beam.seismic && diameter < LEAST_DUCTILE_LINK) return null;
  const { target } = beam.options;
  const ductile = ductileLimit(at, zones);
  let widest = svMax(at.web.d);
  let fewestLegs = 2;
  for (const face of [top, bottom]) {
    const other = face === top ? bottom : top;
    if (!face || !other || !mustTie(at, other, face)) continue;
    if (diameter < tieDiameter(face.steel.largest)) return null;
    widest = Math.min(widest, tiePitch(beam.b, face.steel.smallest));
    fewestLegs = Math.max(fewestLegs, legsToTieFace(face));
  }
  for (let legs = fewestLegs; legs === fewestLegs || legs * WIDTH_PER_LEG <= beam.b; legs += 2 - (legs % 2)) {
    const bar = { legs, diameter };
    const hoops = at.Mt > 0 ? hoopSpacings(at, bar) : null;
    const detailing = Math.min(ductile, roundDown(Math.min(widest, hoops?.detailing ?? Infinity)));
    let strength = target * (hoops?.strength ?? Infinity);
    for (const { Vu, web } of at.shears)
      strength = Math.min(strength, requiredSpacing(Vu / target, web, bar, beam.options));
    const spacing = strength >= detailing ? detailing : roundDown(strength);
    const closest = lastResort || detailing < COMFORTABLE_SPACING ? CLOSEST_SPACING : COMFORTABLE_SPACING;
    if (spacing > 0 && spacing >= Math.min(closest, ductile)) return { legs, diameter, spacing };
  }
  return null;
}
