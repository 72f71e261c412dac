import type { VNode } from "preact";
import { figure, type Step } from "../../core/trace";
import { textOf } from "../../notation/cell";
import { Steps } from "../../output/working/steps";
import { cellAddress } from "../address";
import { callFunction } from "../call-function";
import { cellDiffers } from "../cell-differs";
import { argumentValues, parseCall } from "../formula";
import type { Selection, Workbook } from "../workbook";
import { useLoaded } from "./use-loaded";
import type { ViewProps } from "./view-props";

interface Explanation {
  name: string;
  /** The call with its references replaced by their values. */
  resolved: string;
  value?: unknown;
  steps?: Step[];
  error?: string;
}

function shown(value: unknown): string {
  if (!Array.isArray(value)) return typeof value === "number" ? figure(value) : textOf(value);
  const rows = value as unknown[][];
  return rows.length === 1 && rows[0].length <= 3
    ? rows[0].map(shown).join(", ")
    : `${rows.length} rows × ${rows[0].length} columns`;
}

/** The cells of a row of figures that has no headings of its own. */
const RESULT_NAMES: Partial<Record<string, string[]>> = {
  DEFLECTION: ["short-term", "shrinkage", "creep", "total"],
  VU_SWAY: ["left end", "right end"],
};

function resultLines({ name, value }: Explanation): string[] {
  const cells = RESULT_NAMES[name]?.map((label, i) => `${shown((value as unknown[][])[0][i])} (${label})`);
  return cells ?? [`= ${shown(value)}`];
}

async function explain(workbook: Workbook, { sheet, formula }: Selection): Promise<Explanation> {
  const call = parseCall(formula);
  if (!call) throw new Error("This cell holds no BEAM function.");
  const args = await argumentValues(workbook, sheet, call);
  const resolved = `BEAM.${call.name}(${args.map((arg) => (typeof arg === "string" && arg ? `"${arg}"` : shown(arg))).join(", ")})`;
  try {
    return { name: call.name, resolved, ...callFunction(call.name, args) };
  } catch (error) {
    return { name: call.name, resolved, error: (error as Error).message };
  }
}

/** The working of the `BEAM.` call in a cell, by default the selected one, or why it gives an error. */
export function FormulaView({ pane, state, cell }: ViewProps & { cell?: Selection }): VNode | null {
  const { revision } = state;
  const selection = cell ?? state.selection;
  const { value: explanation, error } = useLoaded(
    async () => selection && explain(pane.workbook, selection),
    [selection?.sheet, selection?.formula, revision],
  );
  const { value: warning } = useLoaded(
    async () => selection && explanation && cellDiffers(pane.workbook, selection, explanation.value),
    [explanation, selection?.row, selection?.column],
  );
  if (!selection) return null;
  const problem = error ?? explanation?.error;
  return (
    <article class="padded" aria-labelledby={`formula-${selection.column}`}>
      <h2 id={`formula-${selection.column}`}>Formula in {cellAddress(selection)}</h2>
      <code>{explanation?.resolved ?? selection.formula}</code>
      {problem && <p class="notice status-error">{problem}</p>}
      {warning && <p class="notice status-no-load">{warning}</p>}
      {explanation?.steps && (
        <p class="formula-value">
          {resultLines(explanation).map((line) => (
            <span>{line}</span>
          ))}
        </p>
      )}
      {explanation?.steps && <Steps steps={explanation.steps} />}
    </article>
  );
}
