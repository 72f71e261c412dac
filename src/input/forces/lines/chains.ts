import { cosine, farEnd, PARALLEL, type Frame, type FrameAtJoint } from "./framework";

/** Members that follow each other in one direction, each given by its left end. */
export type Chain = readonly FrameAtJoint[];

/** No real joint has more, and the search at a joint is by pairs. */
const MOST_AT_A_JOINT = 24;

function onlyOpposite(end: FrameAtJoint): FrameAtJoint | null {
  if (!end.frame.level || end.joint.ends.length > MOST_AT_A_JOINT) return null;
  const opposite = end.joint.ends.filter((other) => other.frame.level && cosine(end, other) <= -PARALLEL);
  return opposite.length === 1 ? opposite[0] : null;
}

/** The end of the member that goes straight on. Where two members overlap, neither does. */
function onwardFrom(end: FrameAtJoint): FrameAtJoint | null {
  const next = onlyOpposite(end);
  return next && onlyOpposite(next) === end ? next : null;
}

/** Towards greater X, or greater Y where it runs mostly along Y. The bias keeps noise from deciding a diagonal. */
function runsForwards({ inwards: [X, Y] }: FrameAtJoint): boolean {
  return (1.1 * Math.abs(X) > Math.abs(Y) ? X : Y) > 0;
}

/** A member that stands alone keeps its own direction. A closed ring is in no chain. */
export function chainsOf(frames: readonly Frame[]): Chain[] {
  const chained = new Set<Frame>();
  const chains: Chain[] = [];
  for (const { ends } of frames) {
    const start = chained.has(ends[0].frame) ? undefined : ends.find((end) => !onwardFrom(end));
    if (!start) continue;
    const chain: FrameAtJoint[] = [];
    for (let end: FrameAtJoint | null = start; end; end = onwardFrom(farEnd(end))) {
      chain.push(end);
      chained.add(end.frame);
    }
    chains.push(chain.length === 1 || runsForwards(start) ? chain : chain.map(farEnd).reverse());
  }
  return chains;
}

/** Small kinks can add up to a curve. */
export function isStraight(chain: Chain): boolean {
  return chain.every((end) => cosine(end, chain[0]) >= PARALLEL);
}
