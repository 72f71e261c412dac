import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { InputError } from "../core/errors";
import { csvText } from "../files/csv";
import type { OutputSheet } from "../files/write-workbook";
import type { OutputCell } from "../notation/cell";

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return resolve(first) === resolve(second) || Boolean(a && b && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev);
}

/** Refuses, before any work is done, a path that cannot or must not be written. */
export function requireWritable(path: string, extensions: string[], input: string): void {
  if (isSameFile(path, input))
    throw new InputError(`${path} is the input file, which is never written over. Choose another name.`);
  if (!extensions.includes(extname(path).toLowerCase()))
    throw new InputError(`${path} must end in ${extensions.join(" or ")}.`);
  if (!statSync(dirname(resolve(path)), { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`The folder of ${path} does not exist.`);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`${path} is a folder.`);
}

const ROWS_OF_A_SHEET = 1_048_576;

export async function workbookFile(path: string, sheets: OutputSheet[]): Promise<OutputFile> {
  for (const { name, rows } of sheets)
    if (rows.length > ROWS_OF_A_SHEET)
      throw new InputError(
        `The sheet "${name}" would have ${rows.length} rows, more than Excel holds. Split the input.`,
      );
  const { xlsxBlob } = await import("../files/write-workbook");
  return { path, content: new Uint8Array(await (await xlsxBlob(sheets)).arrayBuffer()) };
}

export async function tableFile(path: string, rows: OutputCell[][], sheet: string): Promise<OutputFile> {
  const extension = extname(path).toLowerCase();
  return extension === ".xlsx"
    ? workbookFile(path, [{ name: sheet, rows }])
    : { path, content: csvText(rows, extension === ".tsv" ? "\t" : ",") };
}

/** Each file is written beside its place and then moved there, so none is ever left in part. */
export function writeWhole(files: OutputFile[]): void {
  const draftOf = (path: string): string => `${path}.${process.pid}.part`;
  let current = "";
  try {
    for (const { path, content } of files) writeFileSync(draftOf((current = path)), content);
    for (const { path } of files) renameSync(draftOf((current = path)), path);
  } catch (error) {
    for (const { path } of files) rmSync(draftOf(path), { force: true });
    throw new InputError(
      `${current} could not be written (${(error as NodeJS.ErrnoException).code}). Close it if it is open in Excel, and check the folder's permissions and space.`,
    );
  }
}
