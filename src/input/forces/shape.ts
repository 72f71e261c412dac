import { extentOf } from "../../core/analysis/diagrams";
import type { Diagram, Forces } from "../../core/model/forces";
import type { KN } from "../../core/model/units";
import { sum } from "../../core/numeric";

// What the shape of a frame's diagrams says about its load.

/** A curve smaller than this share of the greatest moment may be rounding. */
const SLIGHT_CURVE = 0.02;

/** A force at the first and the last station. An envelope gives the mean of its greatest and least. */
function endsOf(diagram: Diagram, force: "M" | "V"): { x: number; value: number }[] {
  return extentOf([diagram]).map((x) => {
    const there = diagram.filter((station) => station.x === x);
    return { x, value: sum(there.map((station) => station[force] ?? 0)) / there.length };
  });
}

/** 1 where the moments curve as they do under gravity, −1 where they curve the other way, and 0 where they do not tell. */
export function curveOf({ diagrams, regions }: Forces): number {
  const [left, mid, right] = regions.map(({ sagging, hogging }) => (sagging?.size ?? 0) - (hogging?.size ?? 0));
  let bow = mid - (left + right) / 2;
  let size = Math.max(Math.abs(left), Math.abs(mid), Math.abs(right));
  for (const diagram of diagrams) {
    const [start, end] = endsOf(diagram, "M");
    let [above, count, greatest] = [0, 0, 0];
    for (const { x, M } of diagram) {
      greatest = Math.max(greatest, Math.abs(M ?? 0));
      if (x === start.x || x === end.x) continue;
      above += (M ?? 0) - start.value - ((end.value - start.value) * (x - start.x)) / (end.x - start.x);
      count++;
    }
    bow += count && above / count;
    size += greatest;
  }
  return Math.abs(bow) > SLIGHT_CURVE * size ? Math.sign(bow) : 0;
}

/** A level beam carries its own weight at least, so its shear changes along it. A column or a brace carries mostly axial force. */
export function actsAsBeam(forces: Forces, axial: KN): boolean {
  let [shear, change] = [0, 0];
  for (const diagram of forces.diagrams) {
    const [start, end] = endsOf(diagram, "V");
    change = Math.max(change, Math.abs(end.value - start.value));
    for (const { V } of diagram) shear = Math.max(shear, Math.abs(V ?? 0));
  }
  return axial <= shear && (change > 1e-3 * shear || curveOf(forces) !== 0);
}
