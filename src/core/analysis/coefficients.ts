import { InputError } from "../errors";
import { actionsOf, type Actions } from "../model/forces";
import { isPointLoad, lineLoad } from "../model/loads";
import type { KN, KNm } from "../model/units";
import { exceeds, roundedUp } from "../numeric";
import {
  FEWEST_SPANS,
  shearCoefficients,
  SPAN_TOLERANCE,
  spanCoefficients,
  supportCoefficients,
  type Coefficients,
} from "../standards/is456/22.5-coefficients";
import type { SolvedLine } from "./patterns";

/** Throws with the first condition of 22.5.1 that the line does not meet. */
export function requireCoefficients({ spans, ends }: SolvedLine, uniformSection: boolean): void {
  const lengths = spans.map(({ L }) => L);
  const conditions: [boolean, string][] = [
    [ends.every((end) => end === "pinned"), "pinned ends, with no overhang"],
    [spans.length >= FEWEST_SPANS, "three spans or more"],
    [!exceeds((1 - Math.min(...lengths) / Math.max(...lengths)) / SPAN_TOLERANCE), "spans within 15% of the longest"],
    [uniformSection, "one section throughout"],
    [spans.every(({ loads }) => !loads.some(isPointLoad)), "no point loads"],
  ];
  const unmet = conditions.find(([met]) => !met);
  if (unmet) throw new InputError(`analysis=coefficients needs ${unmet[1]} (22.5.1).`);
}

/** Tables 12 and 13 for span i. They give nothing at the quarter points and no hogging in the span: `elastic` does. */
export function actionsByCoefficients(line: SolvedLine, i: number, elastic: readonly Actions[]): Actions[] {
  const { spans, loadFactor } = line;
  const n = spans.length;
  const fromEnd = (support: number): number => Math.min(support, n - support);
  const endSpan = i === 0 || i === n - 1;
  const force = (k: number, [dead, imposed]: Coefficients): KN =>
    (loadFactor *
      (dead * lineLoad(spans[k].loads, "dead") + imposed * lineLoad(spans[k].loads, "imposed")) *
      spans[k].L) /
    1e3;
  const moment = (k: number, coefficients: Coefficients): KNm => (force(k, coefficients) * spans[k].L) / 1e3;
  const atEnd = (support: number, { sagging, hogging }: Actions): Actions => {
    const coefficients = supportCoefficients(fromEnd(support) === 1);
    // 22.5.1: the mean of the two sides.
    const M = fromEnd(support) ? (moment(support - 1, coefficients) + moment(support, coefficients)) / 2 : hogging;
    return actionsOf(sagging, roundedUp(M), roundedUp(force(i, shearCoefficients(fromEnd(support), endSpan))), 0);
  };
  const [left, mid, right] = elastic;
  return [
    atEnd(i, left),
    actionsOf(roundedUp(moment(i, spanCoefficients(endSpan))), mid.hogging, mid.Vu, 0),
    atEnd(i + 1, right),
  ];
}
