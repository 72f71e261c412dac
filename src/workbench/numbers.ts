import { INTERCEPTOR_POINT, SetWorksheetColWidthMutation, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { BooleanNumber, CellValueType, InterceptorEffectEnum, type FUniver } from "@univerjs/presets";
import { PIXELS_PER_CHARACTER } from "./cells";
import { editedAreas } from "./changes";

/** The first rows of a large edit stand for the rest. */
const ROWS_TO_FIT = 50;

/** A short figure stays as it is. A long one gets two decimals, or three significant figures below 1. */
function rounded(value: number): number {
  if (!/\.\d{5}/.test(String(value))) return value;
  return Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2));
}

/** Only what is drawn is rounded. A number that does not fit shrinks, where Univer would show ##### or 1E+02. */
export function roundAsDrawn(interceptors: SheetInterceptorService): void {
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Style | InterceptorEffectEnum.Value,
    // After the cell's own format, which has made text of the number.
    priority: 2,
    handler: (cell, { workbook }, next) => {
      if (cell?.t !== CellValueType.NUMBER) return next(cell);
      const s = { ...workbook.getStyles().getStyleByCell(cell), stf: BooleanNumber.TRUE };
      return next({ ...cell, s, v: typeof cell.v === "number" ? rounded(cell.v) : cell.v });
    },
  });
}

/** As in Excel, a column grows for a new number. That is no step to undo. */
export function widenColumns(api: FUniver): void {
  api.addEvent(api.Event.CommandExecuted, (command) => {
    for (const area of editedAreas(command)) {
      const sheet = api.getActiveWorkbook()?.getSheetBySheetId(area.sheet)?.getSheet();
      if (!sheet) continue;
      for (let column = area.column; column < area.column + area.columns; column++) {
        const lengths = Array.from({ length: Math.min(area.rows, ROWS_TO_FIT) }, (_, i) => {
          const value = sheet.getCellRaw(area.row + i, column)?.v;
          return typeof value === "number" ? String(rounded(value)).length : 0;
        });
        const colWidth = (Math.max(...lengths) + 0.5) * PIXELS_PER_CHARACTER;
        if (colWidth <= sheet.getColumnWidth(column)) continue;
        void api.executeCommand(SetWorksheetColWidthMutation.id, {
          unitId: sheet.getUnitId(),
          subUnitId: area.sheet,
          ranges: [{ startRow: 0, endRow: sheet.getRowCount() - 1, startColumn: column, endColumn: column }],
          colWidth,
        });
      }
    }
  });
}
