import { InputError } from "../../core/errors";
import { addTo } from "../../core/lists";
import type { Beam } from "../../core/model/member";
import type { SupportCondition } from "../../core/standards/is456/22.2-effective-span";

// Which rows are the spans of one beam.

export interface Line {
  /** Empty for a beam that stands alone. */
  name: string;
  /** From left to right. */
  rows: readonly number[];
  /** Every row of the storey that has the name, whatever its Support. */
  namesakes?: readonly number[];
  /** Those rows, in the runs that can each be one beam. */
  runs?: readonly LineRow[][];
  /** A span of this name that has no storey, where other rows have. */
  unplaced?: number;
  /** A cantilever of this name that is joined to none of the other spans that have it. */
  loose?: number;
}

export interface LineRow {
  row: number;
  /** The same for the rows of one storey with one name. */
  key: string;
  name: string;
  /** Null where it is blank. One that cannot be read counts as continuous, so that its error reaches the line. */
  support: SupportCondition | null;
  /** In a schedule with no storeys, titles and blank rows may part them. This counts those above it. */
  block?: number;
  /** It has no storey, and other rows have. */
  lacksStorey?: boolean;
}

export function joins({ support }: LineRow): boolean {
  return support === "continuous" || support === "cantilever";
}

export function isContinuous(run: readonly LineRow[]): boolean {
  return run.some(({ support }) => support === "continuous");
}

/** The line of each row that has a name. A row with another Support, or the end of a block, ends a line. */
export function linesOf(named: readonly LineRow[]): Map<number, Line> {
  const groups = new Map<string, LineRow[]>();
  for (const entry of named) addTo(groups, entry.key, entry);
  const unplaced = new Map<string, number>();
  for (const entry of named.toReversed())
    if (entry.lacksStorey && joins(entry)) unplaced.set(entry.name.toLowerCase(), entry.row);
  const lines = new Map<number, Line>();
  for (const group of groups.values()) {
    const runs: LineRow[][] = [];
    group.forEach((entry, i) => {
      if (i > 0 && joins(entry) && joins(group[i - 1]) && entry.block === group[i - 1].block) runs.at(-1)?.push(entry);
      else runs.push([entry]);
    });
    const namesakes = group.map(({ row }) => row);
    const loose = group.some(({ support }) => support !== "cantilever")
      ? runs.find((run) => run.every(({ support }) => support === "cantilever"))?.[0].row
      : undefined;
    for (const run of runs) {
      const rows = run.map(({ row }) => row);
      const [{ name }] = run;
      const line =
        run.length > 1 && isContinuous(run)
          ? { name, rows, namesakes, runs, loose, unplaced: unplaced.get(name.toLowerCase()) }
          : null;
      for (const row of rows) lines.set(row, line ?? { name: "", rows: [row], namesakes, loose });
    }
  }
  return lines;
}

/** An error that names the row at fault, where it does not do so already. */
export function inRow(error: unknown, place: string): unknown {
  if (error instanceof InputError && !/^(?:Row|Column) /.test(error.message))
    error.message = `${place}: ${error.message}`;
  return error;
}

export function hasPoints({ pointDead, pointImposed }: Beam): boolean {
  return !!(pointDead ?? pointImposed);
}

/** Whether a beam that stands alone has anything that may call for an analysis. */
export function mayNeedAnalysis(beam: Beam): boolean {
  return !!beam.options.ends || beam.options.reanalyse || hasPoints(beam);
}
