// A continuous beam, and its forces under every pattern of imposed load. Lengths are in mm, and loads in kN and kN/m.
import { sum, type Concrete } from "./section";
import type { Loading } from "./statics";

export interface Span {
  length: number;
  b: number;
  D: number;
  dead: number;
  imposed: number;
  /** Service loads, `at` from the span's left end. */
  points: { at: number; dead: number; imposed: number }[];
}

export type End = "pinned" | "fixed" | "free";

export interface Line extends Omit<Concrete, "b" | "D"> {
  spans: Span[];
  /** A free end makes its span an overhang. */
  ends: [End, End];
  supportWidth: number;
  stock: number;
}

/** A span's place, from the centre of the first support. */
export interface Bay extends Span {
  left: number;
  right: number;
  /** The faces of its supports, or its tip. */
  clear: [number, number];
  ends: [End | "continuous", End | "continuous"];
}

export function baysOf({ spans, ends, supportWidth }: Line): Bay[] {
  const origin = ends[0] === "free" ? spans[0].length : 0;
  return spans.map((span, i) => {
    const left = sum(spans.slice(0, i).map(({ length }) => length)) - origin;
    const right = left + span.length;
    const own: Bay["ends"] = [i === 0 ? ends[0] : "continuous", i === spans.length - 1 ? ends[1] : "continuous"];
    const [before, after] = own.map((end) => (end === "free" ? 0 : supportWidth / 2));
    return { ...span, left, right, clear: [left + before, right - after], ends: own };
  });
}

/** Table 18, with concrete at 25 kN/m³ (19.2.1). */
function factored({ length, b, D, dead, imposed, points }: Span, loaded: number): Loading {
  return {
    support: "continuous",
    span: length / 1e3,
    uniform: 1.5 * (dead + (25 * b * D) / 1e6 + loaded * imposed),
    points: points.map((point) => ({ at: point.at / 1e3, load: 1.5 * (point.dead + loaded * point.imposed) })),
    endMoments: [0, 0],
    tension: 0,
  };
}

/** The moments on a span's ends while no support turns, clockwise. */
function heldMoments({ span: L, uniform: w, points }: Loading, [left, right]: Bay["ends"]) {
  const ofPoints = (arm: (a: number) => number) => sum(points.map(({ load, at }) => load * arm(at)));
  if (left === "free") return [0, (w * L * L) / 2 + ofPoints((a) => L - a)];
  if (right === "free") return [-(w * L * L) / 2 - ofPoints((a) => a), 0];
  return [
    -(w * L * L) / 12 - ofPoints((a) => (a * (L - a) ** 2) / L ** 2),
    (w * L * L) / 12 + ofPoints((a) => (a * a * (L - a)) / L ** 2),
  ];
}

/** Each sweep of moment distribution at least halves what is out of balance. */
const SWEEPS = 50;

/** Bit i of `pattern` puts the imposed load on span i. */
export function analyse(line: Line, pattern: number): Loading[] {
  const members = baysOf(line).map((bay, i) => {
    const loading = factored(bay, (pattern >> i) & 1);
    const stiffness = bay.ends.includes("free") ? 0 : (bay.b * bay.D ** 3) / bay.length;
    return { loading, stiffness, moments: heldMoments(loading, bay.ends) };
  });
  const joints = [
    ...(line.ends[0] === "pinned" ? [[{ ...members[0], end: 0 }]] : []),
    ...members.slice(1).map((member, i) => [
      { ...members[i], end: 1 },
      { ...member, end: 0 },
    ]),
    ...(line.ends[1] === "pinned" ? [[{ ...members.at(-1)!, end: 1 }]] : []),
  ];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const joint of joints) {
      const turn = -sum(joint.map(({ moments, end }) => moments[end])) / sum(joint.map(({ stiffness }) => stiffness));
      for (const { moments, stiffness, end } of joint) {
        moments[end] += turn * stiffness;
        moments[1 - end] += (turn * stiffness) / 2;
      }
    }
  }
  return members.map(({ loading, moments }) => ({ ...loading, endMoments: [moments[0], -moments[1]] }));
}

/** For each span, its loading under each of the 2^n patterns (22.4.1). */
export function everyPattern(line: Line): Loading[][] {
  const patterns = Array.from({ length: 2 ** line.spans.length }, (_, pattern) => analyse(line, pattern));
  return line.spans.map((_, i) => patterns.map((loadings) => loadings[i]));
}
