import { extentOf } from "../../../core/analysis/diagrams";
import type { Diagram } from "../../../core/model/forces";
import type { KNm, Mm } from "../../../core/model/units";
import { PRINTED } from "./bearing";
import type { FrameAtJoint } from "./framework";
import { gravityLoadings, ordinatesOf, type Ordinate } from "./gravity";

// Whether the moments bear out that a prop is a support. Members are given in order, each by its first end.

/** How a prop gives way: the beam sags over it, or hogs too little. */
export type Yielding = "sags" | "sinks";

/**
 * A support may lose this share of the moment and of the reaction that a rigid one would have. Two equal spans then
 * deflect, for their whole length, as much as the ratio of 26 in 23.2.1 implies for each.
 */
const MOST_LOST = 0.25;
/** Of the greatest moment. Shear strain and rounding can seem to be a loss of this much. */
const SLIGHT_LOSS = 0.05;
/** Of the hogging at the root. A rigid prop gives 9/16, and one with three quarters of its reaction gives 0.18. */
const LEAST_SAGGING = 0.18;

/** Whether the end has no moment at all in any combination. A moment that is only small is no release. */
export function isHinged({ frame: { beam }, index, released }: FrameAtJoint): boolean {
  const diagrams = beam?.forces.diagrams ?? [];
  const end = extentOf(diagrams)[index];
  const isFree = (diagram: Diagram): boolean => diagram.every(({ x, M }) => x !== end || Math.abs(M ?? 0) <= PRINTED);
  return released || (diagrams.length > 0 && diagrams.every(isFree));
}

/** Where the reactions are not known: whether a member ends at a hinge, or hogs there by as much as it sags anywhere. */
export function looksSupported(end: FrameAtJoint): boolean {
  const zones = end.frame.beam?.zones ?? [];
  return isHinged(end) || zones.every(({ sagging }) => sagging <= zones[2 * end.index].hogging);
}

/** The hogging that would lift the joint at `prop` back to the chord of the two ends, by virtual work. */
function lostHogging(ordinates: readonly Ordinate[], prop: Mm, length: Mm): KNm {
  const unitMoment = (x: Mm): number => (x < prop ? x / prop : (length - x) / (length - prop));
  let [kink, kinkPerMoment] = [0, 0];
  ordinates.slice(1).forEach((to, i) => {
    const from = ordinates[i];
    const step = to.x - from.x;
    const middle = { x: from.x + step / 2, M: (from.M + to.M) / 2 + ((from.V - to.V) * step) / 8e3 };
    // Simpson's rule.
    [from, middle, to].forEach(({ x, M }, k) => {
      const weight = (k === 1 ? 4 : 1) * step * to.flexibility * unitMoment(x);
      kink += weight * M;
      kinkPerMoment += weight * unitMoment(x);
    });
  });
  return kink / kinkPerMoment;
}

/** For a prop between two bays whose far ends are held. Null where it is a support. */
export function yieldingBetween(
  left: readonly FrameAtJoint[],
  right: readonly FrameAtJoint[],
  onGirder: boolean,
): Yielding | null {
  const members = [...left, ...right];
  for (const loading of gravityLoadings(members)) {
    const byMember = ordinatesOf(members, loading);
    const ordinates = byMember.flat();
    const [before, after] = [byMember[left.length - 1][byMember[left.length - 1].length - 1], byMember[left.length][0]];
    const [prop, length] = [after.x, ordinates[ordinates.length - 1].x];
    const hogging = -(before.M + after.M) / 2;
    const lost = lostHogging(ordinates, prop, length);
    const lostReaction = 1e3 * lost * (1 / prop + 1 / (length - prop));
    const slight = SLIGHT_LOSS * ordinates.reduce((most, { M }) => Math.max(most, Math.abs(M)), 0);
    const isFirm =
      lost <= Math.max(MOST_LOST * (hogging + lost), slight) &&
      lostReaction <= MOST_LOST * (after.V - before.V + lostReaction);
    // A wall beside a short span may be firm and yet have a sagging moment.
    if (hogging <= 0 && (onGirder || !isFirm)) return "sags";
    if (!isFirm) return "sinks";
  }
  return null;
}

/** Whether members hang from their first joint as a cantilever does, whatever helps them at their last. */
export function hangsFromRoot(members: readonly FrameAtJoint[]): boolean {
  return gravityLoadings(members).some((loading) => {
    const moments = ordinatesOf(members, loading).flatMap((ordinates) => ordinates.map(({ M }) => M));
    const [root, far] = [moments[0], moments[moments.length - 1]];
    return root < Math.min(0, far) - PRINTED && moments.every((M) => M < -LEAST_SAGGING * root);
  });
}
