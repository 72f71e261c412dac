import { cellAddress } from "../taskpane/address";
import { messageOf, type Look, type Patch, type Written } from "../taskpane/workbook";
import { applyLook } from "./look";
import { codeOf, hasApi, refuseProtected, run } from "./run";

/** A block is read back as both formulas and values, and may be written a row at a time. Each must stay under 5 MB. */
const BLOCK = { rows: 1500, cells: 20_000, bytes: 1_500_000 };

const FORMULA_FAILURES: Partial<Record<string, string>> = {
  "#NAME?": "Excel does not know the BEAM functions yet. Close Excel, open it again and try once more.",
  "#SPILL!": "its results have no room. They cannot go over other cells, merged cells or a table.",
};

/** The apostrophe keeps `=x` from becoming a formula and `2-16` from becoming a date. */
function typed(cell: Written): string | number {
  if (typeof cell === "object") return cell.formula;
  return typeof cell === "string" && cell !== "" ? `'${cell}` : cell;
}

function blocksOf(patches: Patch[]): Patch[] {
  const blocks: Patch[] = [];
  const encoder = new TextEncoder();
  for (const { row, column, cells } of patches) {
    const mostRows = Math.min(BLOCK.rows, BLOCK.cells / cells[0].length);
    let bytes = Infinity;
    cells.forEach((line, i) => {
      const size = encoder.encode(JSON.stringify(line)).length;
      if (bytes + size > BLOCK.bytes || blocks[blocks.length - 1].cells.length >= mostRows) {
        blocks.push({ row: row + i, column, cells: [] });
        bytes = 0;
      }
      blocks[blocks.length - 1].cells.push(line);
      bytes += size;
    });
  }
  return blocks;
}

function rangeOf(sheet: Excel.Worksheet, { row, column, cells }: Patch): Excel.Range {
  return sheet.getRangeByIndexes(row, column, cells.length, cells[0].length);
}

async function readBack(sheet: Excel.Worksheet, block: Patch): Promise<Excel.Range> {
  const range = rangeOf(sheet, block).load("formulas, values, rowHidden");
  await sheet.context.sync();
  return range;
}

/** What a range holds, in the form that would put it back. */
function contentOf({ formulas, values }: Excel.Range): Written[][] {
  return (formulas as Written[][]).map((row, i) =>
    row.map((cell, j) =>
      typeof cell === "string" && cell.startsWith("=") && cell !== values[i][j] ? { formula: cell } : cell,
    ),
  );
}

/** Over filtered rows Excel can put a block's values in the wrong rows, so there each row is written by itself. */
async function put(sheet: Excel.Worksheet, block: Patch, allRowsShown = true): Promise<void> {
  const parts = allRowsShown
    ? [block]
    : block.cells.map((line, i) => ({ ...block, row: block.row + i, cells: [line] }));
  for (const part of parts) rangeOf(sheet, part).formulas = part.cells.map((row) => row.map(typed));
  await sheet.context.sync();
}

/** Excel keeps 15 digits of a number, and respells a formula and a text's line ends. */
function isKept(wanted: Written, found: Written): boolean {
  if (typeof wanted === "object" || typeof found === "object") return typeof wanted === typeof found;
  if (typeof wanted === "number") return found !== "" && Math.abs(Number(found) - wanted) <= 1e-9 * Math.abs(wanted);
  const plain = (text: string | number): string => String(text).replace(/[\s']/g, "");
  return plain(wanted) === plain(found);
}

function requireKept({ row, column, cells }: Patch, found: Written[][]): void {
  cells.forEach((line, i) => {
    const j = line.findIndex((cell, j) => !isKept(cell, found[i][j]));
    if (j < 0) return;
    const advice =
      typeof line[j] === "object" ? "Give the cell the General format" : "Clear any filter and unmerge the cells";
    throw new Error(
      `Excel did not keep what was written in ${cellAddress({ row: row + i, column: column + j })}. ${advice}, then try again.`,
    );
  });
}

/** A formula that now fails is not left in the sheet, unless the cell failed in the same way before. */
async function requireWorking(sheet: Excel.Worksheet, block: Patch, before: unknown[][]): Promise<void> {
  if (!block.cells.some((line) => line.some((cell) => typeof cell === "object"))) return;
  const { values } = await readBack(sheet, block);
  block.cells.forEach((line, i) =>
    line.forEach((cell, j) => {
      const failure =
        typeof cell === "object" && values[i][j] !== before[i][j] && FORMULA_FAILURES[String(values[i][j])];
      if (failure)
        throw new Error(
          `The formula in ${cellAddress({ row: block.row + i, column: block.column + j })} gives ${values[i][j]}: ${failure}`,
        );
    }),
  );
}

type Batch = (context: Excel.RequestContext) => Promise<void>;

/**
 * Excel has no transactions, so an edit lists how to take back each of its steps. It is one step of Undo where Excel
 * allows that. Excel refuses some groups, with several codes, so a refused edit is tried again without one.
 */
async function allOrNone(
  edit: (context: Excel.RequestContext, takeBack: Batch[]) => Promise<void>,
  grouped = hasApi("ExcelApi", "1.20"),
): Promise<void> {
  const takeBack: Batch[] = [];
  try {
    await run(grouped ? "undo group" : "write", (context) => edit(context, takeBack));
  } catch (error) {
    let restored = true;
    for (const step of takeBack) await run("read", step).catch(() => (restored = false));
    if (restored && grouped && codeOf(error)) return allOrNone(edit, false);
    const outcome = restored ? "Nothing was changed." : "Some cells could not be put back: use Undo.";
    throw new Error(`${messageOf(error)} ${outcome}`, { cause: error });
  }
}

/** A failure can come in mid-block, so the block is read to see whether it changed. */
async function restore(sheet: Excel.Worksheet, block: Patch): Promise<void> {
  const now = await readBack(sheet, block);
  if (JSON.stringify(contentOf(now)) !== JSON.stringify(block.cells)) await put(sheet, block, now.rowHidden === false);
}

export function writeCells(sheetId: string, patches: Patch[], look?: Look): Promise<void> {
  return allOrNone(async (context, takeBack) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    sheet.protection.load("protected");
    await context.sync();
    // A protected sheet may leave its input cells open, but never takes formats.
    if (sheet.protection.protected && look) refuseProtected();
    const written: [Patch, unknown[][]][] = [];
    for (const block of blocksOf(patches)) {
      const before = await readBack(sheet, block);
      const cells = contentOf(before);
      takeBack.push(({ workbook }) => restore(workbook.worksheets.getItem(sheetId), { ...block, cells }));
      // `rowHidden` is null where only some rows are hidden.
      await put(sheet, block, before.rowHidden === false);
      requireKept(block, contentOf(await readBack(sheet, block)));
      written.push([block, before.values]);
    }
    // Only now have all the cells under a spill been cleared.
    for (const [block, before] of written) await requireWorking(sheet, block, before);
    if (look) await applyLook(sheet, look);
  });
}

export function writeNewSheet(name: string, cells: Written[][], look: Look): Promise<void> {
  return allOrNone(async (context, takeBack) => {
    const sheet = context.workbook.worksheets.add(name);
    await context.sync();
    takeBack.push(({ workbook }) => Promise.resolve(workbook.worksheets.getItem(name).delete()));
    for (const block of blocksOf([{ row: 0, column: 0, cells }])) await put(sheet, block);
    await applyLook(sheet, look);
    sheet.activate();
  });
}
