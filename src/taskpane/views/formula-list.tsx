import type { VNode } from "preact";
import { sectionsOfRow, titleOfRow, valuesOfRow } from "../formula-row";
import type { FormulaRow } from "../formula-table";
import type { SheetCopy } from "../sheet-copy";
import { FormulaView } from "./formula-view";
import { Rows } from "./rows";
import { useLoaded } from "./use-loaded";
import type { ViewProps } from "./view-props";

/** Only the rows in sight are worked out. */
function Row({ pane, state, sheet, item }: ViewProps & { sheet: SheetCopy; item: FormulaRow }): VNode {
  const { value, error } = useLoaded(() => sectionsOfRow(pane.workbook, sheet.area.sheet, item), [state.revision]);
  const values = valuesOfRow(sheet, item);
  return (
    <div class="formula-row">
      <span class="mark">{titleOfRow(sheet, item)}</span>
      <span class="section" title={error ?? value}>
        {error ?? value}
      </span>
      <span class="summary" title={values}>
        {values}
      </span>
    </div>
  );
}

/** The rows of a table that is composed of formulas, and the working of the selected one. */
export function FormulaList({ pane, state }: ViewProps): VNode | null {
  const { sheet, formulaRows, selection, source } = state;
  if (!sheet || !selection) return null;
  const calls = formulaRows.find(({ row }) => row === selection.row)?.calls ?? [];
  const own = calls.filter(({ column }) => column === selection.column);
  const shown = [...own, ...calls.filter((call) => !own.includes(call))];
  return (
    <>
      <div class="padded formula-count">
        <p>{formulaRows.length === 1 ? "1 row has" : `${formulaRows.length} rows have`} BEAM formulas.</p>
        {source && <button onClick={() => pane.listFormulas(false)}>Read as a schedule</button>}
      </div>
      <Rows
        label="Rows with formulas"
        items={formulaRows}
        row={selection.row}
        onChoose={(row) => void pane.select({ ...sheet.area, row, rows: 1 })}
        show={(item) => <Row pane={pane} state={state} sheet={sheet} item={item} />}
      />
      {shown.map((call) => (
        <FormulaView key={call.column} pane={pane} state={state} cell={{ ...selection, ...call }} />
      ))}
      {shown.length === 0 &&
        (/BEAM[._]\w+\(/i.test(selection.formula) ? (
          <FormulaView pane={pane} state={state} />
        ) : (
          <p class="remark padded">Select a row, here or in the sheet, to see its working.</p>
        ))}
    </>
  );
}
