import { expected, type Grid } from "./cell";

/** Which decimal mark the rest of the sheet uses. It is asked only about a figure such as 1,250. */
export type DecimalMark = () => "." | "," | "both";

export const DECIMAL_POINT: DecimalMark = () => ".";

const PLAIN = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
// Groups of three, or the Indian groups of two before the last three.
const GROUPED_POINT = /^[-+]?[1-9]\d{0,2}(?:[, ']\d{2,3})*[, ']\d{3}(?:\.\d*)?$/;
const GROUPED_COMMA = /^[-+]?[1-9]\d{0,2}(?:[. ']\d{3})+(?:,\d*)?$/;
const COMMA = /^[-+]?\d*,\d+(?:e[-+]?\d+)?$/i;

/** A number as people type it; NaN for anything else. */
export function parseNumber(typed: string, mark: DecimalMark): number {
  const text = typed
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^([\d.,]+)-$/, "-$1")
    .replace(/^([-+]) /, "$1");
  if (EITHER_WAY.test(text)) {
    const decimal = mark();
    if (decimal === "both")
      expected(
        "a figure that reads one way; this sheet mixes decimal points and decimal commas, so write it without grouping or with four decimals",
      );
    return Number(text.includes(decimal) ? text.replace(",", ".") : text.replace(/[.,]/, ""));
  }
  if (PLAIN.test(text)) return Number(text);
  if (GROUPED_POINT.test(text)) return Number(text.replace(/[, ']/g, ""));
  if (GROUPED_COMMA.test(text)) return Number(text.replace(/[. ']/g, "").replace(",", "."));
  return COMMA.test(text) ? Number(text.replace(",", ".")) : NaN;
}

function shows(mark: string): RegExp {
  return new RegExp(
    `^\\s*[-+]?(?:0[${mark}]\\d+|[\\d.,]*\\d[${mark}](?:\\d{1,2}|\\d{4,})|\\d{4,}[${mark}]\\d+)(?![\\d.,/-])`,
  );
}
const SHOWS_COMMA = shows(",");
const SHOWS_POINT = shows(".");

/** Learns the decimal mark from figures that can be read only one way. */
export class DecimalEvidence {
  private comma = false;
  private point = false;

  add(cell: unknown): void {
    if (typeof cell !== "string") return;
    this.comma ||= cell.includes(",") && SHOWS_COMMA.test(cell);
    this.point ||= cell.includes(".") && SHOWS_POINT.test(cell);
  }

  readonly mark: DecimalMark = () => (this.comma ? (this.point ? "both" : ",") : ".");
}

/** The mark of these columns, found when it is first asked for. */
export function decimalMarkOf(grid: Grid, columns: readonly number[]): DecimalMark {
  let evidence: DecimalEvidence | undefined;
  return () => {
    if (!evidence) {
      evidence = new DecimalEvidence();
      for (const row of grid) for (const column of columns) evidence.add(row[column]);
    }
    return evidence.mark();
  };
}
