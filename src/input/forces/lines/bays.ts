import { bearingAt, type Bearing } from "./bearing";
import type { Chain } from "./chains";
import { farEnd, type FrameAtJoint } from "./framework";
import type { GirderFinder } from "./girders";
import { hangsFromRoot, isHinged, looksSupported, yieldingBetween, type Yielding } from "./props";

/** The members of a chain between two joints that are not mere splits. */
export interface Bay {
  members: FrameAtJoint[];
  ends: readonly [FrameAtJoint, FrameAtJoint];
  bearings: readonly [Bearing, Bearing];
  /** Why a joint that pushes it up is no support. */
  remarks: string[];
  /** The beam goes on past one of its ends, where nothing suggests a support. */
  mayGoOn: boolean;
}

type Reason = Yielding | "hangs";

interface ChainJoint {
  /** How many members lie to its left. */
  place: number;
  /** The chain's own: one where it stops, and else two. */
  ends: FrameAtJoint[];
  bearing: Bearing;
  onGirder: boolean;
  /** Why it is no longer a prop. */
  reason?: Reason;
}

const REASONS: Record<Reason, (joints: string) => string> = {
  sags: (joints) => `It sags at ${joints}, so it is only helped there, and not supported.`,
  sinks: (joints) =>
    `Support at ${joints} is doubtful and is not counted, as the moments show that the beam sinks there. If a column or a wall is there, add it to the export's columns or restraints.`,
  hangs: (joints) => `The crossing beam at ${joints} is not counted as a support, as this beam hangs from its root.`,
};

/** In order from one joint to the other, each by the end that comes first. */
function membersBetween(chain: Chain, { place: from }: ChainJoint, { place: to }: ChainJoint): FrameAtJoint[] {
  return from < to ? chain.slice(from, to) : chain.slice(to, from).map(farEnd).reverse();
}

/** Whether a prop only helps a cantilever. `inwards` and `outwards` are the joints on its two sides, nearest first. */
function helpsCantilever(chain: Chain, prop: ChainJoint, [root]: ChainJoint[], outwards: ChainJoint[]): boolean {
  if (!prop.onGirder || !root || root.bearing === "tip") return false;
  const isOutermost = outwards.every(({ bearing }) => bearing === "tip");
  const restsOnGirders = outwards.every(({ bearing, onGirder }) => bearing === "tip" || onGirder);
  const mayHang = isOutermost || prop.ends.some(isHinged) || (restsOnGirders && root.bearing === "support");
  return mayHang && hangsFromRoot(membersBetween(chain, root, prop));
}

/** Why the prop `bounds[i]` is no support, given the other bounds of the bays. Null where it is one. */
function reasonAgainst(chain: Chain, bounds: readonly ChainJoint[], i: number): Reason | null {
  const [prop, left, right] = [bounds[i], bounds.slice(0, i).reverse(), bounds.slice(i + 1)];
  if (helpsCantilever(chain, prop, left, right) || helpsCantilever(chain, prop, right, left)) return "hangs";
  // At an end, a hinge or the root of an overhang, the beam cannot stand without it.
  if (
    prop.ends.length === 1 ||
    prop.ends.some(isHinged) ||
    [left[0], right[0]].some(({ bearing }) => bearing === "tip")
  )
    return null;
  return yieldingBetween(membersBetween(chain, left[0], prop), membersBetween(chain, prop, right[0]), prop.onGirder);
}

function boundsOf(joints: readonly ChainJoint[]): ChainJoint[] {
  return joints.filter(({ bearing }) => bearing !== "split");
}

/** Each prop that is dropped lengthens the spans of its neighbours, so they are tried again. */
function dropYieldingProps(chain: Chain, joints: readonly ChainJoint[]): void {
  for (;;) {
    const bounds = boundsOf(joints);
    const reasons = bounds.map(({ bearing }, i) => (bearing === "prop" ? reasonAgainst(chain, bounds, i) : null));
    if (!reasons.some(Boolean)) return;
    bounds.forEach((joint, i) => {
      const reason = reasons[i];
      if (!reason) return;
      joint.reason = reason;
      joint.bearing = joint.ends.length === 1 ? "tip" : joint.ends.some(isHinged) ? "unclear" : "split";
    });
  }
}

function remarksOn(joints: readonly ChainJoint[]): string[] {
  return Object.entries(REASONS).flatMap(([reason, sentence]) => {
    const names = joints.filter((joint) => joint.reason === reason).map(({ ends }) => ends[0].joint.name);
    return names.length > 0 ? [sentence(`${names.length > 1 ? "joints" : "joint"} ${names.join(", ")}`)] : [];
  });
}

/** A prop that the moments bear out is a support of its bays. */
export function baysOf(chain: Chain, listsSupports: boolean, girdersUnder: GirderFinder): Bay[] {
  const endsByJoint = [[chain[0]], ...chain.map((left, i) => [farEnd(left), ...chain.slice(i + 1, i + 2)])];
  const joints = endsByJoint.map((ends, place): ChainJoint => {
    const bearing = bearingAt(ends, listsSupports);
    return { place, ends, bearing, onGirder: bearing === "prop" && girdersUnder(ends[0]).length > 0 };
  });
  dropYieldingProps(chain, joints);
  const bounds = boundsOf(joints);
  const settled = ({ bearing }: ChainJoint): Bearing => (bearing === "prop" ? "support" : bearing);
  return bounds.slice(1).map((right, i) => {
    const left = bounds[i];
    const members = membersBetween(chain, left, right);
    const ends = [members[0], farEnd(members[members.length - 1])] as const;
    return {
      members,
      ends,
      bearings: [settled(left), settled(right)],
      remarks: remarksOn(joints.slice(left.place, right.place + 1)),
      mayGoOn: [left, right].some(
        (joint, k) => joint.bearing === "unclear" && joint.ends.length > 1 && !looksSupported(ends[k]),
      ),
    };
  });
}
