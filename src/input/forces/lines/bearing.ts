import type { KN } from "../../../core/model/units";
import { sum } from "../../../core/numeric";
import { isHeld, type FrameAtJoint } from "./framework";
import type { EndForces } from "./statics";

// What a joint is to the chain that reaches it.

/**
 * A prop pushes the beam up where the export lists no support: it may be a wall, a girder, or a beam that only helps.
 * A split only divides a span, and a tip is the free end of a cantilever.
 */
export type Bearing = "support" | "prop" | "split" | "tip" | "unclear";

/** Below this share of the greatest shear or moment beside a joint, a jump there shows nothing. */
const SLIGHT_JUMP = 0.1;
/** Forces are printed to about this, in kN or kNm. */
export const PRINTED = 0.05;
/** The torsion of a beam that crosses gives an end up to this share of the member's greatest moment. */
const END_MOMENT = 0.25;
/** An end with less than this share of the member's greatest moment acts as a hinge. */
const HINGE_MOMENT = 0.05;

export function forcesAt({ frame, index }: FrameAtJoint): EndForces | undefined {
  return frame.statics?.ends[index];
}

/** NaN where the forces of a member are not known. */
export function reactionOn(ends: readonly FrameAtJoint[]): KN {
  return sum(ends.map((end) => forcesAt(end)?.reaction ?? NaN));
}

function greatest(ends: readonly FrameAtJoint[], force: "shear" | "moment"): number {
  return Math.max(...ends.map(({ frame }) => frame.statics?.[force] ?? 0));
}

/** Whether the members at the joint are in equilibrium by themselves, so that no column can be there. */
function isBalanced(ends: readonly FrameAtJoint[], slight: KN): boolean {
  const all = ends[0].joint.ends;
  const [left, right = 0] = ends.map((end) => forcesAt(end)?.moment ?? NaN);
  const bendsOn = Math.abs(left - right) <= SLIGHT_JUMP * greatest(ends, "moment") + PRINTED;
  return Math.abs(reactionOn(all)) <= slight && (all.length > ends.length || bendsOn);
}

/** `ends` are the chain's own at the joint: one where it stops, and else two. */
export function bearingAt(ends: readonly FrameAtJoint[], listsSupports: boolean): Bearing {
  const [{ joint }] = ends;
  if (isHeld(joint)) return "support";
  const slight = SLIGHT_JUMP * greatest(ends, "shear") + PRINTED;
  // A column that only stands on the beam causes offsets too, and so may a beam that crosses.
  const onlyCrossed = ends.length > 1 && joint.ends.length > ends.length && isBalanced(ends, slight);
  if (!listsSupports && !onlyCrossed && ends.some(({ offset }) => offset > 0)) return "support";
  const reaction = reactionOn(ends);
  if (Number.isNaN(reaction)) return "unclear";
  const sagging = (forcesAt(ends[0])?.moment ?? 0) / greatest(ends, "moment");
  // A member that sags at its end goes on round a corner or up a slope.
  if (reaction > slight) return ends.length === 1 && sagging > END_MOMENT ? "unclear" : "prop";
  // A force that acts downwards may be a load, or a column that holds the beam down.
  if (!listsSupports && !isBalanced(ends, slight)) return "unclear";
  if (ends.length > 1) return ends.some(({ released }) => released) ? "unclear" : "split";
  return Math.abs(sagging) <= END_MOMENT ? "tip" : "unclear";
}

/** Whether the end takes a moment. The forces show a release even where no table lists it. */
export function isRigid(end: FrameAtJoint): boolean {
  const { beam, statics } = end.frame;
  if (end.released || !beam) return false;
  if (statics) return Math.abs(statics.ends[end.index].moment) > HINGE_MOMENT * statics.moment;
  const moment = Math.max(...beam.zones.flatMap(({ sagging, hogging }) => [sagging, hogging]));
  return beam.zones[2 * end.index].hogging > HINGE_MOMENT * moment;
}
