import { InputError } from "../core/errors";
import { requireAtMost } from "../input/limits";
import { csvSheet } from "./csv";
import { firstOf, type ByteSource, type Sheet } from "./source";

const MAX_WORKBOOK_MB = 100;
const MAX_TEXT_MB = 500;
/** The first page of STAAD.Pro's output file. */
const STAAD_BANNER = /PAGE NO\. +1\s[^]*\* +STAAD/;

/** STAAD writes printer codes, and titles in the Windows code page, but an editor may have saved the file again. */
function staadEncoding(head: Uint8Array): string | undefined {
  return ["windows-1252", "utf-16le"].find((encoding) =>
    STAAD_BANNER.test(new TextDecoder(encoding).decode(head.subarray(0, 2000))),
  );
}

/** The sheets of a file, which is known by its first bytes and not by its name. */
export async function sheetsOf(source: ByteSource): Promise<Sheet[]> {
  if (source.size === 0) throw new InputError(`${source.name} is empty.`);
  const [head] = firstOf(source.chunks(), 1);
  const [first, second, third] = head;
  const zipped = first === 0x50 && second === 0x4b && third < 9;
  const isWorkbook = zipped || (first === 0xd0 && second === 0xcf);
  requireAtMost(source.size / 1e6, isWorkbook ? MAX_WORKBOOK_MB : MAX_TEXT_MB, source.name, "MB");
  if (isWorkbook) return (await import("./read-workbook")).workbookSheets(source, zipped);
  const encoding = staadEncoding(head);
  return [encoding ? (await import("./anl/anl-sheet")).anlSheet(source, encoding) : csvSheet(source)];
}
