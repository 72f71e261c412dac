import { csvText } from "../files/csv";
import { xlsxBlob, type CellLook, type OutputSheet } from "../files/write-workbook";
import { textOf, type OutputCell } from "../notation/cell";
import { download } from "../taskpane/download";
import type { SheetInfo } from "../taskpane/workbook";
import { fingerprint, RECORD_SHEET, RECORD_VERSION, recordRows, type SheetRecord } from "./file-record";
import { STALE_CELL } from "./stale-results";
import { UniverWorkbook } from "./univer-workbook";

/** Excel's unit of width is the digit of its default font. */
const PIXELS_PER_DIGIT = 7;

async function rowsOf(workbook: UniverWorkbook, sheet: string): Promise<OutputCell[][]> {
  const area = await workbook.usedArea(sheet);
  const values = area ? await workbook.values(area) : [];
  // A status that no longer holds must not reach someone who cannot see that.
  const isStale = (row: number, column: number): boolean =>
    workbook.stale.has(sheet, row + (area?.row ?? 0), column + (area?.column ?? 0));
  return values.map((cells, row) =>
    cells.map((value, column) =>
      typeof value === "number" ? value : isStale(row, column) ? STALE_CELL.v : textOf(value),
    ),
  );
}

function formatRuns(
  rows: number,
  columns: number,
  lookAt: (row: number, column: number) => CellLook,
): SheetRecord["formats"] {
  const runs: SheetRecord["formats"] = [];
  for (let column = 0; column < columns; column++)
    for (let row = 0; row < rows; row++) {
      const { format, bold } = lookAt(row, column);
      if (!format && !bold) continue;
      const last = runs.at(-1);
      if (last?.column === column && last.row + last.rows === row && last.format === format && last.bold === bold)
        last.rows++;
      else runs.push({ row, column, rows: 1, format, bold });
    }
  return runs;
}

async function savedSheet(
  workbook: UniverWorkbook,
  { id, name }: SheetInfo,
): Promise<{ sheet: OutputSheet; record: SheetRecord }> {
  const rows = await rowsOf(workbook, id);
  const area = { sheet: id, row: 0, column: 0, rows: rows.length, columns: rows[0]?.length ?? 0 };
  const grid = workbook.sheet(id).getSheet();
  const styles = workbook.book.getWorkbook().getStyles();
  const lookAt = (row: number, column: number): CellLook => {
    const style = styles.getStyleByCell(grid.getCellRaw(row, column));
    return { format: style?.n?.pattern, bold: style?.bl ? true : undefined };
  };
  const spills = new Map(workbook.spills(id).map((spill) => [`${spill.row},${spill.column}`, spill]));
  const formulas = (await workbook.formulas(area)).flatMap((cells, row) =>
    cells.flatMap((formula, column) => {
      if (!formula) return [];
      const spill = spills.get(`${row},${column}`);
      const block = { row, column, rows: spill?.rows ?? 1, columns: spill?.columns ?? 1 };
      return { ...block, formula, saved: fingerprint(rows, block) };
    }),
  );
  const widths = Array.from({ length: area.columns }, (_, column) => grid.getColumnWidth(column));
  return {
    sheet: { name, rows, lookAt, widths: widths.map((pixels) => pixels / PIXELS_PER_DIGIT) },
    record: { id, name, widths, formulas, formats: formatRuns(area.rows, area.columns, lookAt) },
  };
}

function fileName(workbook: UniverWorkbook, extension: string): string {
  return `${workbook.book.getName().replace(/ results$/, "")} results.${extension}`;
}

export async function saveXlsx(workbook: UniverWorkbook): Promise<void> {
  await workbook.calculated();
  const saved = await Promise.all((await workbook.sheets()).map((sheet) => savedSheet(workbook, sheet)));
  const { custom, resources } = workbook.book.save();
  const rows = recordRows({
    version: RECORD_VERSION,
    book: { custom, resources: resources?.filter(({ name }) => name === "SHEET_DEFINED_NAME_PLUGIN") },
    sheets: saved.map(({ record }) => record),
  });
  const sheets = [...saved.map(({ sheet }) => sheet), { name: RECORD_SHEET, rows, hidden: true }];
  download(fileName(workbook, "xlsx"), await xlsxBlob(sheets));
}

export async function saveCsv(workbook: UniverWorkbook): Promise<void> {
  await workbook.calculated();
  const rows = await rowsOf(workbook, (await workbook.selection()).sheet);
  download(fileName(workbook, "csv"), new Blob([csvText(rows)], { type: "text/csv" }));
}
