import type { IWorkbookData } from "@univerjs/presets";
import { csvText } from "../files/csv";
import { sheetsOf } from "../files/sheets";
import { sourceOfBytes, type Sheet } from "../files/source";
import { xlsxBlob } from "../files/write-workbook";
import { rowsWithinLimit } from "../input/limits";
import { textOf, type OutputCell } from "../notation/cell";
import { download } from "../taskpane/download";
import { sheetData } from "./cells";
import { UniverWorkbook } from "./univer-workbook";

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

/** The values of a user's file as a workbook. */
export async function openFile(file: File): Promise<Partial<IWorkbookData>> {
  const sheets = await sheetsOf(sourceOfBytes(file.name, new Uint8Array(await file.arrayBuffer())));
  const ordered = [...sheets.filter(({ hidden }) => !hidden), ...sheets.filter(({ hidden }) => hidden)];
  const data = ordered.map(
    (sheet, i) => [`sheet${i}`, sheetData(`sheet${i}`, sheet.name || "Schedule", cellsOf(sheet, file.name))] as const,
  );
  return {
    name: file.name.replace(/\.\w+$/, ""),
    sheetOrder: data.map(([id]) => id),
    sheets: Object.fromEntries(data),
  };
}

/** Saves values, as a formula written outside Excel would show #NAME? there. */
export async function saveFile(workbook: UniverWorkbook, form: "xlsx" | "csv"): Promise<void> {
  const rowsOf = async (sheet: string): Promise<OutputCell[][]> => {
    const area = await workbook.usedArea(sheet);
    return (area ? await workbook.values(area) : []).map((row) => row.map((value) => cellOf(value, false)));
  };
  const name = `${workbook.book.getName()} results.${form}`;
  if (form === "csv")
    return download(name, new Blob([csvText(await rowsOf((await workbook.selection()).sheet))], { type: "text/csv" }));
  download(
    name,
    await xlsxBlob(
      await Promise.all(
        (await workbook.sheets()).map(async ({ id, name: sheetName }) => ({ name: sheetName, rows: await rowsOf(id) })),
      ),
    ),
  );
}
