import { Envelope } from "../input/forces/envelope";
import { ForceSchedule } from "../input/forces/force-schedule";
import { feedsEnvelope, isForceTable } from "../input/forces/force-table";
import { findHeadingRows } from "../input/headings/heading-rows";
import { MAX_COLUMNS, MAX_TITLE_ROWS } from "../input/limits";
import { openSchedule } from "../input/open";
import { Schedule, type Job } from "../input/schedule/schedule";
import { isBlank, textOf } from "../notation/cell";
import { resultOf, titleOf, type Status } from "../output/results/results";
import { Totals } from "../output/results/totals";
import { governsText } from "../output/results/verdict-text";
import { Evaluator, parseCall } from "./formula";
import { cut, type Snapshot } from "./locate";
import { Task } from "./task";
import type { Area, Workbook } from "./workbook";

/** What the list shows of a beam. The rest is worked out again when it is selected. */
export interface ListedBeam {
  row: number;
  title: string;
  status: Status;
  utilisation: number;
  /** Its class, and what governs. */
  summary: string;
}

/** A `CHECK` or `DESIGN` formula that refers to the schedule. */
export interface ResultFormula {
  job: Job;
  row: number;
  column: number;
  options: string;
  /** The range that it reads. */
  area: Area | null;
}

/** The cells that a schedule comes from. */
export interface Source {
  part: Snapshot;
  options: string;
  formula: ResultFormula | null;
  /** Where the cells are a table of forces. */
  envelope: Envelope | null;
}

export interface Results {
  schedule: Schedule;
  beams: ListedBeam[];
  totals: Totals;
}

export async function readSheet(
  workbook: Workbook,
  sheet: string,
  task: Task,
  mostRows = Infinity,
): Promise<Snapshot | null> {
  const used = await workbook.usedArea(sheet);
  if (!used) return null;
  const area = { ...used, rows: Math.min(used.rows, mostRows), columns: Math.min(used.columns, MAX_COLUMNS) };
  const grid = await task.read(workbook, area);
  return grid.every((row) => row.every(isBlank)) ? null : { area, grid };
}

/** Looks for the formula in the rows down to just under the headings. A check is preferred to a design. */
async function formulaBeside(
  workbook: Workbook,
  sheet: Snapshot,
  part: Snapshot,
  task: Task,
): Promise<ResultFormula | null> {
  const end = findHeadingRows(part.grid)?.end ?? MAX_TITLE_ROWS;
  const headingRow = part.area.row + end - 1;
  const formulas = await workbook.formulas({
    ...sheet.area,
    row: part.area.row,
    rows: Math.min(part.area.rows, end + 1),
  });
  const found: ResultFormula[] = [];
  for (const [i, row] of formulas.entries()) {
    for (const [j, text] of row.entries()) {
      const call = /BEAM\.(?:CHECK|DESIGN)\(/i.test(text) ? parseCall(text) : null;
      const at = { row: part.area.row + i, column: sheet.area.column + j };
      if (!call || at.column === part.area.column || (call.name !== "CHECK" && call.name !== "DESIGN")) continue;
      const evaluator = new Evaluator(workbook, sheet.area.sheet, call, task);
      const area = await evaluator.areaOf(call.args[0]).catch(() => null);
      const overlaps =
        !area ||
        (area.sheet === part.area.sheet &&
          area.column < part.area.column + part.area.columns &&
          area.column + area.columns > part.area.column &&
          area.row <= headingRow &&
          area.row + area.rows > part.area.row);
      if (overlaps)
        found.push({
          ...at,
          area,
          job: call.name === "CHECK" ? "check" : "design",
          options: textOf(await evaluator.valueOf(call.args[1])),
        });
    }
  }
  return found.find(({ job }) => job === "check") ?? found[0] ?? null;
}

/** A schedule is read over the columns of its formula and with its options, so that pane and cells agree. */
export async function sourceOf(
  workbook: Workbook,
  sheet: Snapshot,
  part: Snapshot,
  savedOptions: string,
  task: Task,
): Promise<Source> {
  const formula = await formulaBeside(workbook, sheet, part, task);
  const options = formula ? formula.options : savedOptions;
  if (isForceTable(part.grid)) return { part, options, formula, envelope: new Envelope(options) };
  const range = formula?.area && { ...formula.area, rows: part.area.row + part.area.rows - formula.area.row };
  return { part: range ? cut(sheet, range) : part, options, formula, envelope: null };
}

/** An export spreads one set of beams over several sheets. A formula sees only its own range, and then so does the pane. */
async function feedEnvelope(
  workbook: Workbook,
  { part, formula }: Source,
  envelope: Envelope,
  task: Task,
): Promise<void> {
  for (const { id, name } of await workbook.sheets()) {
    const own = id === part.area.sheet;
    if (!own && (formula || !feedsEnvelope((await readSheet(workbook, id, task, MAX_TITLE_ROWS))?.grid ?? [])))
      continue;
    const sheet = own ? part : await readSheet(workbook, id, task);
    envelope.startSheet(name, sheet?.area);
    await task.map("Reading forces", sheet?.grid ?? [], (row) => envelope.add(row));
  }
}

export async function scheduleOf(workbook: Workbook, source: Source, task: Task): Promise<Schedule> {
  const { part, options, formula, envelope } = source;
  // Steel that is given is checked even beside a DESIGN formula, whose PASS would be for other steel.
  if (!envelope) return openSchedule(part.grid, options, formula?.job === "check" ? "check" : null, part.area);
  await feedEnvelope(workbook, source, envelope, task);
  return new ForceSchedule(envelope);
}

export async function resultsOf(schedule: Schedule, task: Task): Promise<Results> {
  const totals = new Totals(schedule);
  const beams = await task.map(
    schedule.job === "check" ? "Checking beams" : "Designing beams",
    schedule.kinds.beams,
    (row): ListedBeam => {
      const result = resultOf(schedule, row);
      const { status, verdict, message } = result;
      totals.add(result);
      const summary = verdict
        ? [verdict.critical.flexure?.sectionClass, governsText(verdict)].filter(Boolean).join(" · ")
        : message;
      return { row, title: titleOf(result, schedule), status, utilisation: verdict?.utilisation ?? 0, summary };
    },
  );
  return { schedule, beams, totals };
}
