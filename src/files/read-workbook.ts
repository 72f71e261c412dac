import { read, utils, type CellObject, type WorkSheet } from "@e965/xlsx";
import { unzipSync } from "fflate";
import { InputError } from "../core/errors";
import { MAX_COLUMNS, requireAtMost } from "../input/limits";
import { withMergesFilled } from "./merged-cells";
import type { ByteSource, Sheet } from "./source";

const MAX_UNPACKED_MB = 500;

function unpackedBytes(zip: Uint8Array): number {
  let total = 0;
  unzipSync(zip, {
    filter: ({ originalSize }) => {
      total += originalSize;
      return false;
    },
  });
  return total;
}

/** A date stays its serial number, as Excel hands it to a formula. An error, or a formula never calculated, is no blank. */
function valueOf(cell: CellObject | undefined): unknown {
  if (!cell) return "";
  if (cell.t === "e") return utils.format_cell(cell) || "#VALUE!";
  if (cell.f && (cell.t === "z" || cell.v === undefined)) return "#NOT CALCULATED";
  return cell.t === "z" ? "" : (cell.v ?? "");
}

function* rowsOf(sheet: WorkSheet, name: string): Generator<unknown[]> {
  const data = (sheet["!data"] ?? []) as (CellObject[] | undefined)[];
  const filled = (cell: CellObject | undefined): boolean => valueOf(cell) !== "";
  const width = data.reduce((widest, row) => Math.max(widest, (row?.findLastIndex(filled) ?? -1) + 1), 0);
  requireAtMost(width, MAX_COLUMNS, `The sheet "${name}"`, "columns");
  const height = data.findLastIndex((row) => row?.some(filled)) + 1;
  const blank = Array<unknown>(width).fill("");
  for (let i = 0; i < height; i++) {
    const row = data[i];
    yield row ? blank.map((_, column) => valueOf(row[column])) : blank;
  }
}

function shownRowsOf(sheet: WorkSheet, name: string): Iterable<unknown[]> {
  const merges = (sheet["!merges"] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  return merges.length > 0 ? withMergesFilled([...rowsOf(sheet, name)], merges) : rowsOf(sheet, name);
}

/** The values of an xlsx or xls file. */
export function workbookSheets(source: ByteSource, zipped: boolean): Sheet[] {
  try {
    const bytes = source.bytes();
    if (zipped) requireAtMost(unpackedBytes(bytes) / 1e6, MAX_UNPACKED_MB, `${source.name}, unpacked,`, "MB");
    const book = read(bytes, {
      type: "array",
      dense: true,
      raw: true,
      sheetStubs: true,
      cellHTML: false,
      cellText: false,
    });
    return book.SheetNames.map((name, i) => ({
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
      rows: () => shownRowsOf(book.Sheets[name] ?? {}, name),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(
      `${source.name} cannot be read as a workbook (${reason}). It may be damaged, or locked with a password.`,
    );
  }
}
