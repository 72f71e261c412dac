import type { Mm } from "../../../core/model/units";
import type { SupportAtEnd } from "../../beam-table";
import { optionValue } from "../../readers";
import type { BeamForces } from "../beam-forces";
import type { Envelope } from "../envelope";
import { STAAD } from "../programs/staad";
import { ifReadable, isHeld, PARALLEL, type FrameAtJoint, type Framework } from "./framework";
import type { GirderFinder } from "./girders";

/** How a column is turned is known only in STAAD's output, which gives D along X. Any other must be square. */
function widthOfColumn(column: BeamForces, { inwards }: FrameAtJoint, { programs, structure }: Envelope): Mm {
  const { b, D } = column.b ? column : (ifReadable(() => structure.sections.get(column.section)) ?? column);
  const [alongX, alongY] = inwards.map((share) => Math.abs(share) >= PARALLEL);
  if (!alongX && !alongY) return 0;
  return programs.has(STAAD.name) ? (alongX ? D : b) : b === D ? b : 0;
}

/** Returns the function that says what the export shows of the support at a member's end. */
export function supportFinder(
  { listsSupports }: Framework,
  envelope: Envelope,
  girdersUnder: GirderFinder,
): (end: FrameAtJoint) => SupportAtEnd {
  const { settings } = envelope;
  const usualWidth = ifReadable(() => optionValue(settings, "Size")?.b ?? optionValue(settings, "b"));
  return (end) => {
    const { columnsBelow, restrained } = end.joint;
    const girders = isHeld(end.joint) ? [] : girdersUnder(end);
    const widths = [
      ...columnsBelow.map((column) => widthOfColumn(column, end, envelope)),
      ...girders.map(({ beam }) => (beam && (beam.section.b || usualWidth)) ?? 0),
    ];
    const face = end.offset || (restrained || !listsSupports || widths.length === 0 ? 0 : Math.min(...widths) / 2);
    return {
      face: Math.round(10 * face) / 10 || null,
      on: isHeld(end.joint) ? "column" : girders.length > 0 ? "beam" : null,
    };
  };
}
