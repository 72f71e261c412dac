import { fstatSync, writeFileSync } from "node:fs";
import { addTo, someOf } from "../core/lists";
import type { OutputCell } from "../notation/cell";
import { utilisationText } from "../output/results/status";

/** A cell's text on one line, with nothing that could drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

function cellText(cell: OutputCell, heading: string): string {
  if (typeof cell === "string") return printable(cell);
  return heading === "Utilisation" ? utilisationText(cell) : Number.isInteger(cell) ? String(cell) : cell.toFixed(2);
}

/** Aligned columns, figures to the right. A column with nothing in it is left out. */
export function tableLines([headings, ...rows]: OutputCell[][]): string[] {
  const columns = headings.map(String).flatMap((heading, i) => {
    const texts = rows.map((row) => cellText(row[i], heading));
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), heading.length);
    const numeric = rows.some((row) => typeof row[i] === "number");
    const pad = (text: string): string => (numeric ? text.padStart(width) : text.padEnd(Math.min(40, width)));
    return texts.some(Boolean) ? [[heading, ...texts].map(pad)] : [];
  });
  const lineAt = (row: number): string => columns.map((column) => column[row]).join("  ");
  return (columns[0] ?? []).map((_, row) => lineAt(row).trimEnd());
}

/** A failure is reported as the stream's "error" event. */
export function writeTo(stream: NodeJS.WriteStream & { fd: number }, text: string): void {
  try {
    // Node's own stream does not notice when a full disk takes only a part of the text.
    if (fstatSync(stream.fd).isFile()) writeFileSync(stream.fd, text);
    else stream.write(text);
  } catch (error) {
    stream.emit("error", error);
  }
}

export function print(lines: string[]): void {
  writeTo(process.stdout, `${lines.join("\n")}\n`);
}

/** With a blank line between them. Empty lines and empty blocks are left out. */
export function printBlocks(...blocks: string[][]): void {
  print(
    blocks
      .map((block) => block.filter(Boolean).map(printable))
      .filter((block) => block.length > 0)
      .flatMap((block, i) => (i ? ["", ...block] : block)),
  );
}

/** A JSON array, with one object on each line. */
export function printObjects([columns, ...rows]: OutputCell[][]): void {
  const objects = rows.map((row) => JSON.stringify(Object.fromEntries(columns.map((name, i) => [name, row[i]]))));
  print(["[", objects.join(",\n"), "]"]);
}

/** Each message once, after the beams that have it. */
export class Messages {
  private readonly beams = new Map<string, string[]>();

  add(beam: string, message: string): void {
    if (message) addTo(this.beams, message, beam);
  }

  get lines(): string[] {
    return [...this.beams].map(([message, beams]) => `${someOf(beams)}: ${message}`);
  }
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) writeTo(process.stderr, `${printable(warning)}\n`);
}
