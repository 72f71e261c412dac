import { actionsByCoefficients, requireCoefficients } from "../core/analysis/coefficients";
import { actionsOfDiagrams } from "../core/analysis/diagrams";
import { diagramOf, patternsOf, solveLine } from "../core/analysis/patterns";
import { shearAt } from "../core/analysis/three-moments";
import { explainMethod, spanText } from "../core/checks/line-analysis";
import { InputError } from "../core/errors";
import { uniformLoad } from "../core/model/loads";
import { MOST_SPANS } from "../core/model/member";
import { roundedUp } from "../core/numeric";
import { methodOf } from "../core/section/method";
import { figure, type Trace } from "../core/trace";
import type { Field } from "../input/fields";
import { parseOptions } from "../input/options";
import { isBlank } from "../notation/cell";
import { readLineLoad, readSpan } from "../notation/quantities";
import { optional, optionsText, required, solverOptions } from "./arguments";

const LOAD_WORDS: Field[] = ["Dead", "Imposed", "point_dead", "point_imposed"];

/** The values of a range, or of a text with commas between them. */
function listOf(name: string, value: unknown): unknown[] {
  const cells = [value].flat(2);
  if (cells.length !== 1 || typeof cells[0] !== "string") return cells;
  const [doubtful] = /(?<![\d.])\d\d?,\d{3}(?!\d)/.exec(cells[0]) ?? [];
  if (doubtful)
    throw new InputError(
      `${name} has "${doubtful}", which could be one value or two: remove the comma, or put a space after it.`,
    );
  return cells[0].split(/[,;]/).map((part) => part.trim());
}

/** One for each span. A range may go on into blank cells. */
function loadsOf(name: string, value: unknown, spans: number): number[] {
  const cells = listOf(name, value);
  if (cells.length > 1 && (cells.length < spans || !cells.slice(spans).every(isBlank)))
    throw new InputError(`${name} has ${cells.length} values: expected one, or one for each of ${spans} spans.`);
  return Array.from({ length: spans }, (_, i) => optional(name, cells[cells.length > 1 ? i : 0], readLineLoad) ?? 0);
}

/** One text of options may serve a whole workbook, so its other words pass. A load must not be lost in that way. */
function refuseLoadsIn(options: unknown): void {
  const { columns } = parseOptions(optionsText(options));
  const load = LOAD_WORDS.find((word) => columns.has(word));
  if (load)
    throw new InputError(
      `options has ${load}=, which CONTINUOUS does not read: use a schedule with a Line for such loads.`,
    );
}

/** The work of `CONTINUOUS`. */
export function continuousRows(
  spans: unknown,
  dead: unknown,
  imposed: unknown,
  options: unknown,
  t?: Trace,
): unknown[][] {
  const cells = listOf("spans", spans);
  const count = Math.max(1, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
  if (count > MOST_SPANS) throw new InputError(`spans has more than ${MOST_SPANS} values, which is the limit.`);
  const lengths = Array.from({ length: count }, (_, i) => required("spans", cells[i], readSpan));
  const [G, Q] = [loadsOf("dead", dead, count), loadsOf("imposed", imposed, count)];
  refuseLoadsIn(options);
  const o = solverOptions(options);
  const line = solveLine(
    lengths.map((L, i) => ({ L, EI: 1, loads: [uniformLoad("dead", G[i]), uniformLoad("imposed", Q[i])] })),
    parseOptions(optionsText(options)).ends ?? ["pinned", "pinned"],
    methodOf(o).loadFactor,
  );
  if (o.coefficients) requireCoefficients(line, true);
  if (t) explainMethod(line.ends, line.loadFactor, o.coefficients, t);
  const rows = line.spans.map((span, i) => {
    const patterns = patternsOf(line, i);
    const elastic = actionsOfDiagrams(patterns.map(diagramOf));
    const tabled = o.coefficients ? actionsByCoefficients(line, i, elastic) : null;
    const [left, right] = [0, 1].map((end) => ({
      M: tabled?.[2 * end].hogging ?? roundedUp(Math.max(...patterns.map(({ ends }) => -ends[end]))),
      V: tabled?.[2 * end].Vu ?? roundedUp(Math.max(...patterns.map((p) => Math.abs(shearAt(p, end * p.L, !end))))),
    }));
    const sagging = tabled?.[1].sagging ?? Math.max(...elastic.map((zone) => zone.sagging));
    const moments = [0 - left.M, sagging, 0 - right.M];
    t?.say("Note", `${spanText(span, i)}. Left, mid and right: ${moments.map(figure).join(", ")} kNm.`);
    return [span.L / 1e3, ...moments, left.V, right.V];
  });
  return [["Span", "Mu- left", "Mu+ mid", "Mu- right", "Vu left", "Vu right"], ...rows];
}
