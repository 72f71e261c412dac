import { sideFaceHeight } from "../checks/side-face";
import { webDepth, type Beam } from "../model/member";
import { barArea, steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { sideFaceArea, sideFaceSpacing } from "../standards/is456/26.5.1-beam-steel";

const SIDE_SIZES = [10, 12, 16];
/** In a deep beam the side bars also carry tension. */
const DEEP_SIDE_SIZES = [...SIDE_SIZES, 20, 25];
/** A larger bar is taken rather than a closer spacing than this. */
const CLOSEST_SIDE_BARS: Mm = 75;

function barsOf(count: number, size: Mm): Steel {
  return steelOfBars([Array<Mm>(count).fill(size)]);
}

/** The bars on both faces together that divide the height into spaces of at most this. */
function countAt(beam: Beam, spacing: Mm): number {
  return 2 * Math.max(1, Math.ceil(sideFaceHeight(beam) / spacing) - 1);
}

/** 26.5.1.3: side-face bars for both faces together. */
export function chooseSideBars(beam: Beam): Steel {
  const area = sideFaceArea(beam.b, webDepth(beam));
  const forSpacing = countAt(beam, sideFaceSpacing(beam.b));
  const sizes = beam.options.barSizes ?? SIDE_SIZES;
  const size = sizes.find((diameter) => forSpacing * barArea(diameter) >= area) ?? sizes[sizes.length - 1];
  const count = Math.max(forSpacing, 2 * Math.ceil(area / barArea(size) / 2));
  return barsOf(count, size);
}

/** The thinnest and then the fewest side bars that serve; or the most that fit, where none do. */
export function leastSideBars(beam: Beam, serves: (side: Steel) => boolean): Steel {
  const fewest = countAt(beam, sideFaceSpacing(beam.b));
  const most = Math.max(fewest, countAt(beam, CLOSEST_SIDE_BARS) - 2);
  const sizes = beam.options.barSizes ?? DEEP_SIDE_SIZES.filter((size) => size <= Math.max(16, beam.cover ?? 0));
  for (const size of sizes)
    for (let count = fewest; count <= most; count += 2) if (serves(barsOf(count, size))) return barsOf(count, size);
  return barsOf(most, sizes[sizes.length - 1]);
}
