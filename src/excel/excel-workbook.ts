import type { Grid } from "../notation/cell";
import { withTypedNames } from "../taskpane/formula-text";
import type { Area, Listener, Selection, SheetInfo, Workbook } from "../taskpane/workbook";
import { codeOf, hasApi, run } from "./run";
import { showPage } from "./show-page";
import { watchWorkbook } from "./watch";
import { writeCells, writeNewSheet } from "./write";

const SETTINGS_KEY = "Beamsheet";
const EXTENT = "rowIndex, columnIndex, rowCount, columnCount";
/** Excel fails on a range that has more merged areas than this. */
const MOST_MERGED_AREAS = 512;

function rangeOf(context: Excel.RequestContext, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

function areaOf(sheet: string, range: Excel.Range): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

function formulaText(cell: unknown): string {
  return typeof cell === "string" && cell.startsWith("=") ? withTypedNames(cell) : "";
}

/** Queues loads, and picks from them once Excel has answered. */
function read<L, T>(queue: (context: Excel.RequestContext) => L, pick: (loaded: L) => T): Promise<T> {
  return run("read", async (context) => {
    const loaded = queue(context);
    await context.sync();
    return pick(loaded);
  });
}

/** Only Excel knows how long the cells are, so an area that proves too large for one answer is read in halves. */
async function cellsOf(area: Area, what: "values" | "formulas"): Promise<Grid> {
  try {
    return await read(
      (context) => rangeOf(context, area).load(what),
      (range) => range[what],
    );
  } catch (error) {
    if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || area.rows === 1) throw error;
    const half = Math.floor(area.rows / 2);
    const top = await cellsOf({ ...area, rows: half }, what);
    return top.concat(await cellsOf({ ...area, row: area.row + half, rows: area.rows - half }, what));
  }
}

/** Excel gives those that begin in the area. One that may have too many for one answer is asked for in halves. */
async function mergedAreas(area: Area): Promise<Area[]> {
  const mergedIn = (context: Excel.RequestContext): Excel.RangeAreas =>
    rangeOf(context, area).getMergedAreasOrNullObject();
  try {
    if (await read(mergedIn, ({ isNullObject }) => isNullObject)) return [];
    // The address of the whole may name only the first cell of each.
    return await read(
      (context) => mergedIn(context).areas.load("items/rowIndex, items/columnIndex, items/rowCount, items/columnCount"),
      ({ items }) => items.map((range) => areaOf(area.sheet, range)),
    );
  } catch (error) {
    if (area.rows === 1 || area.rows * area.columns <= MOST_MERGED_AREAS) throw error;
    const half = Math.floor(area.rows / 2);
    const top = await mergedAreas({ ...area, rows: half });
    const bottom = await mergedAreas({ ...area, row: area.row + half, rows: area.rows - half });
    return top.concat(bottom.filter(({ row }) => row >= area.row + half));
  }
}

/** The workbook through Office.js. */
export class ExcelWorkbook implements Workbook {
  readonly write = writeCells;
  readonly addSheet = writeNewSheet;
  readonly showPage = hasApi("DialogApi", "1.2") ? showPage : undefined;
  readonly mergedAreas = hasApi("ExcelApi", "1.13") ? mergedAreas : undefined;
  private lastSelection: Selection | null = null;

  constructor(private readonly startsHidden: boolean) {}

  sheets(): Promise<SheetInfo[]> {
    return read(
      (context) => context.workbook.worksheets.load("items/id, items/name"),
      ({ items }) => items.map(({ id, name }) => ({ id, name })),
    );
  }

  /** Excel has no active cell while another workbook, or a chart, has the focus. The last one then stands. */
  async selection(): Promise<Selection> {
    const selectionAt = (cellOf: (context: Excel.RequestContext) => Excel.Range): Promise<Selection> =>
      read(
        (context) => {
          const cell = cellOf(context).load("rowIndex, columnIndex, formulas");
          return { cell, sheet: cell.worksheet.load("id") };
        },
        ({ sheet, cell }) => ({
          sheet: sheet.id,
          row: cell.rowIndex,
          column: cell.columnIndex,
          formula: formulaText(cell.formulas[0][0]),
        }),
      );
    try {
      return (this.lastSelection = await selectionAt(({ workbook }) => workbook.getActiveCell()));
    } catch (error) {
      if (codeOf(error) !== "InvalidSelection") throw error;
      const last = this.lastSelection;
      return selectionAt((context) =>
        last
          ? rangeOf(context, { ...last, rows: 1, columns: 1 })
          : context.workbook.worksheets.getActiveWorksheet().getRange("A1"),
      );
    }
  }

  select(area: Area): Promise<void> {
    return run("write", (context) => {
      // Selecting alone does not bring another sheet into view.
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
    });
  }

  usedArea(sheet: string): Promise<Area | null> {
    return read(
      (context) => context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(EXTENT),
      (range) => (range.isNullObject ? null : areaOf(sheet, range)),
    );
  }

  values(area: Area): Promise<Grid> {
    return cellsOf(area, "values");
  }

  async formulas(area: Area): Promise<string[][]> {
    return (await cellsOf(area, "formulas")).map((row) => row.map(formulaText));
  }

  resolve(sheet: string, reference: string): Promise<Area> {
    return run("read", async (context) => {
      const worksheet = context.workbook.worksheets.getItem(sheet);
      const isName = /^[\p{L}_][\p{L}\d_.]*$/u.test(reference) && !/^[a-z]{1,3}\d+$/i.test(reference);
      // As in a cell, the sheet's own name wins over the workbook's.
      const names = isName
        ? [worksheet, context.workbook].map(({ names }) => names.getItemOrNullObject(reference))
        : [];
      await context.sync();
      const anchor =
        names.find((name) => !name.isNullObject)?.getRange() ?? worksheet.getRange(reference.replace(/#$/, ""));
      const range = (reference.endsWith("#") ? anchor.getSpillingToRange() : anchor).load(EXTENT);
      range.worksheet.load("id");
      await context.sync();
      return areaOf(range.worksheet.id, range);
    });
  }

  requireIdle(): Promise<void> {
    return run("write", (context) => void context.workbook.worksheets.getActiveWorksheet().load("id"));
  }

  loadSettings(): Promise<string | null> {
    return read(
      (context) => context.workbook.settings.getItemOrNullObject(SETTINGS_KEY).load("value"),
      (setting) => (setting.isNullObject ? null : String(setting.value)),
    );
  }

  saveSettings(json: string): Promise<void> {
    return run("write", (context) => void context.workbook.settings.add(SETTINGS_KEY, json));
  }

  watch(listener: Listener): Promise<void> {
    return watchWorkbook(this, listener, this.startsHidden);
  }
}
