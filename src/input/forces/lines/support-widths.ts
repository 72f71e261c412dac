import type { Mm } from "../../../core/model/units";
import type { BeamForces } from "../beam-forces";
import type { Envelope } from "../envelope";
import { STAAD } from "../programs/staad";
import { ifReadable, PARALLEL, type FrameAtJoint, type Framework } from "./framework";
import type { GirderFinder } from "./girders";

/** How a column is turned is known only in STAAD's output, which gives D along X. Any other must be square. */
function widthOfColumn(column: BeamForces, { inwards }: FrameAtJoint, { programs, structure }: Envelope): Mm {
  const { b, D } = column.b ? column : (ifReadable(() => structure.sections.get(column.section)) ?? column);
  const [alongX, alongY] = inwards.map((share) => Math.abs(share) >= PARALLEL);
  if (!alongX && !alongY) return 0;
  return programs.has(STAAD.name) ? (alongX ? D : b) : b === D ? b : 0;
}

/** Returns the function that gives the width of the support at a member's end; null where the export does not tell. */
export function supportWidthFinder(
  { listsSupports }: Framework,
  envelope: Envelope,
  girdersUnder: GirderFinder,
): (end: FrameAtJoint) => Mm | null {
  return (end) => {
    const { columnsBelow, restrained } = end.joint;
    if (end.offset > 0) return 2 * end.offset;
    if (restrained || !listsSupports) return null;
    const widths =
      columnsBelow.length > 0
        ? columnsBelow.map((column) => widthOfColumn(column, end, envelope))
        : girdersUnder(end).map(({ beam }) => beam?.section.b ?? 0);
    return (widths.length > 0 && widths.reduce((least, width) => Math.min(least, width))) || null;
  };
}
