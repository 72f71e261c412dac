// The link between a beam in the list and its cells.
import { MemberSchedule } from "../input/forces/member-schedule";
import type { Results } from "./listed-beams";
import type { ScheduleSource } from "./load";
import type { Area, Selection } from "./workbook";

/** A beam's row or column. For a force table, the first row of its forces. */
export function areaOfBeam({ part: { area }, sheets }: ScheduleSource, { schedule }: Results, row: number): Area {
  if (schedule instanceof MemberSchedule) {
    const { origin } = schedule.beamAt(row);
    const sheet = sheets.find(({ name }) => name === origin.sheet)?.id ?? area.sheet;
    return { ...area, sheet, row: origin.row - 1, rows: 1 };
  }
  return schedule.across
    ? { ...area, column: area.column + row, columns: 1 }
    : { ...area, row: area.row + row, rows: 1 };
}

/** The selected beam's row in the schedule's grid. On a row of a force table that names no beam, `chosen` stays. */
export function beamAt(
  source: ScheduleSource,
  { schedule }: Results,
  selection: Selection,
  chosen: number | null,
): number | null {
  const { area } = source.part;
  const { beams } = schedule.kinds;
  let wanted: number | null = schedule.across ? selection.column - area.column : selection.row - area.row;
  if (schedule instanceof MemberSchedule) {
    const frame = selection.sheet === area.sheet ? source.frames[wanted] : null;
    // A span that is joined from pieces has their labels, as B1+B2.
    const isFrame = (row: number): boolean => {
      const { story, label } = schedule.beamAt(row);
      return story === frame?.story && `+${label}+`.includes(`+${frame.label}+`);
    };
    wanted = beams.find(isFrame) ?? chosen;
  }
  return wanted !== null && beams.includes(wanted) ? wanted : null;
}
