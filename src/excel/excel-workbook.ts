import type { Grid } from "../notation/cell";
import type { Area, Listener, Selection, SheetInfo, Workbook } from "../taskpane/workbook";
import { run } from "./run";
import { writeCells, writeNewSheet } from "./write";

const SETTINGS_KEY = "Beamsheet";
const EXTENT = "rowIndex, columnIndex, rowCount, columnCount";

function rangeOf(context: Excel.RequestContext, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

function areaOf(sheet: string, range: Excel.Range): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

function formulaText(cell: unknown): string {
  return typeof cell === "string" && cell.startsWith("=") ? cell : "";
}

/** Queues loads, and picks from them once Excel has answered. */
function read<L, T>(queue: (context: Excel.RequestContext) => L, pick: (loaded: L) => T): Promise<T> {
  return run("read", async (context) => {
    const loaded = queue(context);
    await context.sync();
    return pick(loaded);
  });
}

/** The workbook through Office.js. */
export class ExcelWorkbook implements Workbook {
  readonly write = writeCells;
  readonly addSheet = writeNewSheet;

  sheets(): Promise<SheetInfo[]> {
    return read(
      (context) => context.workbook.worksheets.load("items/id, items/name"),
      ({ items }) => items.map(({ id, name }) => ({ id, name })),
    );
  }

  selection(): Promise<Selection> {
    return read(
      ({ workbook }) => ({
        sheet: workbook.worksheets.getActiveWorksheet().load("id"),
        cell: workbook.getActiveCell().load("rowIndex, columnIndex, formulas"),
      }),
      ({ sheet, cell }) => ({
        sheet: sheet.id,
        row: cell.rowIndex,
        column: cell.columnIndex,
        formula: formulaText(cell.formulas[0][0]),
      }),
    );
  }

  select(area: Area): Promise<void> {
    return run("write", (context) => Promise.resolve(rangeOf(context, area).select()));
  }

  usedArea(sheet: string): Promise<Area | null> {
    return read(
      (context) => context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(EXTENT),
      (range) => (range.isNullObject ? null : areaOf(sheet, range)),
    );
  }

  values(area: Area): Promise<Grid> {
    return read(
      (context) => rangeOf(context, area).load("values"),
      ({ values }) => values,
    );
  }

  formulas(area: Area): Promise<string[][]> {
    return read(
      (context) => rangeOf(context, area).load("formulas"),
      ({ formulas }) => formulas.map((row) => row.map(formulaText)),
    );
  }

  resolve(sheet: string, reference: string): Promise<Area> {
    return run("read", async (context) => {
      const named =
        /^[\p{L}_][\p{L}\d_.]*$/u.test(reference) && !/^[a-z]{1,3}\d+$/i.test(reference)
          ? context.workbook.names.getItemOrNullObject(reference)
          : null;
      await context.sync();
      const anchor =
        named && !named.isNullObject
          ? named.getRange()
          : context.workbook.worksheets.getItem(sheet).getRange(reference.replace(/#$/, ""));
      const range = (reference.endsWith("#") ? anchor.getSpillingToRange() : anchor).load(EXTENT);
      range.worksheet.load("id");
      await context.sync();
      return areaOf(range.worksheet.id, range);
    });
  }

  requireIdle(): Promise<void> {
    return run("write", (context) => Promise.resolve(void context.workbook.worksheets.getActiveWorksheet().load("id")));
  }

  loadSettings(): Promise<string | null> {
    return read(
      (context) => context.workbook.settings.getItemOrNullObject(SETTINGS_KEY).load("value"),
      (setting) => (setting.isNullObject ? null : String(setting.value)),
    );
  }

  saveSettings(json: string): Promise<void> {
    return run("write", (context) => Promise.resolve(void context.workbook.settings.add(SETTINGS_KEY, json)));
  }

  watch(listener: Listener): Promise<void> {
    // The shared runtime lives on while the pane is closed, and need not read the sheet then.
    let hidden = false;
    const selected = (): Promise<void> => Promise.resolve(hidden ? undefined : listener.selected());
    const changed = (): Promise<void> => Promise.resolve(hidden ? undefined : listener.changed(null));
    const onVisibility = ({ visibilityMode }: Office.VisibilityModeChangedMessage): void => {
      hidden = visibilityMode === Office.VisibilityMode.hidden;
      void changed();
    };
    void Promise.resolve()
      .then(() => Office.addin.onVisibilityModeChanged(onVisibility))
      .catch(() => undefined);
    return run("read", ({ workbook: { worksheets } }) => {
      worksheets.onSelectionChanged.add(selected);
      worksheets.onActivated.add(selected);
      worksheets.onChanged.add(changed);
      worksheets.onCalculated.add(changed);
      worksheets.onRowSorted.add(changed);
      return Promise.resolve();
    });
  }
}
