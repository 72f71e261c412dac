// How every host starts a run.
import { InputError } from "../core/errors";
import type { Work } from "../core/work";
import type { BeamTable, Job } from "../input/beam-table";
import { STEEL_FIELDS } from "../input/fields";
import { Envelope } from "../input/forces/envelope";
import { ExportTable } from "../input/forces/export-table";
import { isExport } from "../input/forces/force-table";
import { findLines } from "../input/forces/lines/find-lines";
import { optionWords, parseOptions } from "../input/options";
import { type Origin, Schedule } from "../input/schedule/schedule";
import type { Grid } from "../notation/cell";
import { Run } from "./run";

/** What each kind of host adds to the options of a design, unless the user gives the word. */
const DEFAULTS = {
  /** `CHECK`, `DESIGN` and `TRACE`, in a cell, a program or a command. */
  plain: [],
  /** `BBS`, in a cell or a program. */
  bars: ["lines=find"],
  /** The pane, and `beamsheet detail`. */
  site: ["prefer=site", "lines=find"],
};
export type Defaults = keyof typeof DEFAULTS;

export interface RunRequest {
  options: string;
  /** With none, a table that gives steel is checked and any other is designed. */
  job?: Job | null;
  defaults?: Defaults;
}

/** The options that a design runs with. Only an export has lines to find. */
export function designOptions({ options, defaults = "plain" }: RunRequest, ofExport: boolean): string {
  const given = optionWords(options).map(({ name }) => name.toLowerCase());
  const added = optionWords(DEFAULTS[defaults].join(" ")).filter(
    ({ name }) => !given.includes(name) && (ofExport || name !== "lines"),
  );
  return [...added.map(({ word }) => word), options].join(" ").trim();
}

/** Whether the table gives any main steel, in a column or an option. */
export function givesSteel(table: BeamTable): boolean {
  const { columns } = parseOptions(table.optionsText);
  return table instanceof Schedule && STEEL_FIELDS.some((field) => table.has(field) || columns.has(field));
}

export interface ExportSheet {
  name: string;
  origin?: Origin;
  rows(): Iterable<readonly unknown[]>;
}

/** What the sheets of an export are read into. A host keeps it to show how they were read, even if that fails. */
export function envelopeFor(request: RunRequest): Envelope {
  if (request.job !== "check") return new Envelope(designOptions(request, true));
  throw new InputError(
    "This is a table of forces, with no steel to check: design it instead. If it is a schedule, rename its Station or Location column.",
  );
}

/** `length` is about how many rows there are. */
export function* openExport(sheets: readonly ExportSheet[], envelope: Envelope, length = Infinity): Work<Run> {
  let done = 0;
  for (const sheet of sheets) {
    envelope.startSheet(sheet.name, sheet.origin);
    for (const row of sheet.rows()) {
      envelope.add(row);
      yield ++done / length;
    }
  }
  return new Run(new ExportTable(envelope, yield* findLines(envelope)));
}

export function openSchedule(grid: Grid, request: RunRequest, origin?: Origin): Run {
  const { options, job } = request;
  const toCheck = job === "design" ? null : new Schedule(grid, options, "check", origin);
  if (toCheck && (job === "check" || givesSteel(toCheck))) return new Run(toCheck);
  return new Run(new Schedule(grid, designOptions(request, false), "design", origin));
}

/** Cells that hold a schedule or a whole export. */
export function* openGrid(grid: Grid, request: RunRequest): Work<Run> {
  if (!isExport(grid)) return openSchedule(grid, request);
  return yield* openExport([{ name: "", rows: () => grid }], envelopeFor(request), grid.length);
}
