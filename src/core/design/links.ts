import { hasMoment, webDepth, type Beam } from "../beam";
import { sideFaceHeight } from "../checks/detailing";
import { reliesOnCompressionBars } from "../checks/shear";
import { demandOf, type ZoneState } from "../checks/state";
import { hoopSpacings } from "../checks/torsion";
import { memoize } from "../memo";
import { barArea, steelOfBars, type Links, type Steel } from "../model/reinforcement";
import { sectionOf, type Face } from "../section/geometry";
import { requiredSpacing } from "../section/shear";
import { sideFaceArea, sideFaceSpacing, svMax } from "../standards/is456/26.5.1-beam-steel";
import { tieDiameter, tiePitch } from "../standards/is456/26.5.3.2-ties";

/** A spacing is rounded down to a multiple of this, mm. */
const SPACING_STEP = 25;
/** Closer links are hard to concrete round: a larger bar is tried first, and none is closer than the second, mm. */
const COMFORTABLE_SPACING = 100;
const CLOSEST_SPACING = 75;
/** Each leg beyond the first two needs this much width, mm. */
const WIDTH_PER_LEG = 75;

function roundDown(spacing: number): number {
  return Math.floor(spacing / SPACING_STEP + 1e-12) * SPACING_STEP;
}

/** The pitch that the bars opposite `tension` need as compression steel, mm; 0 where the link is too thin for them. */
function tieLimit(beam: Beam, at: ZoneState, tension: Face | null, compression: Face | null): number {
  if (!tension || !compression) return Infinity;
  const demand = demandOf(beam, at.zone, tension.name === "top", at.Mt);
  const bends = demand > 0 || !hasMoment(at.zone);
  if (!bends || !reliesOnCompressionBars(sectionOf(beam, tension, compression), demand, beam.options)) return Infinity;
  return at.link < tieDiameter(compression.steel.largest) ? 0 : tiePitch(beam.b, compression.steel.smallest);
}

/** Links of the zone's diameter, with the fewest legs that give a workable spacing; null where none does. */
export function chooseLinks(beam: Beam, at: ZoneState, lastResort: boolean): Links | null {
  const ties = Math.min(tieLimit(beam, at, at.bottom, at.top), tieLimit(beam, at, at.top, at.bottom));
  for (let legs = 2; legs === 2 || legs * WIDTH_PER_LEG <= beam.b; legs += 2) {
    const links = { legs, diameter: at.link, spacing: 0 };
    const hoops = at.Mt > 0 ? hoopSpacings(beam, at, links) : null;
    const detailing = roundDown(Math.min(svMax(at.web.d), ties, hoops?.detailing ?? Infinity));
    links.spacing = Math.min(
      detailing,
      roundDown(Math.min(requiredSpacing(at.zone.Vu, at.web, links, beam.options), hoops?.strength ?? Infinity)),
    );
    if (links.spacing >= (lastResort || detailing < COMFORTABLE_SPACING ? CLOSEST_SPACING : COMFORTABLE_SPACING))
      return links;
  }
  return null;
}

const SIDE_SIZES = [10, 12, 16];

const sideBarsOf = memoize((key: number) => steelOfBars([Array<number>(Math.floor(key / 100)).fill(key % 100)]));

/** 26.5.1.3: side-face bars for both faces together. */
export function chooseSideBars(beam: Beam): Steel {
  const area = sideFaceArea(beam.b, webDepth(beam));
  const forSpacing = 2 * Math.max(1, Math.ceil(sideFaceHeight(beam) / sideFaceSpacing(beam.b)) - 1);
  const sizes = beam.options.barSizes.length > 0 ? beam.options.barSizes : SIDE_SIZES;
  const size = sizes.find((diameter) => forSpacing * barArea(diameter) >= area) ?? sizes[sizes.length - 1];
  return sideBarsOf(100 * Math.max(forSpacing, 2 * Math.ceil(area / barArea(size) / 2)) + size);
}
