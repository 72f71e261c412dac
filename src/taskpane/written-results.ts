// Results that stand in the sheet as plain values, and whether they still hold.
import { Schedule } from "../input/schedule/schedule";
import { textOf, type OutputCell } from "../notation/cell";
import { CHECK_COLUMNS } from "../output/results/result-columns";
import { STATUSES } from "../run/row-result";
import type { Results } from "./listed-beams";
import type { ScheduleSource } from "./load";
import type { SheetCopy } from "./sheet-copy";
import type { Patch } from "./workbook";

/** Rows and columns are the sheet's. */
export interface StaleResults {
  statusColumn: number;
  rows: number[];
  /** What would put them right. */
  patches: Patch[];
}

/** The verdict in a design that was written as values. Its other columns are the inputs of a check. */
const DESIGN_VERDICT = ["Status", "Utilisation", "Governs"];
/** A saved file may keep only the two decimals that the cell shows. */
const ROUNDING = 0.0051;

function agree(written: unknown, fresh: OutputCell): boolean {
  return typeof fresh === "number" ? Math.abs(Number(written) - fresh) < ROUNDING : textOf(written) === fresh;
}

/** Null where the schedule has no results as values, or all of them hold. */
export function staleResults(
  sheet: SheetCopy,
  { part }: ScheduleSource,
  { run: { table: schedule }, beams }: Results,
): StaleResults | null {
  const { area, grid, formulas } = sheet;
  if (!formulas || !(schedule instanceof Schedule) || schedule.job !== "check") return null;
  const top = part.area.row - area.row;
  const heading = top + schedule.headingRows.end - 1;
  const headings = grid[heading] ?? [];
  const left = part.area.column - area.column;
  const isStart = (j: number, names: string[]): boolean =>
    !formulas[heading][j] && names.every((name, k) => headings[j + k] === name);

  const staleIn = (columns: (readonly [string, number])[], isDesign: boolean): StaleResults | null => {
    const places = columns.map(([name, column]) => ({ name, column, from: CHECK_COLUMNS.indexOf(name) }));
    // The wording of a message is no result, and a design words what governs in its own way.
    const compared = places.filter(({ name }) => name !== (isDesign ? "Governs" : "Message"));
    const status = places.find(({ name }) => name === "Status")?.column ?? 0;
    const fresh = new Map(beams.map(({ row, cells }) => [top + row, cells]));
    const hasStatus = (i: number): boolean => STATUSES.some((known) => known === grid[i]?.[status]);
    const rows: number[] = [];
    for (let i = heading + 1; i < top + schedule.grid.length || hasStatus(i); i++) {
      const cells = fresh.get(i);
      if (formulas[i]?.[status] || (isDesign ? grid[i]?.[status] !== "PASS" : !cells && !hasStatus(i))) continue;
      if (!compared.every(({ column, from }) => agree(grid[i]?.[column], cells?.[from] ?? ""))) rows.push(i);
    }
    if (rows.length === 0) return null;
    const patches: Patch[] = [];
    for (const group of isDesign ? places.map((place) => [place]) : [places]) {
      rows.forEach((i, n) => {
        if (rows[n - 1] !== i - 1)
          patches.push({ row: area.row + i, column: area.column + group[0].column, cells: [] });
        patches[patches.length - 1].cells.push(group.map(({ from }) => fresh.get(i)?.[from] ?? ""));
      });
    }
    return { statusColumn: area.column + status, rows: rows.map((i) => area.row + i), patches };
  };

  const beside = headings.findIndex((_, j) => j > left && isStart(j, CHECK_COLUMNS));
  // Results beyond another schedule are that one's.
  if (beside >= 0 && !headings.slice(left + part.area.columns, beside).some((text) => text === "Size" || text === "b"))
    return staleIn(
      CHECK_COLUMNS.map((name, k) => [name, beside + k]),
      false,
    );
  const verdict = DESIGN_VERDICT.map((name) => [name, headings.indexOf(name, left)] as const);
  return isStart(left, ["Mark", "Status"]) && verdict.every(([, j]) => j >= 0) ? staleIn(verdict, true) : null;
}
