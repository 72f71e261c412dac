import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import type { FUniver, IRange, Univer } from "@univerjs/presets";
import type { Grid } from "../notation/cell";
import { contains } from "../taskpane/locate";
import {
  CELL_BEING_EDITED,
  type Area,
  type Listener,
  type Look,
  type Patch,
  type Selection,
  type SheetInfo,
  type Workbook,
  type Written,
} from "../taskpane/workbook";
import { cellData, PIXELS_PER_CHARACTER, sheetData, SPARE_COLUMNS, SPARE_ROWS } from "./cells";
import {
  CALCULATED,
  CALCULATION,
  changedAreas,
  changedSpills,
  changesWork,
  isUnfinished,
  touchedAreas,
  type Command,
} from "./changes";
import { StaleCells } from "./stale-results";

type Book = NonNullable<ReturnType<FUniver["getActiveWorkbook"]>>;
type UniverSheet = ReturnType<Book["getActiveSheet"]>;

const SETTINGS_KEY = "beamsheet";

/** Univer answers at once; the pane expects promises, and a rejection where this throws. */
function later<T>(answer: () => T): Promise<T> {
  return Promise.resolve().then(answer);
}

function areaOf(sheet: string, { startRow: row, startColumn: column, endRow, endColumn }: IRange): Area {
  return { sheet, row, column, rows: endRow - row + 1, columns: endColumn - column + 1 };
}

function applyLook(sheet: UniverSheet, { area, boldRows, twoDecimals = [], widths = [], wrap }: Look): void {
  for (const row of boldRows) sheet.getRange(row, area.column, 1, area.columns).setFontWeight("bold");
  for (const column of twoDecimals) sheet.getRange(area.row, column, area.rows, 1).setNumberFormat("0.00");
  widths.forEach((width, i) => sheet.setColumnWidth(area.column + i, width * PIXELS_PER_CHARACTER));
  if (wrap) sheet.getRange(area.row, area.column, area.rows, area.columns).setWrap(true);
}

