import type { VNode } from "preact";
import { Schedule } from "../../input/schedule/schedule";
import { cellAddress } from "../address";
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
  const { formula, bending, part } = source;
  const { table } = results.run;
  const lastRow =
    part.area.row + (table instanceof Schedule && !table.across ? (table.rows.at(-1) ?? 0) : part.area.rows - 1);
  const short = [formula, bending].find((one) => one?.area && one.area.row + one.area.rows <= lastRow);
  return (
    <>
      {short && (
        <div class="notice status-error" role="alert">
          <p>The formula in {cellAddress(short)} stops short of the last beam.</p>
          <button onClick={() => void pane.act(() => extendFormula(pane, short))}>Extend</button>
        </div>
      )}
      {bending && bending.options !== source.options && (
        <p class="notice status-error">
          The formula in {cellAddress(bending)} has other options than these, so its bars and their marks may differ.
        </p>
      )}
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
