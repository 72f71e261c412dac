import { STATUS_COLOURS } from "../output/results/status-colours";
import { messageOf, type Look, type Patch, type Written } from "../taskpane/workbook";
import { refuseProtected, run } from "./run";

/** Results carry long messages, so a write takes fewer cells than a read to stay under 5 MB. */
const CELLS_PER_WRITE = 20_000;
const POINTS_PER_CHARACTER = 5.6;

/** The apostrophe keeps `=x` from becoming a formula and `2-16` from becoming a date. */
function typed(cell: Written): string | number {
  if (typeof cell === "object") return cell.formula;
  return typeof cell === "string" && cell !== "" ? `'${cell}` : cell;
}

function blocksOf(patches: Patch[]): Patch[] {
  return patches.flatMap(({ row, column, cells }) => {
    const height = Math.max(1, Math.floor(CELLS_PER_WRITE / cells[0].length));
    return Array.from({ length: Math.ceil(cells.length / height) }, (_, i) => ({
      row: row + i * height,
      column,
      cells: cells.slice(i * height, (i + 1) * height),
    }));
  });
}

function rangeOf(sheet: Excel.Worksheet, { row, column, cells }: Patch): Excel.Range {
  return sheet.getRangeByIndexes(row, column, cells.length, cells[0].length);
}

function applyLook(
  sheet: Excel.Worksheet,
  { area, boldRows, statusColumn, twoDecimals = [], widths = [], wrap }: Look,
): void {
  const column = (index: number): Excel.Range => sheet.getRangeByIndexes(area.row, index, area.rows, 1);
  for (const row of boldRows) sheet.getRangeByIndexes(row, area.column, 1, area.columns).format.font.bold = true;
  for (const index of twoDecimals) column(index).numberFormat = [["0.00"]];
  widths.forEach((width, i) => (column(area.column + i).format.columnWidth = width * POINTS_PER_CHARACTER));
  if (wrap) sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns).format.wrapText = true;
  if (statusColumn === undefined) return;
  for (const [status, { fill, text }] of Object.entries(STATUS_COLOURS)) {
    const { cellValue } = column(statusColumn).conditionalFormats.add(Excel.ConditionalFormatType.cellValue);
    cellValue.rule = { formula1: `="${status}"`, operator: Excel.ConditionalCellValueOperator.equalTo };
    cellValue.format.fill.color = fill;
    cellValue.format.font.color = text;
  }
}

/** What a range holds, in the form that would put it back. */
function contentOf({ formulas, values }: Excel.Range): Written[][] {
  return (formulas as Written[][]).map((row, i) =>
    row.map((cell, j) =>
      typeof cell === "string" && cell.startsWith("=") && cell !== values[i][j] ? { formula: cell } : cell,
    ),
  );
}

async function put(context: Excel.RequestContext, sheet: Excel.Worksheet, block: Patch): Promise<void> {
  rangeOf(sheet, block).formulas = block.cells.map((row) => row.map(typed));
  await context.sync();
}

/** Excel has no transactions, so each block is read before it is written, and put back after a failure, which can come in mid-block. */
export async function writeCells(sheetId: string, patches: Patch[], look?: Look): Promise<void> {
  const overwritten: Patch[] = [];
  try {
    await run("write", async (context) => {
      const sheet = context.workbook.worksheets.getItem(sheetId);
      sheet.protection.load("protected");
      await context.sync();
      // A protected sheet may leave its input cells open, but never takes formats.
      if (sheet.protection.protected && look) refuseProtected();
      for (const block of blocksOf(patches)) {
        const before = rangeOf(sheet, block).load("formulas, values");
        await context.sync();
        overwritten.push({ ...block, cells: contentOf(before) });
        await put(context, sheet, block);
      }
      if (look) applyLook(sheet, look);
      await context.sync();
    });
  } catch (error) {
    const undo = async (context: Excel.RequestContext): Promise<void> => {
      const sheet = context.workbook.worksheets.getItem(sheetId);
      for (const block of overwritten) {
        const now = rangeOf(sheet, block).load("formulas, values");
        await context.sync();
        if (JSON.stringify(contentOf(now)) !== JSON.stringify(block.cells)) await put(context, sheet, block);
      }
    };
    const restored =
      overwritten.length === 0 ||
      (await run("read", undo).then(
        () => true,
        () => false,
      ));
    throw new Error(
      `${messageOf(error)} ${restored ? "Nothing was changed." : "Some cells could not be put back: use Undo."}`,
      { cause: error },
    );
  }
}

export async function writeNewSheet(name: string, cells: Written[][], look: Look): Promise<void> {
  let added = false;
  try {
    await run("write", async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      await context.sync();
      added = true;
      for (const block of blocksOf([{ row: 0, column: 0, cells }])) await put(context, sheet, block);
      applyLook(sheet, look);
      sheet.activate();
      await context.sync();
    });
  } catch (error) {
    if (added) await run("read", (context) => Promise.resolve(context.workbook.worksheets.getItem(name).delete()));
    throw new Error(`${messageOf(error)} Nothing was changed.`, { cause: error });
  }
}
