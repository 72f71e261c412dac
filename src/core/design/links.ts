import { demandOf, type AnalysedZone } from "../analysis/analysed-beam";
import { reliesOnCompressionBars } from "../checks/flexure";
import { legsToTieFace } from "../checks/links";
import { hoopSpacings } from "../checks/torsion";
import { hasMoment } from "../model/forces";
import type { Links } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { sectionOf, type Face } from "../section/geometry";
import { requiredSpacing } from "../section/shear";
import { svMax } from "../standards/is456/26.5.1-beam-steel";
import { tieDiameter, tiePitch } from "../standards/is456/26.5.3.2-ties";

/** A spacing is rounded down to a multiple of this. */
const SPACING_STEP: Mm = 25;
/** Closer links are hard to concrete round: a larger bar is tried first, and none is closer than the second. */
const COMFORTABLE_SPACING: Mm = 100;
const CLOSEST_SPACING: Mm = 75;
/** Each leg beyond the first two needs this much width. */
const WIDTH_PER_LEG: Mm = 75;

export function roundDown(spacing: Mm): Mm {
  return Math.floor(spacing / SPACING_STEP + 1e-12) * SPACING_STEP;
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
export function chooseLinks(at: AnalysedZone, lastResort: boolean): Links | null {
  const { beam, top, bottom, link: diameter } = at;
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
    const detailing = roundDown(Math.min(widest, hoops?.detailing ?? Infinity));
    let strength = hoops?.strength ?? Infinity;
    for (const { Vu, web } of at.shears) strength = Math.min(strength, requiredSpacing(Vu, web, bar, beam.options));
    const spacing = Math.min(detailing, roundDown(strength));
    if (spacing >= (lastResort || detailing < COMFORTABLE_SPACING ? CLOSEST_SPACING : COMFORTABLE_SPACING))
      return { legs, diameter, spacing };
  }
  return null;
}
