import type { Grid } from "../notation/cell";
import { envelopeOf } from "./forces/envelope";
import { ForceSchedule } from "./forces/force-schedule";
import { isExport } from "./forces/force-table";
import { openSchedule } from "./open";
import type { Job, Schedule } from "./schedule/schedule";

// Apart from open.ts, so that the code that finds lines stays out of functions.js.

/** As `openSchedule`, and `lines=find` has its effect. */
export function openWithLines(grid: Grid, optionsText: string, job: Job | null): Schedule {
  return job !== "check" && isExport(grid)
    ? new ForceSchedule(envelopeOf(grid, optionsText))
    : openSchedule(grid, optionsText, job);
}

/** Reads a grid whose bars are to be detailed: steel that is given is checked, and otherwise it is designed. */
export function openForDetailing(grid: Grid, optionsText: string): Schedule {
  return openWithLines(grid, `lines=find ${optionsText}`, null);
}
