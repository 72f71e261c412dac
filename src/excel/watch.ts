import { forgetSheet } from "../taskpane/settings";
import type { Area, Listener, Workbook } from "../taskpane/workbook";
import { run } from "./run";

/** The area of an address such as `B2` or `Beams!B2:C9`; null for whole rows, whole columns or anything else. */
export function areaAt(sheet: string, address: string): Area | null {
  const match = /(?:^|!)\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/.exec(address.trim());
  if (!match) return null;
  const [, left, top, right = left, bottom = top] = match;
  const count = (letters: string): number => [...letters].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - 64, 0);
  const [row, column] = [Number(top) - 1, count(left) - 1];
  return { sheet, row, column, rows: Number(bottom) - row, columns: count(right) - column };
}

/** The shared runtime lives on while the pane is closed. It tells the pane nothing then, and catches up when it opens. */
export function watchWorkbook(workbook: Workbook, listener: Listener, startsHidden: boolean): Promise<void> {
  let hidden = startsHidden;
  const setHidden = (now: boolean): void => {
    if (hidden && !now) listener.changed(null);
    hidden = now;
  };
  Promise.resolve()
    .then(() =>
      Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
        setHidden(visibilityMode === Office.VisibilityMode.hidden),
      ),
    )
    .catch(() => setHidden(false));
  // Excel may have opened the pane before that handler was in place.
  for (const event of ["focus", "pointerover"]) window.addEventListener(event, () => setHidden(false));

  const whenShown =
    <T>(tell: (event: T) => void) =>
    (event: T): Promise<void> =>
      Promise.resolve(hidden ? undefined : tell(event));
  const selected = whenShown<unknown>(() => listener.selected());
  const anythingChanged = whenShown<unknown>(() => listener.changed(null));
  const cellsChanged = ({ worksheetId, address }: { worksheetId: string; address?: string }): void =>
    (address ?? "").split(",").forEach((part) => listener.changed(areaAt(worksheetId, part)));
  // Merging has no event of its own, and may change no value. The format of whole rows or columns is passed over.
  const formatChanged = ({ worksheetId, address }: Excel.WorksheetFormatChangedEventArgs): void => {
    for (const area of address.split(",").map((part) => areaAt(worksheetId, part)))
      if (area && area.rows * area.columns > 1) listener.changed(area);
  };
  const sheetCameOrWent = async ({ worksheetId }: { worksheetId: string }): Promise<void> => {
    // A workbook that is open for reading only cannot save its settings.
    await forgetSheet(workbook, worksheetId).catch(() => undefined);
    await anythingChanged(null);
  };
  return run("read", ({ workbook: { worksheets } }) => {
    worksheets.onSelectionChanged.add(selected);
    worksheets.onActivated.add(selected);
    worksheets.onChanged.add(
      whenShown((event) =>
        event.changeType === Excel.DataChangeType.rangeEdited ? cellsChanged(event) : listener.changed(null),
      ),
    );
    worksheets.onCalculated.add(whenShown(cellsChanged));
    if (workbook.mergedAreas) worksheets.onFormatChanged.add(whenShown(formatChanged));
    worksheets.onRowSorted.add(anythingChanged);
    worksheets.onColumnSorted.add(anythingChanged);
    worksheets.onAdded.add(sheetCameOrWent);
    worksheets.onDeleted.add(sheetCameOrWent);
  });
}
