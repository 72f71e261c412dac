import { InputError } from "../core/errors";
import type { Grid } from "../notation/cell";
import { parseOptions } from "./options";
import { STEEL_FIELDS } from "./fields";
import { Envelope, envelopeOf, isForceTable } from "./forces/envelope";
import { Schedule, type Job, type Origin } from "./schedule/schedule";

export function refuseForceCheck(): never {
  throw new InputError(
    "This is a table of forces, with no steel to check: design it instead. If it is a schedule, rename its Station or Location column.",
  );
}

/** The `read:` options spoke of the force table's columns, so they are kept from the envelope's. */
export function scheduleOfForces(envelope: Envelope): Schedule {
  const settings = { ...parseOptions(envelope.optionsText), readings: new Map<string, string>() };
  const beams = envelope.listedBeams();
  return new Schedule(
    envelope.schedule(false),
    envelope.optionsText,
    "design",
    undefined,
    settings,
    (row) => beams[row - 1].forces,
  );
}

/** Whether the schedule gives any main steel, in a column or an option. */
export function givesSteel(schedule: Schedule): boolean {
  const { columns } = parseOptions(schedule.optionsText);
  return STEEL_FIELDS.some((field) => schedule.has(field) || columns.has(field));
}

/** Reads a grid for a job, enveloping a force table first. With no job, one that gives steel is checked and any other designed. */
export function openSchedule(grid: Grid, optionsText: string, job: Job | null, origin?: Origin): Schedule {
  if (isForceTable(grid)) return job === "check" ? refuseForceCheck() : scheduleOfForces(envelopeOf(grid, optionsText));
  const schedule = new Schedule(grid, optionsText, job ?? "check", origin);
  return job || givesSteel(schedule) ? schedule : new Schedule(grid, optionsText, "design", origin);
}
