import { FormulaExecutedStateType } from "@univerjs/preset-sheets-core";
import type { Area } from "../taskpane/workbook";

export interface Command {
  id: string;
  params?: unknown;
}

/** Cells by row, then by column. */
type Matrix = Record<number, object | null | undefined>;

const SET_CELLS = "sheet.mutation.set-range-values";
export const CALCULATION = "formula.mutation.set-formula-calculation";
export const CALCULATED = `${CALCULATION}-result`;
/** Widths, heights, number formats and the like change no value. */
const LOOK_ONLY = /^sheet\.mutation\..*(?:col-width|row-height|auto-height|numfmt|frozen|tab-color|gridlines)/;

function boundsOf(sheet: string, matrix: Matrix): Area[] {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (const [row, cells] of Object.entries(matrix))
    for (const column of Object.keys(cells ?? {})) {
      [top, bottom] = [Math.min(top, Number(row)), Math.max(bottom, Number(row))];
      [left, right] = [Math.min(left, Number(column)), Math.max(right, Number(column))];
    }
  return bottom < 0 ? [] : [{ sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 }];
}

/** The cells that a command wrote, as one area or none. */
export function editedAreas({ id, params }: Command): Area[] {
  if (id !== SET_CELLS) return [];
  const { subUnitId, cellValue } = params as { subUnitId: string; cellValue?: Matrix };
  return boundsOf(subUnitId, cellValue ?? {});
}

export function changesWork({ id }: Command): boolean {
  return id.startsWith("sheet.mutation.") || (id.includes("defined-name") && id.includes(".mutation."));
}

/** The areas whose values a command changed. Null stands for anything, as when rows move. */
export function changedAreas(command: Command): (Area | null)[] {
  if (command.id === SET_CELLS) return editedAreas(command);
  return changesWork(command) && !LOOK_ONLY.test(command.id) ? [null] : [];
}

/** The areas whose cells a command changed in value or in format. */
export function touchedAreas(command: Command): (Area | null)[] {
  return command.id.includes("numfmt") ? [null] : changedAreas(command);
}

/** Of the spills before and after a calculation, those that it worked out again, made or removed. */
export function changedSpills({ params }: Command, before: Area[], after: Area[]): Area[] {
  const { unitData } = params as { unitData: Record<string, Record<string, Matrix | undefined> | undefined> };
  const calculated = ({ sheet, row, column }: Area): boolean =>
    Object.values(unitData).some((sheets) => column in (sheets?.[sheet]?.[row] ?? {}));
  const [old, now] = [before, after].map((areas) => new Set(areas.map((area) => JSON.stringify(area))));
  return [
    ...before.filter((area) => !now.has(JSON.stringify(area))),
    ...after.filter((area) => calculated(area) || !old.has(JSON.stringify(area))),
  ];
}

/** Whether this news of a calculation leaves results still to come. */
export function isUnfinished({ params }: Command): boolean {
  const { functionsExecutedState: state } = params as { functionsExecutedState?: FormulaExecutedStateType };
  return state !== FormulaExecutedStateType.SUCCESS && state !== FormulaExecutedStateType.NOT_EXECUTED;
}
