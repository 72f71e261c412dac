import type { Mm } from "../../../core/model/units";
import { sum } from "../../../core/numeric";
import type { FrameAtJoint } from "./framework";
import { meansOf, type Mean } from "./statics";

// The moments that gravity causes in members that follow each other.

/** x is from the first joint, and V is the slope of M. */
export interface Ordinate extends Mean {
  /** In proportion to 1/EI. */
  flexibility: number;
}

/** Tells whether a combination counts towards a mean. */
export type CombinationFilter = (combination: string) => boolean;

/** Combinations within this share of the greatest load carry the same gravity. */
const SAME_LOAD = 0.99;

/** From the given end of the member, and carried on through its offsets to both joints. */
function meansAlong({ frame: { beam, statics }, index }: FrameAtJoint, counts: CombinationFilter): Mean[] {
  if (!beam || !statics) return [];
  const { diagrams, combinations } = beam.forces;
  const chosen = meansOf(diagrams.filter((_, i) => counts(combinations?.[i] ?? ""))) ?? meansOf(diagrams) ?? [];
  const means = chosen.map(({ x, M, V }) => ({ x, M, V: statics.shearSign * V }));
  const carried = ({ x, M, V }: Mean, to: Mm): Mean => ({ x: to, M: M + (V * (to - x)) / 1e3, V });
  const whole = [carried(means[0], 0), ...means, carried(means[means.length - 1], beam.span)];
  return index ? whole.map(({ x, M, V }) => ({ x: beam.span - x, M, V: -V })).reverse() : whole;
}

/** Two views of gravity: all the combinations, in whose mean sway cancels, and those with the most load, which seldom have any. */
export function gravityLoadings(members: readonly FrameAtJoint[]): CombinationFilter[] {
  const loads = [...new Set(members[0].frame.beam?.forces.combinations)].map((name) => {
    const falls = members
      .map((left) => meansAlong(left, (other) => other === name))
      .map((means) => means[0].V - means[means.length - 1].V);
    return { name, load: sum(falls) };
  });
  const most = loads.reduce((greatest, { load }) => Math.max(greatest, load), 0);
  const heaviest = new Set(loads.filter(({ load }) => load >= SAME_LOAD * most).map(({ name }) => name));
  return [() => true, (name) => heaviest.has(name)];
}

/** The members are given by their left ends. Where any size is unknown, all are taken as alike. */
export function ordinatesOf(members: readonly FrameAtJoint[], loading: CombinationFilter): Ordinate[][] {
  const inertias = members.map(({ frame: { beam } }) => (beam ? beam.section.b * beam.section.D ** 3 : 0));
  const sized = inertias.every(Boolean);
  let start = 0;
  return members.map((left, i) => {
    const flexibility = sized ? inertias[0] / inertias[i] : 1;
    const ordinates = meansAlong(left, loading).map(({ x, M, V }) => ({ x: start + x, M, V, flexibility }));
    start += left.frame.beam?.span ?? 0;
    return ordinates;
  });
}
