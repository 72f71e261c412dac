import { sideFaceHeight } from "../checks/side-face";
import { webDepth, type Beam } from "../model/member";
import { barArea, steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { sideFaceArea, sideFaceSpacing } from "../standards/is456/26.5.1-beam-steel";

const SIDE_SIZES = [10, 12, 16];

/** 26.5.1.3: side-face bars for both faces together. */
export function chooseSideBars(beam: Beam): Steel {
  const area = sideFaceArea(beam.b, webDepth(beam));
  const forSpacing = 2 * Math.max(1, Math.ceil(sideFaceHeight(beam) / sideFaceSpacing(beam.b)) - 1);
  const sizes = beam.options.barSizes ?? SIDE_SIZES;
  const size = sizes.find((diameter) => forSpacing * barArea(diameter) >= area) ?? sizes[sizes.length - 1];
  const count = Math.max(forSpacing, 2 * Math.ceil(area / barArea(size) / 2));
  return steelOfBars([Array<Mm>(count).fill(size)]);
}
