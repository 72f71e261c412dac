import { accessSync, lstatSync, readlinkSync, realpathSync, renameSync, rmSync, statSync, type Stats } from "node:fs";
import { chmod, chown, constants, unlink, writeFile } from "node:fs/promises";
import { basename, dirname, extname, join, resolve } from "node:path";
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

/** The file at the end of any symbolic links. It need not exist yet. */
function linkedFile(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? linkedFile(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

/** The file that is now at this path, if any. Throws if it must not be replaced. */
function replaceable(path: string): Stats | undefined {
  const old = statSync(path, { throwIfNoEntry: false });
  if (!old) return undefined;
  if (!old.isFile()) throw new InputError(`${path} is ${old.isDirectory() ? "a folder" : "not an ordinary file"}.`);
  const readOnly = new InputError(`${path} is read-only. Choose another name, or allow writing to it.`);
  // An administrator has access to every file, so the mode is tested too.
  if ((old.mode & 0o222) === 0) throw readOnly;
  try {
    accessSync(path, constants.W_OK);
  } catch {
    throw readOnly;
  }
  return old;
}

/** Refuses, before any work is done, a path that cannot or must not be written. */
export function requireWritable(path: string, extensions: string[], input: string): void {
  if (isSameFile(path, input))
    throw new InputError(`${path} is the input file, which is never written over. Choose another name.`);
  if (!extensions.includes(extname(path).toLowerCase()))
    throw new InputError(`${path} must end in ${extensions.join(" or ")}.`);
  if (!statSync(dirname(resolve(path)), { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`The folder of ${path} does not exist.`);
  replaceable(path);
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

const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** An output file, and the two temporary names beside it for its new and its old content. */
interface Replacement extends OutputFile {
  target: string;
  draft: string;
  backup: string;
  old: Stats | undefined;
}

function replacementOf(file: OutputFile, index: number): Replacement {
  const target = linkedFile(file.path);
  const temporary = join(dirname(target), `.beamsheet-${process.pid}-${index}`);
  return { ...file, target, draft: `${temporary}.part`, backup: `${temporary}.old`, old: replaceable(file.path) };
}

function failure(path: string, error: unknown): InputError {
  return new InputError(
    `${path} could not be written (${(error as NodeJS.ErrnoException).code}). Close it if it is open in Excel, and check the folder's permissions and space.`,
  );
}

async function writeDraft({ path, content, draft, old }: Replacement): Promise<void> {
  try {
    await writeFile(draft, content, { mode: old?.mode });
    if (!old) return;
    // Only an administrator may set the owner, and some file systems have no group or mode.
    await chown(draft, old.uid, old.gid)
      .catch(() => chown(draft, -1, old.gid))
      .catch(() => undefined);
    await chmod(draft, old.mode).catch(() => undefined);
  } catch (error) {
    throw failure(path, error);
  }
}

/** Moves every draft to its place. If one cannot be moved, the old files are put back. */
function moveIntoPlace(replacements: Replacement[]): void {
  const moved: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moved.push([from, to]);
  };
  for (const { path, target, draft, backup, old } of replacements) {
    try {
      if (old) move(target, backup);
      move(draft, target);
    } catch (error) {
      for (const [from, to] of moved.reverse()) renameSync(to, from);
      throw failure(path, error);
    }
  }
  for (const { backup } of replacements) rmSync(backup, { force: true });
}

/** Writes all the files or none. A file keeps its permissions, and a symbolic link still leads to it. */
export async function writeWhole(files: OutputFile[]): Promise<void> {
  const replacements = files.map(replacementOf);
  const twice = replacements.find(({ target }, i) => replacements.findIndex((other) => other.target === target) < i);
  if (twice) throw new InputError(`${twice.path} is the same file as another output. Choose another name.`);
  // Ctrl+C is held back until the drafts have been removed.
  let interruption: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (interruption = signal);
  for (const signal of INTERRUPTIONS) process.on(signal, hold);
  try {
    for (const replacement of replacements) if (!interruption) await writeDraft(replacement);
    if (!interruption) moveIntoPlace(replacements);
  } finally {
    await Promise.allSettled(replacements.map(({ draft }) => unlink(draft)));
    for (const signal of INTERRUPTIONS) process.off(signal, hold);
    if (interruption) process.kill(process.pid, interruption);
  }
}
