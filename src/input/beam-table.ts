// What a reader offers, whether it reads a schedule or an analysis program's export.
import { InputError, type CellRef } from "../core/errors";
import type { SpanLoad } from "../core/model/loads";
import type { Member, Span } from "../core/model/member";
import type { Support } from "../core/model/support";
import type { Mm, Share } from "../core/model/units";
import { quoted, tidy } from "../notation/cell";
import { marksIn } from "../notation/marks";
import type { Settings } from "./options";

export type Job = "check" | "design";

/** The rows that describe one member. */
export interface Line {
  /** Empty for a beam that stands alone. */
  name: string;
  /** From left to right. */
  rows: readonly number[];
  /** It is the second or a later line of its storey with this name. */
  part?: number;
  /** Its rows are not spans, but the pieces in which one span is drawn: the span's mark, and each piece's share of it. */
  joined?: { mark: string; shares: readonly Share[] };
}

/** One row, with no regard to the others of its line. */
export interface RowReading {
  span: Span;
  loads: SpanLoad[];
  /** What `offsets=` or an export's joints say of the supports at its two ends. */
  supports: readonly SupportAtEnd[] | undefined;
  /** What the row's message should say about how it was read. */
  notes: string[];
}

export interface SupportAtEnd {
  /** From the end of the span. */
  face: Mm | null;
  on: Support["on"];
}

/** From the options or an export's end offsets, where 0 is not known. */
export function supportsWith({ offsets, hangs }: Pick<Settings, "offsets" | "hangs">): SupportAtEnd[] | undefined {
  if (!offsets?.some(Boolean) && !hangs) return undefined;
  return ["left", "right"].map((end, i) => ({
    face: offsets?.[i] || null,
    on: hangs === end || hangs === "both" ? "beam" : null,
  }));
}

/** Other cells to try in one row. */
export interface RowEdit {
  row: number;
  cells: readonly unknown[];
}

/** A member with the notes on each of its spans; or for each span, why the member cannot be read. */
export type MemberReading = { member: Member; notes: string[][] } | { errors: InputError[] };

/** Each row stands for a beam, and gets a result. It is named by a number that only its table understands. */
export interface BeamTable {
  readonly job: Job;
  readonly optionsText: string;
  /** Its results have left, mid and right zones. */
  readonly zoned: boolean;
  readonly rows: readonly number[];
  markAt(row: number): string;
  storyAt(row: number): string;
  placeAt(row: number): CellRef;
  rowNumber(row: number): number;
  settingsAt(row: number): Settings;
  lineAt(row: number): Line;
  /** `atTip` says that the row has the free end of its line. Throws an `InputError` that names the fault. */
  readRow(row: number, atTip?: boolean, cells?: readonly unknown[]): RowReading;
  memberAt(row: number, edit?: RowEdit): MemberReading;
  /** Why the row may not pass although it could be read; empty where there is no doubt. */
  doubtAt(row: number): string;
  /** Why its bars can have no lengths; empty where they can. */
  doubtOnLengthsAt?(row: number): string;
  /** The row is that of a design that failed, as `DESIGN` wrote it. */
  failedAt?(row: number): boolean;
}

/** The first row of each span. */
export function spanRows({ rows, joined }: Line): readonly number[] {
  return joined ? rows.slice(0, 1) : rows;
}

/** The row of a mark, which may be one of a group, `Story/Mark` or `row 7`. */
export function rowOf(table: BeamTable, wanted: string): number {
  const name = tidy(wanted).toLowerCase();
  const names = (row: number): string[] => {
    const marks = [tidy(table.markAt(row)), ...marksIn(table.markAt(row))];
    return [...marks, ...marks.map((mark) => `${table.storyAt(row)}/${mark}`), `row ${table.rowNumber(row)}`];
  };
  const rows = table.rows.filter((row) => names(row).some((candidate) => candidate.toLowerCase() === name));
  if (rows.length === 1) return rows[0];
  if (rows.length === 0) throw new InputError(`mark is ${quoted(wanted)}: the schedule has no such beam.`);
  const distinct = new Set(rows.map((row) => table.storyAt(row))).size === rows.length;
  const choices = rows
    .slice(0, 6)
    .map((row) => (distinct ? `"${table.storyAt(row)}/${wanted}"` : `"row ${table.rowNumber(row)}"`));
  throw new InputError(
    `mark is ${quoted(wanted)}: ${rows.length} beams have it. Write one of ${choices.join(", ")}${rows.length > 6 ? ", …" : ""}.`,
  );
}
