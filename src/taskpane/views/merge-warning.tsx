import type { VNode } from "preact";
import { someOf } from "../../core/lists";
import type { ViewProps } from "./view-props";

const MOST_NAMED = 5;

export function MergeWarning({ pane, state: { merged } }: ViewProps): VNode | null {
  if (merged.length === 0) return null;
  return (
    <div class="notice status-fail merge-warning" role="alert">
      <p>
        <strong>{`Merged cells: ${someOf(merged, MOST_NAMED)}`}</strong>
      </p>
      <p>
        Only the first cell of each holds its value, so a beam could pass without its load. Do not rely on the results
        in the sheet.
      </p>
      <p>Unmerge them and fill in every cell. Until then, the pane gives no results.</p>
      <button onClick={() => void pane.refresh()}>Read again</button>
    </div>
  );
}
