import type { VNode } from "preact";
import { Schedule } from "../../input/schedule/schedule";
import { cellAddress } from "../address";
import { sharesOptions } from "../load";
import { extendFormula, writeAgain } from "../update-results";
import type { ViewProps } from "./view-props";

const MOST_NAMED = 5;

function staleText(rows: number[]): string {
  const named = rows.slice(0, MOST_NAMED).map((row) => row + 1);
  const more = rows.length > MOST_NAMED ? ` and ${rows.length - MOST_NAMED} more` : "";
  return `The results written as values are out of date in ${rows.length > 1 ? "rows" : "row"} ${named.join(", ")}${more}.`;
}

/** Where the results in the sheet are not those in the list, and the button that mends it. */
export function Mismatches({ pane, state: { source, results, stale } }: ViewProps): VNode | null {
  if (!source || !results) return null;
  const { formula, others, part, sheets } = source;
  const { table } = results.run;
  const lastRow =
    part.area.row + (table instanceof Schedule && !table.across ? (table.rows.at(-1) ?? 0) : part.area.rows - 1);
  const short = [formula, ...others].find((one) => one?.area && one.area.row + one.area.rows <= lastRow);
  return (
    <>
      {short && (
        <div class="notice status-error" role="alert">
          <p>The formula in {cellAddress(short)} stops short of the last beam.</p>
          <button onClick={() => void pane.act(() => extendFormula(pane, short))}>Extend</button>
        </div>
      )}
      {formula && sheets.length > 1 && (
        <p class="notice status-error" role="alert">
          The formula in {cellAddress(formula)} sees only this sheet, and the export has {sheets.length} sheets of
          tables. It can pass a beam that fails. This list has the whole export: write its design as values, under
          Output.
        </p>
      )}
      {others
        .filter((other) => !sharesOptions(source, other))
        .map((other) => (
          <p class="notice status-error">
            The formula in {cellAddress(other)} has other options than these, so its results may differ.
          </p>
        ))}
      {stale && (
        <div class="notice status-error" role="alert">
          <p>{staleText(stale.rows)}</p>
          <button style={{ flex: "none" }} onClick={() => void pane.issue(() => writeAgain(pane))}>
            Write again
          </button>
        </div>
      )}
    </>
  );
}
