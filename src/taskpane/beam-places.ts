// The link between a beam in the list and its cells.
import { ExportTable } from "../input/forces/export-table";
import type { Results } from "./listed-beams";
import type { ScheduleSource } from "./load";
import type { Area, Selection } from "./workbook";

/** A beam's row or column. For a force table, the first row of its forces. */
export function areaOfBeam({ part: { area }, sheets }: ScheduleSource, { run: { table } }: Results, row: number): Area {
  if (table instanceof ExportTable) {
    const origin = table.placeAt(row);
    const sheet = sheets.find(({ name }) => name === origin.sheet)?.id ?? area.sheet;
    return { ...area, sheet, row: origin.row - 1, rows: 1 };
  }
  return table.across ? { ...area, column: area.column + row, columns: 1 } : { ...area, row: area.row + row, rows: 1 };
}

/** The selected beam's row in the schedule's grid. On a row of a force table that names no beam, `chosen` stays. */
export function beamAt(
  source: ScheduleSource,
  { run: { table } }: Results,
  selection: Selection,
  chosen: number | null,
): number | null {
  const { area } = source.part;
  // The rows of a bending schedule, and of the design of an export, are not level with the table's own.
  const spill = [source.formula ?? [], source.others]
    .flat()
    .filter(({ column }) => column > area.column && column <= selection.column)
    .sort((a, b) => b.column - a.column)
    .at(0);
  if (spill && (spill.name === "BBS" || table instanceof ExportTable)) return null;
  if (table instanceof ExportTable) {
    const frame = selection.sheet === area.sheet ? source.frames[selection.row - area.row] : null;
    const row = (frame && table.rowOfFrame(frame)) ?? chosen;
    return row !== null && table.rows.includes(row) ? row : null;
  }
  const row = table.across ? selection.column - area.column : selection.row - area.row;
  return table.rows.includes(row) ? row : null;
}
