import { type CellRef, InputError } from "../core/errors";

export type Grid = readonly (readonly unknown[])[];
export type OutputCell = string | number;

const MAX_CELL_LENGTH = 2000;

/** A value that a reader refuses. It says what was expected; the caller knows the place. */
export class Unreadable extends Error {}

export function expected(what: string): never {
  throw new Unreadable(`expected ${what}`);
}

/** Excel hands over an empty cell as 0, null or "", by platform. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string")
    return value === "" || ((value.charCodeAt(0) <= 32 || value.charCodeAt(0) > 126) && tidy(value) === "");
  return value === 0 || value === null || value === undefined;
}

const NOTHING = /^(?:[-‐-―−_]+|nil|none|n\/?a|n\.a\.?|0)$/i;

/** Blank, or a way of typing that there is none. */
export function isNothing(value: unknown): boolean {
  return isBlank(value) || (typeof value === "string" && NOTHING.test(tidy(value)));
}

/** Says in a word that there is none, where a dash may only fill a gap. */
export function saysNone(value: unknown): boolean {
  return typeof value === "string" && /^\s*(?:nil|none)\s*$/i.test(value);
}

/** What is typed for φ or Ø, from any script or the Symbol font. Beside a letter of its own script it is part of a word. */
const LIKE_PHI =
  /(?<![\u0370-\u058f])[ϕɸᶲᵠᵩⱷфⲫփჶǿᴓɵөѳθ∅⌀⍉⊘⦰\uf046\uf066\uf06a\uf0c6𝚽𝛗𝛟𝛷𝜑𝜙𝜱𝝋𝝓𝝫𝞅𝞍𝞥𝞿𝟇](?![\u0370-\u058f])/giu;

/** Without invisible characters, and with one kind of space, dash, quote and φ. Line breaks stay. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text) || !/[^ -~]|^ | $| {2}|''/.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff\u00ad]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\r\n?/g, "\n")
    .replace(/[^\S\n]+/g, " ")
    .replace(/[‐-―−]/g, "-")
    .replace(/[“”″]|''/g, '"')
    .replace(/[‘’′]/g, "'")
    .replace(LIKE_PHI, "φ")
    .trim();
}

/** What a cell shows. An error cell arrives as an object with a code. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (isBlank(value)) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const code = (value as { code?: unknown }).code;
  return typeof code === "string" ? code : "#VALUE!";
}

/** The text of a cell that must hold text or a number. */
export function readableText(value: unknown, what: string): string {
  if (typeof value !== "string" && typeof value !== "number") expected(what);
  const text = String(value);
  if (text.length > MAX_CELL_LENGTH) expected(`at most ${MAX_CELL_LENGTH} characters`);
  return tidy(text);
}

export function quoted(value: unknown): string {
  if (value === 0) return "blank or 0";
  if (isBlank(value)) return "blank";
  const text = textOf(value).replace(/\s+/g, " ");
  return typeof value === "string" ? `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"` : text;
}

/** Turns a reader's refusal into an error that names the place and the value. */
export function located(error: unknown, place: string, value: unknown, cell: CellRef | null = null): unknown {
  return error instanceof Unreadable ? new InputError(`${place} is ${quoted(value)}: ${error.message}.`, cell) : error;
}

/** 0 is A. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** How an error names a row, or the column of a beam where the beams lie across. */
export function placeText({ sheet, row, column = 1 }: CellRef): string {
  return `${row ? `Row ${row}` : `Column ${columnLetters(column - 1)}`}${sheet && ` of "${sheet}"`}`;
}

/** An error that names this place, unless it names one already. */
export function atPlace(error: InputError, place: CellRef): InputError {
  return error.cell ? error : new InputError(`${placeText(place)}: ${error.message}`, place);
}

/** How an error names a cell. `firstColumn` is where its table starts on the sheet. */
export function cellPlace(
  row: string,
  column: { index: number; heading: string; sheetRow?: number },
  firstColumn: number,
): string {
  return `${row}, ${column.sheetRow ? `row ${column.sheetRow}` : `column ${columnLetters(firstColumn + column.index)}`} (${column.heading || "no heading"})`;
}

/** That cell. Where the beams lie across, a column of the table is a row of the sheet. */
export function cellIn(beam: CellRef, column: { index: number; sheetRow?: number }, firstColumn: number): CellRef {
  return column.sheetRow ? { ...beam, row: column.sheetRow } : { ...beam, column: firstColumn + column.index + 1 };
}
