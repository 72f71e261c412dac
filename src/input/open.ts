import { InputError } from "../core/errors";
import type { Grid } from "../notation/cell";
import { STEEL_FIELDS } from "./fields";
import { envelopeOf } from "./forces/envelope";
import { isExport } from "./forces/force-table";
import { MemberSchedule } from "./forces/member-schedule";
import { parseOptions } from "./options";
import { Schedule, type Job, type Origin } from "./schedule/schedule";

export function refuseForceCheck(): never {
  throw new InputError(
    "This is a table of forces, with no steel to check: design it instead. If it is a schedule, rename its Station or Location column.",
  );
}

/** Whether the schedule gives any main steel, in a column or an option. */
export function givesSteel(schedule: Schedule): boolean {
  const { columns } = parseOptions(schedule.optionsText);
  return STEEL_FIELDS.some((field) => schedule.has(field) || columns.has(field));
}

/** Reads a grid for a job, enveloping a force table first. With no job, one that gives steel is checked and any other designed. */
export function openSchedule(grid: Grid, optionsText: string, job: Job | null, origin?: Origin): Schedule {
  if (isExport(grid))
    return job === "check" ? refuseForceCheck() : new MemberSchedule(envelopeOf(grid, optionsText, origin));
  const schedule = new Schedule(grid, optionsText, job ?? "check", origin);
  return job || givesSteel(schedule) ? schedule : new Schedule(grid, optionsText, "design", origin);
}

/** What `detail` puts before the user's options, which override them. */
export const SITE_DEFAULTS = "prefer=site lines=find";
