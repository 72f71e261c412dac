import type { Mm } from "../../../core/model/units";
import { Work } from "../../../core/work";
import type { JointPosition } from "../structure";
import { reactionOn } from "./bearing";
import { cosine, PARALLEL, type Frame, type FrameAtJoint } from "./framework";

/** Gives the crossing beams that may carry a member's end. */
export type GirderFinder = (end: FrameAtJoint) => Frame[];

/** The side of the cubes, in mm, by which members are found from a point. */
const CELL = 2000;
/** A joint this near the axis of a member, in mm, lies on it. */
const ON_AXIS = 10;
/** A member of more steps than this is no beam. */
const MOST_STEPS = 200;

/** The cubes that reach within `margin` of a point. */
function cellsNear(point: JointPosition, margin: Mm, marginZ: Mm): string[] {
  const near = (at: Mm, by: Mm): number[] => [...new Set([at - by, at + by].map((x) => Math.round(x / CELL)))];
  return near(point.X, margin).flatMap((X) =>
    near(point.Y, margin).flatMap((Y) => near(point.Z, marginZ).map((Z) => `${X} ${Y} ${Z}`)),
  );
}

function pointAlong({ ends: [I, J] }: Frame, share: number): JointPosition {
  const [X, Y, Z] = (["X", "Y", "Z"] as const).map(
    (axis) => I.joint.point[axis] + share * (J.joint.point[axis] - I.joint.point[axis]),
  );
  return { X, Y, Z };
}

function runOf({ ends: [I, J] }: Frame): Mm {
  return Math.hypot(J.joint.point.X - I.joint.point.X, J.joint.point.Y - I.joint.point.Y);
}

function* byCell(frames: readonly Frame[]): Work<Map<string, Set<Frame>>> {
  const cells = new Map<string, Set<Frame>>();
  for (const frame of frames) {
    yield 0;
    const steps = Math.ceil(runOf(frame) / (CELL / 2));
    if (!frame.level || steps > MOST_STEPS) continue;
    for (let step = 0; step <= steps; step++)
      for (const cell of cellsNear(pointAlong(frame, step / steps), CELL / 4 + ON_AXIS, 4 * ON_AXIS))
        cells.set(cell, (cells.get(cell) ?? new Set<Frame>()).add(frame));
  }
  return cells;
}

function passesThrough(frame: Frame, point: JointPosition): boolean {
  const [{ joint, inwards }] = frame.ends;
  const along = (point.X - joint.point.X) * inwards[0] + (point.Y - joint.point.Y) * inwards[1];
  const { X, Y, Z } = pointAlong(frame, along / runOf(frame));
  const inside = along > ON_AXIS && along < runOf(frame) - ON_AXIS;
  return inside && Math.hypot(X - point.X, Y - point.Y, Z - point.Z) <= ON_AXIS;
}

export function* girderFinder(frames: readonly Frame[]): Work<GirderFinder> {
  const cells = yield* byCell(frames);
  return (end) => {
    const { ends, point } = end.joint;
    const across = (other: FrameAtJoint): boolean => Math.abs(cosine(end, other)) < PARALLEL;
    const crossing = ends.filter(across);
    const reaction = reactionOn(crossing);
    if (reaction < 0) return crossing.map(({ frame }) => frame);
    // In ETABS a beam can land on a girder that has no joint there.

    const near = [...(cells.get(cellsNear(point, 0, 0)[0]) ?? [])];
    const passing = near.filter((frame) => across(frame.ends[0]) && passesThrough(frame, point));
    return passing.length === 0 && Number.isNaN(reaction) ? crossing.map(({ frame }) => frame) : passing;
  };
}
