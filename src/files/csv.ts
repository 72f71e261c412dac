import Papa from "papaparse";
import { InputError } from "../core/errors";
import { understoodCount } from "../input/headings/heading-rows";
import { MAX_COLUMNS, MAX_TITLE_ROWS, requireAtMost } from "../input/limits";
import type { OutputCell } from "../notation/cell";
import { decode, encodingOf } from "./decode";
import { firstOf, type ByteSource, type Sheet } from "./source";

const SEPARATORS = [",", ";", "\t", "|"];
const LONGEST_ROW = 1_000_000;
/** Text that a spreadsheet would take for a formula, a date (`1-2`, `MAR1`, `1-Feb`), a time, or a number (`007`, `1E2`). */
const CHANGED_ON_OPENING =
  /^[=+\-@\t\r]|^(?:\d+(?:(?: ?[-/:] ?\d+){1,2}|e\d+)|0\d+|(?=.*\d)\d*[- /]?(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[- /]?\d*)$/i;

/** Titles and decimal commas mislead a count of separators, so take the one that yields the most headings. */
function separatorOf(head: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(head, { delimiter, newline: "\n", preview: 2 * MAX_TITLE_ROWS }).data;
    return Math.max(0, ...rows.map(understoodCount));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** Takes off the apostrophe that `csvText` puts on. */
function unguarded(row: string[]): string[] {
  return row.map((cell) => (cell[0] === "'" && CHANGED_ON_OPENING.test(cell.slice(1)) ? cell.slice(1) : cell));
}

/** Where the last row starts, which holds these cells. */
function startOfLastRow(text: string, cells: string[]): number {
  let start = text.length;
  for (let lines = cells.join("").split("\n").length; lines > 0; lines--)
    start = start > 0 ? text.lastIndexOf("\n", start - 1) : -1;
  return start + 1;
}

function* rowsOf(source: ByteSource, encoding: string, delimiter: string): Generator<string[]> {
  let pending = "";
  let done = 0;
  function* parse(last: boolean): Generator<string[]> {
    const { data, errors } = Papa.parse<string[]>(pending, { delimiter, newline: "\n" });
    const guarded = pending.includes("'");
    // The last row may go on in the next piece, and is read again with it.
    const unfinished = (!last && data.pop()) || [];
    pending = last ? "" : pending.slice(startOfLastRow(pending, unfinished));
    const broken = errors.find((error) => (error.row ?? 0) < data.length);
    if (broken || pending.length > LONGEST_ROW) {
      const place = `Row ${done + (broken?.row ?? data.length) + 1} of ${source.name}`;
      if (!broken) requireAtMost(unfinished.length, MAX_COLUMNS, place, "columns");
      if (errors.length === 0) requireAtMost(pending.length, LONGEST_ROW, place, "characters");
      throw new InputError(`${place} has a quote that is not closed. Inside quotes, write an inch mark twice.`);
    }
    done += data.length;
    for (const row of data) yield guarded ? unguarded(row) : row;
  }
  for (const text of decode(source, encoding)) {
    pending += text;
    yield* parse(false);
  }
  if (pending) yield* parse(true);
}

/** Separated text as a sheet that is read as it is gone through. */
export function csvSheet(source: ByteSource): Sheet {
  const encoding = encodingOf(source);
  const head = firstOf(decode(source, encoding), 1)[0];
  const delimiter = /^"?sep=(.)/.exec(head)?.[1] ?? separatorOf(head);
  return { name: "", hidden: false, rows: () => rowsOf(source, encoding, delimiter) };
}

/** With a byte-order mark, by which Excel knows UTF-8. Text that Excel would change gets an apostrophe. */
export function csvText(rows: OutputCell[][], delimiter = ","): string {
  return `\ufeff${Papa.unparse(rows, { delimiter, escapeFormulae: CHANGED_ON_OPENING })}\r\n`;
}
