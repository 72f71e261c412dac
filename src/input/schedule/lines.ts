import { addTo } from "../../core/lists";
import { lineTitle } from "../../core/model/member";
import { consecutive } from "../../core/sequences";
import type { SupportCondition } from "../../core/standards/is456/22.2-effective-span";
import type { Line } from "../beam-table";

// Which rows are the spans of one beam.

/** With what the other rows of its name say about it. */
export interface ScheduleLine extends Line {
  /** Every row of the storey that has the name, whatever its Support. */
  namesakes?: readonly number[];
  /** Those rows, in the runs that can each be one beam. */
  runs?: readonly LineRow[][];
  /** A span of this name that has no storey, where other rows have. */
  unplaced?: number;
  /** A cantilever of this name that is joined to none of the other spans that have it. */
  loose?: number;
  /** Its rows say that it has other spans than these. */
  incomplete?: boolean;
}

export interface LineRow {
  row: number;
  /** The same for the rows of one storey with one name. */
  key: string;
  name: string;
  /** A written design has no blank rows, and says instead which line of that name the row is in. */
  part: string;
  spanNo?: readonly [place: number, count: number];
  /** Null where it is blank. One that cannot be read counts as continuous, so that its error reaches the line. */
  support: SupportCondition | null;
  /** In a schedule with no storeys, titles and blank rows may part them. This counts those above it. */
  block?: number;
  /** It has no storey, and other rows have. */
  lacksStorey?: boolean;
}

function joins({ support }: LineRow): boolean {
  return support === "continuous" || support === "cantilever";
}

function isContinuous(run: readonly LineRow[]): boolean {
  return run.some(({ support }) => support === "continuous");
}

/** The line of each row that has a name. A row with another Support, or the end of a block, ends a line. */
export function linesOf(named: readonly LineRow[]): Map<number, ScheduleLine> {
  const groups = new Map<string, LineRow[]>();
  for (const entry of named) addTo(groups, entry.key, entry);
  const unplaced = new Map<string, number>();
  for (const entry of named.toReversed())
    if (entry.lacksStorey && joins(entry)) unplaced.set(entry.name.toLowerCase(), entry.row);
  const lines = new Map<number, ScheduleLine>();
  for (const group of groups.values()) {
    if (group.every(({ spanNo }) => spanNo))
      group.sort((a, b) => Number(a.part) - Number(b.part) || Number(a.spanNo?.[0]) - Number(b.spanNo?.[0]));
    const runs = consecutive(
      group,
      (entry, [first]) => joins(entry) && joins(first) && entry.block === first.block && entry.part === first.part,
    );
    const namesakes = group.map(({ row }) => row);
    const loose = group.some(({ support }) => support !== "cantilever")
      ? runs.find((run) => run.every(({ support }) => support === "cantilever"))?.[0].row
      : undefined;
    let count = 0;
    for (const run of runs) {
      const rows = run.map(({ row }) => row);
      const [{ name }] = run;
      const incomplete =
        run.some(({ spanNo }) => spanNo) && run.some(({ spanNo }, i) => spanNo?.join() !== `${i + 1},${run.length}`);
      const line: ScheduleLine | null =
        run.length > 1 && isContinuous(run)
          ? { name, rows, part: ++count > 1 ? count : undefined, namesakes, runs, loose, incomplete }
          : null;
      if (line) line.unplaced = unplaced.get(name.toLowerCase());
      for (const row of rows) lines.set(row, line ?? { name: "", rows: [row], namesakes, loose });
    }
  }
  return lines;
}

/** A row that parts spans of the same name, so that it is doubtful which of them are one beam. */
export function partingRow({ runs = [] }: ScheduleLine): number | undefined {
  const [first, last] = [runs.findIndex(isContinuous), runs.findLastIndex(isContinuous)];
  return last > first && !joins(runs[first + 1][0]) ? runs[first + 1][0].row : undefined;
}

/** Why the rows of a line may be of several storeys, and the row that shows it. A blank may be Excel's 0, so it repeats nothing. */
export function storeyDoubt({ name, rows, runs = [], unplaced }: ScheduleLine): { row: number; why: string } | null {
  const risk = `so ${lineTitle(name)} could join spans of different storeys`;
  if (unplaced !== undefined)
    return { row: unplaced, why: `Story is blank or 0, ${risk}: give every row its storey, such as G or L1.` };
  const resumed =
    runs[0]?.[0].block === undefined ? undefined : rows.find((row, i) => i > 0 && row !== rows[i - 1] + 1);
  const why = `other beams lie before this span, ${risk}: add a Story column, or keep the rows of a line together.`;
  return resumed === undefined ? null : { row: resumed, why };
}
