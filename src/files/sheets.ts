import { InputError } from "../core/errors";
import { requireAtMost } from "../input/limits";
import { csvSheet } from "./csv";
import { firstOf, type ByteSource, type Sheet } from "./source";

const MAX_WORKBOOK_MB = 100;
const MAX_TEXT_MB = 500;

/** The sheets of a file, which is known by its first bytes and not by its name. */
export async function sheetsOf(source: ByteSource): Promise<Sheet[]> {
  if (source.size === 0) throw new InputError(`${source.name} is empty.`);
  const [first, second, third] = firstOf(source.chunks(), 1)[0];
  const zipped = first === 0x50 && second === 0x4b && third < 9;
  const isWorkbook = zipped || (first === 0xd0 && second === 0xcf);
  requireAtMost(source.size / 1e6, isWorkbook ? MAX_WORKBOOK_MB : MAX_TEXT_MB, source.name, "MB");
  return isWorkbook ? (await import("./read-workbook")).workbookSheets(source, zipped) : [csvSheet(source)];
}
