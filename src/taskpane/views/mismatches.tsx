import type { VNode } from "preact";
import { cellAddress } from "../address";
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
  const { formula, part, envelope } = source;
  const { schedule } = results;
  const lastRow =
    part.area.row + (envelope || schedule.across ? part.area.rows - 1 : (schedule.kinds.beams.at(-1) ?? 0));
  const short = formula?.area && formula.area.row + formula.area.rows <= lastRow;
  const run = (action: "extendFormula" | "writeAgain") => (): void =>
    void pane.act(async () => (await import("../update-results"))[action](pane));
  return (
    <>
      {short && (
        <div class="notice status-error" role="alert">
          <p>The formula in {cellAddress(formula)} stops short of the last beam.</p>
          <button onClick={run("extendFormula")}>Extend</button>
        </div>
      )}
      {stale && (
        <div class="notice status-error" role="alert">
          <p>{staleText(stale.rows)}</p>
          <button style={{ flex: "none" }} onClick={run("writeAgain")}>
            Write again
          </button>
        </div>
      )}
    </>
  );
}
