import { seismicSpan } from "../analysis/gravity-shear";
import { leastDepth, type Beam } from "../model/member";
import type { Mm } from "../model/units";
import type { Options } from "../options";
import { greatestDuctileDepth } from "../standards/is13920/6.1-proportions";
import { BOTTOM_SHARE, LEAST_THROUGH_BAR, SPAN_SHARE } from "../standards/is13920/6.2-longitudinal-steel";
import { sizesWithin } from "./catalogue";
import type { ByFace, Shortfall } from "./needs";
import type { BarChoice } from "./space";

// How IS 13920 steers the choice of bars and of a size.

/** A 12 mm bar would close the links of a hinge zone to 72 mm, so it is used only when asked for. */
const USUAL_SIZES = [16, 20, 25, 32];

/** The options with the bar sizes that suit a ductile beam. */
export function withDuctileSizes(o: Options, cover: Mm): Options {
  const sizes = o.barSizes ?? sizesWithin(USUAL_SIZES, cover);
  const allowed = sizes.filter((size) => size >= LEAST_THROUGH_BAR);
  return { ...o, barSizes: allowed.length > 0 ? allowed : sizes };
}

/** 6.2.3 and 6.2.4: what the top bars at the ends ask of the other bars. */
export function ductileShortfalls(chosen: ByFace<BarChoice>): Shortfall[] {
  const { top } = chosen;
  const last = top.length - 1;
  const anywhere = SPAN_SHARE * Math.max(top[0].steel.area, top[last].steel.area);
  const required = top.flatMap(({ steel }, zone): Shortfall[] => [
    { face: "bottom", zone, area: Math.max(anywhere, zone === 0 || zone === last ? BOTTOM_SHARE * steel.area : 0) },
    { face: "top", zone, area: anywhere },
  ]);
  return required.filter(({ face, zone, area = 0 }) => chosen[face][zone].steel.area < area);
}

/** 6.1.3: how much deeper the beam may be made. */
export function roomToDeepen(beam: Beam): Mm {
  return beam.seismic ? greatestDuctileDepth(seismicSpan(beam)) - leastDepth(beam) : Infinity;
}
