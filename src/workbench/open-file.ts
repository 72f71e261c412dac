import type { IWorkbookData } from "@univerjs/presets";
import { sheetsOf } from "../files/sheets";
import { sourceOfBytes, type Sheet } from "../files/source";
import { rowsWithinLimit } from "../input/limits";
import { textOf, type OutputCell } from "../notation/cell";
import { sheetData } from "./cells";
import { parseRecord, RECORD_SHEET, restoredSheet, type FileRecord } from "./file-record";

/** A plain figure in a text file becomes a number. One such as 1.250 or 007 stays text, for the reader to judge. */
function cellOf(value: unknown, fromText: boolean): OutputCell {
  if (typeof value === "number") return value;
  const text = textOf(value);
  return fromText && String(Number(text)) === text && /^-?\d/.test(text) && !/\.\d{3}$/.test(text)
    ? Number(text)
    : text;
}

function cellsOf(sheet: Sheet, file: string): OutputCell[][] {
  return rowsWithinLimit(sheet.rows(), file).map((row) => row.map((value) => cellOf(value, sheet.name === "")));
}

interface Opened {
  data: Partial<IWorkbookData>;
  /** What could not be brought back; else empty. */
  warning: string;
}

function bookOf(name: string, sheets: { name: string; values: OutputCell[][] }[], record?: FileRecord): Opened {
  const saved = record?.sheets ?? [];
  const gone = saved.filter((entry) => !sheets.some((sheet) => sheet.name === entry.name));
  const goneNames = gone.map((entry) => entry.name);
  const restored = sheets.map((sheet) => {
    const entry = saved.find((candidate) => candidate.name === sheet.name);
    return entry
      ? restoredSheet(entry, sheet.values, goneNames)
      : { data: sheetData(crypto.randomUUID(), sheet.name || "Schedule", sheet.values), left: 0 };
  });
  const byId = restored.map(({ data }) => [data.id as string, data] as const);
  const left = restored.reduce((sum, sheet) => sum + sheet.left, 0);
  const warnings = [
    left > 0 &&
      `The file was changed elsewhere, so ${left === 1 ? "1 formula opens as its value" : `${left} formulas open as their values`}, which will not follow your edits.`,
    ...goneNames.map(
      (sheet) => `The sheet "${sheet}" was renamed or deleted, so its formulas and options are not restored.`,
    ),
  ];
  return {
    data: { ...record?.book, name, sheetOrder: byId.map(([id]) => id), sheets: Object.fromEntries(byId) },
    warning: warnings.filter(Boolean).join(" "),
  };
}

/** A user's file as a workbook: its values, and all that the workbench saved with them. */
export async function openFile(file: File): Promise<Opened> {
  const all = await sheetsOf(sourceOfBytes(file.name, new Uint8Array(await file.arrayBuffer())));
  const record = all.find(({ name }) => name === RECORD_SHEET);
  const sheets = all
    .filter((sheet) => sheet !== record)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden))
    .map((sheet) => ({ name: sheet.name, values: cellsOf(sheet, file.name) }));
  const name = file.name.replace(/\.\w+$/, "");
  if (!record) return bookOf(name, sheets);
  try {
    return bookOf(name, sheets, parseRecord([...record.rows()]));
  } catch {
    const warning = "Its formulas and options are damaged, or from a newer Beamsheet, so only its values open.";
    return { ...bookOf(name, sheets), warning };
  }
}
