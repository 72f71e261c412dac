import { InputError } from "../core/errors";
import type { Grid } from "../notation/cell";
import { parseOptions } from "../notation/options";
import { envelopeOf, isForceTable } from "./envelope";
import { STEEL_FIELDS } from "./fields";
import { Schedule, type Job, type Origin } from "./schedule";

export function refuseForceCheck(): never {
  throw new InputError("This is a table of forces, with no steel to check: design it instead.");
}

/** Whether the schedule gives any main steel, in a column or an option. */
export function givesSteel(schedule: Schedule): boolean {
  const { columns } = parseOptions(schedule.optionsText);
  return STEEL_FIELDS.some((field) => schedule.has(field) || columns.has(field));
}

/** Reads a grid for a job, enveloping a force table first. With no job, one that gives steel is checked and any other designed. */
export function openSchedule(grid: Grid, optionsText: string, job: Job | null, origin?: Origin): Schedule {
  if (isForceTable(grid))
    return job === "check" ? refuseForceCheck() : new Schedule(envelopeOf(grid, optionsText), optionsText, "design");
  const schedule = new Schedule(grid, optionsText, job ?? "check", origin);
  return job || givesSteel(schedule) ? schedule : new Schedule(grid, optionsText, "design", origin);
}
