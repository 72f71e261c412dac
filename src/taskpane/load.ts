import type { Envelope } from "../input/forces/envelope";
import { feedsEnvelope, isExport } from "../input/forces/force-table";
import { findHeadingRows } from "../input/headings/heading-rows";
import { MAX_TITLE_ROWS } from "../input/limits";
import { optionWords } from "../input/options";
import { isBlank, textOf, type Grid } from "../notation/cell";
import { designOptions, envelopeFor, openExport, openSchedule, type ExportSheet, type RunRequest } from "../run/open";
import type { Run } from "../run/run";
import { designsOn } from "./design-spills";
import { Evaluator, parseCall } from "./formula";
import { cut, type Snapshot } from "./locate";
import type { SavedSettings } from "./settings";
import { overlap, readValues, type SheetCopy } from "./sheet-copy";
import type { Task } from "./task";
import type { Area, SheetInfo, Workbook } from "./workbook";

/** The functions that the pane follows, the preferred one first. */
const FOLLOWED = ["CHECK", "DESIGN", "BBS"];

const SPILL = /BEAM[._](?:CHECK|DESIGN|BBS|TRACE|ENVELOPE)\(/i;

/** A formula that refers to the schedule. */
export interface ResultFormula {
  name: string;
  row: number;
  column: number;
  options: string;
  /** The range that it reads. */
  area: Area | null;
}

/** The cells that a schedule comes from. */
export interface ScheduleSource {
  part: Snapshot;
  /** The user's own words: those of the formula, or else the saved ones. */
  options: string;
  /** The one that the pane follows. */
  formula: ResultFormula | null;
  /** The other formulas on the same table. */
  others: ResultFormula[];
  /** Where the cells are a table of forces. */
  envelope: Envelope | null;
  /** The sheets that share the options: all those of an export, or else the schedule's own. */
  sheets: SheetInfo[];
  /** In a force table, the beam that each row of `part` speaks of. */
  frames: Envelope["current"][];
}

/** The pane's own defaults never overrule a formula whose cells show a design. */
export function requestOf({ options, formula }: Pick<ScheduleSource, "options" | "formula">): RunRequest {
  return { options, defaults: formula?.name === "DESIGN" ? "plain" : formula?.name === "BBS" ? "bars" : "site" };
}

/** Looks for formulas in the rows down to just under the headings, and for a design anywhere on the sheet. */
async function formulasOf(workbook: Workbook, sheet: SheetCopy, part: Snapshot, task: Task): Promise<ResultFormula[]> {
  const end = findHeadingRows(part.grid)?.end ?? MAX_TITLE_ROWS;
  const headingRow = part.area.row + end - 1;
  const near = { ...sheet.area, row: part.area.row, rows: Math.min(part.area.rows, end + 1) };
  const beside = (await workbook.formulas(near))
    .flatMap((row, i) => row.map((formula, j) => ({ row: near.row + i, column: near.column + j, formula })))
    .filter(({ column, formula }) => column !== part.area.column && /BEAM\.(?:CHECK|DESIGN|BBS)\(/i.test(formula));
  const found: ResultFormula[] = [];
  for (const { row, column, formula } of [...beside, ...designsOn(sheet)]) {
    const call = parseCall(formula);
    if (!call || !FOLLOWED.includes(call.name) || found.some((one) => one.row === row && one.column === column))
      continue;
    const evaluator = new Evaluator(workbook, sheet.area.sheet, call, task);
    const area = await evaluator.areaOf(call.args[0]).catch(() => null);
    if (!area || overlap(area, { ...part.area, rows: headingRow - part.area.row + 1 }))
      found.push({ row, column, area, name: call.name, options: textOf(await evaluator.valueOf(call.args[1])) });
  }
  return found.sort((a, b) => FOLLOWED.indexOf(a.name) - FOLLOWED.indexOf(b.name));
}

/** A sheet up to the first formula near its top that spills results. Those are no part of an export's table. */
export async function beforeSpills(workbook: Workbook, sheet: Snapshot, formulas?: Grid | null): Promise<Snapshot> {
  const head =
    formulas?.slice(0, MAX_TITLE_ROWS) ??
    (await workbook.formulas({ ...sheet.area, rows: Math.min(sheet.area.rows, MAX_TITLE_ROWS) }));
  const starts = head.map((row) => row.findIndex((formula) => SPILL.test(formula as string))).filter((j) => j > 0);
  return starts.length > 0 ? cut(sheet, { ...sheet.area, columns: Math.min(...starts) }) : sheet;
}

async function readTable(workbook: Workbook, sheet: string, task: Task, mostRows?: number): Promise<Snapshot | null> {
  const values = await readValues(workbook, sheet, task, mostRows);
  return values && beforeSpills(workbook, values);
}

/** Whether a formula has the options in force, but for the words that the pane adds to a design that it inserts. */
export function sharesOptions({ options }: ScheduleSource, other: ResultFormula): boolean {
  const [own, its] = [options, other.options].map((text) =>
    optionWords(designOptions({ options: text, defaults: "site" }, true))
      .map(({ word }) => word)
      .sort()
      .join(),
  );
  return own === its;
}

/** An export spreads one set of beams over several sheets. */
async function sheetsOfExport(workbook: Workbook, own: string, task: Task): Promise<SheetInfo[]> {
  const sheets: SheetInfo[] = [];
  for (const sheet of await workbook.sheets()) {
    const feeds = async (): Promise<boolean> =>
      feedsEnvelope((await readTable(workbook, sheet.id, task, MAX_TITLE_ROWS))?.grid ?? []);
    if (sheet.id === own || (await feeds())) sheets.push(sheet);
  }
  return sheets;
}

/** A schedule is read over the columns of its formula and with its options, so that pane and cells agree. */
export async function sourceOf(
  workbook: Workbook,
  copy: SheetCopy,
  sheet: Snapshot,
  part: Snapshot,
  saved: SavedSettings["options"],
  task: Task,
): Promise<ScheduleSource> {
  const [formula = null, ...others] = await formulasOf(workbook, copy, part, task);

  const own = part.area.sheet;
  if (isExport(part.grid)) {
    const sheets = await sheetsOfExport(workbook, own, task);
    const options = formula?.options ?? sheets.map(({ id }) => saved[id]).find(Boolean) ?? "";
    const envelope = envelopeFor(requestOf({ options, formula }));

    return { part, options, formula, others, envelope, sheets, frames: [] };
  }
  // A bending schedule beside it has more rows than it has.
  const rows = part.grid.findLastIndex((row) => !row.every(isBlank)) + 1;
  const range = formula?.area && { ...formula.area, rows: part.area.row + rows - formula.area.row };
  const options = formula?.options ?? saved[own] ?? "";
  const sheets = [{ id: own, name: "" }];
  return { part: range ? cut(sheet, range) : part, options, formula, others, envelope: null, sheets, frames: [] };
}

/** Is given each table that is read. The sheet has no name where it is the schedule's own. */
type Inspect = (table: Snapshot, sheetName: string) => Promise<void>;

export async function runOf(workbook: Workbook, source: ScheduleSource, task: Task, inspect: Inspect): Promise<Run> {
  const { part, formula, envelope } = source;
  if (!envelope) {
    await inspect(part, "");
    // Steel that is given is checked even beside a DESIGN formula, whose PASS would be for other steel.
    return openSchedule(
      part.grid,
      { ...requestOf(source), job: formula?.name === "CHECK" ? "check" : null },
      part.area,
    );
  }
  const sheets: ExportSheet[] = [];
  let length = 0;
  for (const { id, name } of source.sheets) {
    const own = id === part.area.sheet;
    const sheet = own ? part : await readTable(workbook, id, task);
    if (!sheet) continue;
    await inspect(sheet, own ? "" : name);
    length += sheet.grid.length;
    const rows = function* (): Generator<Grid[number]> {
      for (const row of sheet.grid) {
        yield row;
        if (own) source.frames.push(envelope.current);
      }
    };
    sheets.push({ name, origin: sheet.area, rows });
  }
  return task.run("Reading forces", openExport(sheets, envelope, length));
}