/** The workbook on Univer's grid. */
export class UniverWorkbook implements Workbook {
  readonly stale = new StaleCells();
  /** Called when anything that should be kept has changed, with the cells if any. Null stands for any cell. */
  onEdit: (areas: (Area | null)[]) => void = () => undefined;
  /** The latest news of a calculation. */
  private calculation: Command | null = null;

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
  ) {
    api.addEvent(api.Event.CommandExecuted, (command) => {
      if (changesWork(command)) this.onEdit(touchedAreas(command));
      if (command.id.startsWith(CALCULATION)) this.calculation = command;
    });
  }

  get book(): Book {
    const book = this.api.getActiveWorkbook();
    if (!book) throw new Error("No workbook is open.");
    return book;
  }

  sheets(): Promise<SheetInfo[]> {
    return later(() => this.book.getSheets().map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName() })));
  }

  selection(): Promise<Selection> {
    return later(() => {
      const sheet = this.book.getActiveSheet();
      const { actualRow: row = 0, actualColumn: column = 0 } = sheet.getSelection()?.getCurrentCell() ?? {};
      return { sheet: sheet.getSheetId(), row, column, formula: sheet.getRange(row, column).getFormula() };
    });
  }

  select({ sheet, row, column, rows, columns }: Area): Promise<void> {
    return later(() => {
      const focused = document.activeElement;
      const target = this.sheet(sheet);
      target.getRange(row, column, rows, columns).activate();
      const visible = target.getVisibleRange();
      if (visible && (row <= visible.startRow || row >= visible.endRow))
        target.scrollToCell(Math.max(0, row - 3), visible.startColumn);
      // The grid takes the keyboard when its selection moves.
      if (focused instanceof HTMLElement) focused.focus();
    });
  }

  usedArea(id: string): Promise<Area | null> {
    return later(() => {
      const sheet = this.sheet(id);
      const spills = this.spills(id);
      const rows = Math.max(sheet.getLastRow(), ...spills.map(({ row, rows }) => row + rows - 1)) + 1;
      const columns = Math.max(sheet.getLastColumn(), ...spills.map(({ column, columns }) => column + columns - 1)) + 1;
      return { sheet: id, row: 0, column: 0, rows, columns };
    });
  }

  values(area: Area): Promise<Grid> {
    return later(() => {
      const sheet = this.sheet(area.sheet).getSheet();
      const spilled = this.formulaModel.getArrayFormulaCellData()[this.book.getId()]?.[area.sheet];
      return Array.from({ length: area.rows }, (_, i) =>
        Array.from({ length: area.columns }, (_, j) => {
          const cell = sheet.getCellRaw(area.row + i, area.column + j);
          return cell?.p?.body?.dataStream.trimEnd() ?? cell?.v ?? spilled?.[area.row + i]?.[area.column + j]?.v ?? "";
        }),
      );
    });
  }

  formulas({ sheet, row, column, rows, columns }: Area): Promise<string[][]> {
    return later(() => {
      const cells = this.sheet(sheet).getSheet();
      const formulaAt = (i: number, j: number): string =>
        cells.getCellRaw(i, j)?.si ? this.sheet(sheet).getRange(i, j).getFormula() : (cells.getCellRaw(i, j)?.f ?? "");
      return Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_, j) => formulaAt(row + i, column + j)),
      );
    });
  }

  mergedAreas(area: Area): Promise<Area[]> {
    return later(() =>
      this.sheet(area.sheet)
        .getSheet()
        .getMergeData()
        .map((range) => areaOf(area.sheet, range))
        .filter((merged) => contains(area, { ...merged, formula: "" })),
    );
  }

  resolve(sheet: string, reference: string): Promise<Area> {
    return later(() => {
      const range = this.sheet(sheet).getRange(
        this.book.getDefinedName(reference)?.getFormulaOrRefString() ?? reference,
      );
      if (!(range.getRow() >= 0 && range.getColumn() >= 0)) throw new Error(`${reference} is not a range.`);
      return areaOf(range.getSheetId(), range.getRange());
    });
  }

  async requireIdle(): Promise<void> {
    if (this.book.isCellEditing()) throw new Error(CELL_BEING_EDITED);
    if (this.calculation && isUnfinished(this.calculation)) await this.calculated();
  }

  write(id: string, patches: Patch[], look?: Look): Promise<void> {
    return later(() => {
      const sheet = this.sheet(id);
      if (look && look.area.row + look.area.rows > sheet.getMaxRows())
        sheet.setRowCount(look.area.row + look.area.rows + SPARE_ROWS);
      if (look && look.area.column + look.area.columns > sheet.getMaxColumns())
        sheet.setColumnCount(look.area.column + look.area.columns + SPARE_COLUMNS);
      for (const { row, column, cells } of patches)
        sheet
          .getRange(row, column, cells.length, cells[0].length)
          .setValues(cells.map((cellsOfRow) => cellsOfRow.map(cellData)));
      if (look) applyLook(sheet, look);
    });
  }

  addSheet(name: string, cells: Written[][], look: Look): Promise<void> {
    return later(() => {
      const data = sheetData(crypto.randomUUID(), name, cells);
      applyLook(this.book.setActiveSheet(this.book.insertSheet(name, { sheet: data })), look);
    });
  }

  markStale(sheet: string, column: number, rows: number[]): void {
    if (this.stale.mark(sheet, column, rows)) this.book.getSheetBySheetId(sheet)?.refreshCanvas();
  }

  loadSettings(): Promise<string | null> {
    return later(() => (this.book.getCustomMetadata()?.[SETTINGS_KEY] as string | undefined) ?? null);
  }

  saveSettings(json: string): Promise<void> {
    return later(() => {
      this.book.setCustomMetadata({ [SETTINGS_KEY]: json });
      this.onEdit([]);
    });
  }

  watch(listener: Listener): Promise<void> {
    return later(() => {
      const allSpills = (): Area[] => this.book.getSheets().flatMap((sheet) => this.spills(sheet.getSheetId()));
      let spills = allSpills();
      this.api.addEvent(this.api.Event.CommandExecuted, (command) => {
        if (command.id === "sheet.operation.set-selections" || command.id === "sheet.operation.set-worksheet-active")
          listener.selected();
        // A formula's own cell is written like any other; what it spills is not.
        const areas =
          command.id === CALCULATED ? changedSpills(command, spills, (spills = allSpills())) : changedAreas(command);
        for (const area of areas) listener.changed(area);
      });
    });
  }

  /** Waits for the results of the last edit. Univer's own wait also ends when an edit stops a calculation to start another. */
  async calculated(): Promise<void> {
    for (let seen; seen !== this.calculation;) {
      seen = this.calculation;
      await this.api.getFormula().onCalculationResultApplied();
    }
  }

  /** Gives the selected cells a number format, such as 0.00. */
  formatSelection(format: string): void {
    for (const range of this.book.getActiveSheet().getSelection()?.getActiveRangeList() ?? [])
      range.setNumberFormat(format);
  }

  private get formulaModel(): FormulaDataModel {
    return this.univer.__getInjector().get(FormulaDataModel);
  }

  spills(sheet: string): Area[] {
    const ranges = this.formulaModel.getArrayFormulaRange()[this.book.getId()]?.[sheet] ?? {};
    return Object.values(ranges)
      .flatMap((row: Record<number, IRange>) => Object.values(row))
      .map((range) => areaOf(sheet, range));
  }

  sheet(id: string): UniverSheet {
    const sheet = this.book.getSheetBySheetId(id);
    if (!sheet) throw new Error("The sheet is no longer there.");
    return sheet;
  }
}
