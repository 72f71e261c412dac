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
export function tableLines(headings: string[], rows: OutputCell[][]): string[] {
  const columns = headings.flatMap((heading, i) => {
    const texts = rows.map((row) => cellText(row[i], heading));
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    const numeric = rows.some((row) => typeof row[i] === "number");
    const pad = (text: string): string =>
      numeric
        ? text.padStart(Math.max(width, heading.length))
        : text.padEnd(Math.min(40, Math.max(width, heading.length)));
    return width > 0 ? [[heading, ...texts].map(pad)] : [];
  });
  return columns.length === 0
    ? []
    : columns[0].map((_, row) =>
        columns
          .map((column) => column[row])
          .join("  ")
          .trimEnd(),
      );
}
