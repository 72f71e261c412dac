import type { Mm } from "../../../core/model/units";
import type { BeamForces } from "../beam-forces";
import type { Envelope } from "../envelope";
import { STAAD } from "../programs/staad";
import type { Point } from "../structure";
import { reactionOn } from "./bearing";
import { cosine, ifReadable, PARALLEL, type End, type Framework, type Piece } from "./framework";

/** The side of the cubes, in mm, by which members are found from a point. */
const CELL = 2000;
/** A joint this near the axis of a member, in mm, lies on it. */
const ON_AXIS = 10;
/** A member of more steps than this is no beam. */
const MOST_STEPS = 200;

/** The cubes that reach within `margin` of a point. */
function cellsNear(point: Point, margin: Mm, marginZ: Mm): string[] {
  const near = (at: Mm, by: Mm): number[] => [...new Set([at - by, at + by].map((x) => Math.round(x / CELL)))];
  return near(point.X, margin).flatMap((X) =>
    near(point.Y, margin).flatMap((Y) => near(point.Z, marginZ).map((Z) => `${X} ${Y} ${Z}`)),
  );
}

function pointAlong({ ends: [I, J] }: Piece, share: number): Point {
  const [X, Y, Z] = (["X", "Y", "Z"] as const).map(
    (axis) => I.joint.point[axis] + share * (J.joint.point[axis] - I.joint.point[axis]),
  );
  return { X, Y, Z };
}

function runOf({ ends: [I, J] }: Piece): Mm {
  return Math.hypot(J.joint.point.X - I.joint.point.X, J.joint.point.Y - I.joint.point.Y);
}

function byCell(pieces: readonly Piece[]): Map<string, Set<Piece>> {
  const cells = new Map<string, Set<Piece>>();
  for (const piece of pieces) {
    const steps = Math.ceil(runOf(piece) / (CELL / 2));
    if (!piece.level || steps > MOST_STEPS) continue;
    for (let step = 0; step <= steps; step++)
      for (const cell of cellsNear(pointAlong(piece, step / steps), CELL / 4 + ON_AXIS, 4 * ON_AXIS))
        cells.set(cell, (cells.get(cell) ?? new Set<Piece>()).add(piece));
  }
  return cells;
}

function passesThrough(piece: Piece, point: Point): boolean {
  const [{ joint, inwards }] = piece.ends;
  const along = (point.X - joint.point.X) * inwards[0] + (point.Y - joint.point.Y) * inwards[1];
  const { X, Y, Z } = pointAlong(piece, along / runOf(piece));
  const inside = along > ON_AXIS && along < runOf(piece) - ON_AXIS;
  return inside && Math.hypot(X - point.X, Y - point.Y, Z - point.Z) <= ON_AXIS;
}

/** How a column is turned is known only in STAAD's output, which gives D along X. Any other must be square. */
function widthOfColumn(column: BeamForces, { inwards }: End, { programs, structure }: Envelope): Mm {
  const { b, D } = column.b ? column : (ifReadable(() => structure.sections.get(column.section)) ?? column);
  const [alongX, alongY] = inwards.map((share) => Math.abs(share) >= PARALLEL);
  if (!alongX && !alongY) return 0;
  return programs.has(STAAD.name) ? (alongX ? D : b) : b === D ? b : 0;
}

/** Returns the function that gives the width of the support at a member's end; null where the export does not tell. */
export function supportWidthFinder({ pieces, listsSupports }: Framework, envelope: Envelope): (end: End) => Mm | null {
  let cells: Map<string, Set<Piece>> | undefined;
  // In ETABS a beam can land on a girder that has no joint there.
  const girdersUnder = (end: End): Piece[] => {
    const { ends, point } = end.joint;
    const across = (other: End): boolean => Math.abs(cosine(end, other)) < PARALLEL;
    const crossing = ends.filter(across);
    if (reactionOn(crossing) < 0) return crossing.map(({ piece }) => piece);
    cells ??= byCell(pieces);
    const near = [...(cells.get(cellsNear(point, 0, 0)[0]) ?? [])];
    return near.filter((piece) => across(piece.ends[0]) && passesThrough(piece, point));
  };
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
