// The steel that a bending schedule puts in a line, and how much of it is developed at a section. Units are N and mm.
import { baysOf, type Bay, type Line } from "./line";
import { areaOf, placeInOrder, sum, type Bar, type Face, type Links } from "./section";

/** A row of the schedule. The referee is not told `Why`. */
export interface Row {
  Position: Face | "side" | "link";
  Dia: number;
  Shape: "straight" | "L" | "U" | "link" | "tie";
  A: number;
  B: number;
  C: number;
  Length: number;
  Number: number;
  Total_m: number;
  From: number;
  To: number;
}

/** Like bars, with the leg at each end, or 0. */
export interface BarSet extends Row {
  legs: [number, number];
}

export interface LinkRun extends Links {
  from: number;
  to: number;
}

export const isMain = ({ Position }: Row) => Position === "top" || Position === "bottom";

/** The inner radius of a bend, in diameters. */
export const bendRadius = (row: Row, fy: number) => (row.Position === "link" || fy === 250 ? 2 : 4);

/** 26.2.1.1, in tension. */
const bondStress = ({ fck, fy }: Line) =>
  ({ 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9 })[fck]! * (fy > 250 ? 1.6 : 1);

/** Within a support, or within 100 mm of a tip. */
export const isAtSupportOrTip = (bays: Bay[], x: number) =>
  !bays.some(({ clear, ends }) => {
    const [before, after] = ends.map((end) => (end === "free" ? 100 : 0));
    return x > clear[0] + before && x < clear[1] - after;
  });

/** The schedule does not say which end of an L is bent. It may be either, if that end is at a support or a tip. */
function possibleLegs({ Shape, A, B, C, From, To }: Row, bays: Bay[]): [number, number][] {
  if (Shape === "U") return [[A, C]];
  const ways: [number, number][] = [];
  if (Shape === "L" && isAtSupportOrTip(bays, From)) ways.push([B, 0]);
  if (Shape === "L" && isAtSupportOrTip(bays, To)) ways.push([0, B]);
  return ways.length ? ways : [[0, 0]];
}

/** Every way to fix the main bars. */
export function* waysToFix(rows: Row[], bays: Bay[]): Generator<BarSet[]> {
  const [row, ...others] = rows.filter(isMain);
  if (!row) return yield [];
  for (const rest of waysToFix(others, bays)) {
    for (const legs of possibleLegs(row, bays)) yield [{ ...row, legs }, ...rest];
  }
}

/** The stresses that bond gives a bar at x, from its shorter side (26.2.1). */
export function bondAt(set: BarSet, x: number, line: Line) {
  const { Dia, From, To, legs } = set;
  const bend = (bendRadius(set, line.fy) + 1) * Dia;
  // 26.2.2.1: a right angle with a tail of 4φ is worth 8φ, from the start of its curve.
  const [before, after] = legs.map((leg) => (leg >= bend + 4 * Dia ? 8 * Dia - bend + (leg - bend - 4 * Dia) : 0));
  const perLength = (4 * bondStress(line)) / Dia;
  return {
    tension: perLength * Math.min(x - From + before, To - x + after),
    // 26.2.2.2: only the projected length counts.
    compression: 1.25 * perLength * Math.min(x - From, To - x),
  };
}

/** Tops are level. A straight bottom bar lies at the soffit of the shallowest span that it enters. */
export function liesIn({ Position, From, To }: Row, bay: Bay, bays: Bay[]) {
  if (Position === "top") return true;
  const entered = bays.filter(({ clear }) => From < clear[1] && To > clear[0]);
  return bay.D === Math.min(...entered.map(({ D }) => D));
}

/** The bars that cross x. Those that can carry the most force take the outer layer. */
export function barsAt(sets: BarSet[], x: number, line: Line, bay: Bay, links: Links): Bar[] {
  const crossing = sets
    .filter(({ From, To }) => From <= x && x <= To)
    .flatMap((set) => {
      const { tension, compression } = bondAt(set, x, line);
      const bond = { tension: Math.min(tension, 0.87 * line.fy), compression: Math.min(compression, 0.87 * line.fy) };
      return Array.from({ length: set.Number }, () => ({ face: set.Position, diameter: set.Dia, bond }));
    })
    .sort((a, b) => b.bond.tension * areaOf(b) - a.bond.tension * areaOf(a));
  return (["top", "bottom"] as const).flatMap((face) => {
    const bars = crossing.filter((bar) => bar.face === face);
    const placed = placeInOrder([bars.map(({ diameter }) => diameter)], face, { ...line, ...bay }, links);
    return placed.map((bar, i) => ({ ...bar, bond: bars[i].bond }));
  });
}

/** The runs of links of each span, from the left. A link where two runs meet is counted in the first. */
export function linkRuns(rows: Row[], line: Line): LinkRun[][] {
  return baysOf(line).map(({ left, right, b, D }) => {
    const links = rows.filter(({ Position, From, To }) => Position === "link" && From >= left && To <= right);
    const fullDepth = links.filter(({ Shape, A, B }) => (Shape === "tie" ? A : B) === D - 2 * line.cover);
    const outer = fullDepth.filter(({ Shape, A }) => Shape === "link" && A === b - 2 * line.cover);
    return outer
      .map(({ From, To, Dia, Number }) => {
        const together = fullDepth.filter((row) => row.From === From && row.To === To && row.Dia === Dia);
        const legs = sum(together.map((row) => (row.Shape === "tie" ? 1 : 2) * row.Number)) / Number;
        const spaces = outer.some((row) => row.To === From) ? Number : Number - 1;
        return { from: From, to: To, diameter: Dia, legs, spacing: (To - From) / spaces };
      })
      .sort((a, b) => a.from - b.from);
  });
}
