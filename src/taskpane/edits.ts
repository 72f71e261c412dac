import type { Job } from "../input/beam-table";
import { SAMPLE_SCHEDULE, SAMPLE_WIDTHS } from "../input/schedule/sample";
import { Schedule } from "../input/schedule/schedule";
import { isBlank, textOf } from "../notation/cell";
import { defaultColumns, resultRows, spill } from "../output/results/result-columns";
import { openSchedule } from "../run/open";
import type { Remedy } from "../run/remedies";
import type { Run } from "../run/run";
import { areaAddress, cellAddress } from "./address";
import { textLiteral } from "./formula-text";
import { requestOf, type ScheduleSource } from "./load";
import type { Pane } from "./pane";
import type { Task } from "./task";
import type { Area, Look, Workbook, Written } from "./workbook";

const TWO_DECIMALS = ["Utilisation", "xu", "xu_max", "Capacity", "Demand", "Total_m", "kg"];
const WIDE_COLUMN = /^(?:Governs|Type|Class|Checked|Message|Bottom|Top|Stirrups)/;

export function resultsLook(area: Look["area"], columns: readonly string[]): Look {
  const at = (name: string): number => area.column + columns.indexOf(name);
  return {
    area,
    boldRows: [area.row],
    statusColumn: columns.includes("Status") ? at("Status") : undefined,
    twoDecimals: TWO_DECIMALS.filter((name) => columns.includes(name)).map(at),
    widths: columns.map((name) => (WIDE_COLUMN.test(name) ? 17 : Math.max(9, name.length + 1))),
  };
}

type CurrentSource = ScheduleSource & { run: Run };

export function currentSource(pane: Pane): CurrentSource {
  const { source, results, merged } = pane.state;
  if (merged.length > 0) throw new Error("Nothing was done, because the table has merged cells.");
  if (!source || !results) throw new Error("The sheet has changed and is being read again. Try once more in a moment.");
  return { ...source, run: results.run };
}

/** For what is put beside a schedule's own rows. */
export function scheduleIn({ table }: Run): Schedule {
  if (table instanceof Schedule) return table;
  throw new Error("Nothing can be put beside an export. Write the design as values instead.");
}

async function isOccupied(workbook: Workbook, area: Area, task: Task): Promise<boolean> {
  return (
    (await task.read(workbook, area, "values")).some((row) => row.some((cell) => cell === 0 || !isBlank(cell))) ||
    (await task.read(workbook, area, "formulas")).some((row) => row.some(Boolean))
  );
}

/** The place beside the schedule, level with its headings. The user decides where that holds something. */
async function placeBeside(
  pane: Pane,
  { part, run }: CurrentSource,
  { columns, rows }: { columns: number; rows?: number },
  task: Task,
): Promise<{ area: Area; occupied: boolean }> {
  const schedule = scheduleIn(run);
  const heading = schedule.headingRows.end - 1;
  const area = {
    sheet: part.area.sheet,
    row: part.area.row + heading,
    column: part.area.column + part.area.columns + 1,
    rows: rows ?? schedule.grid.length - heading,
    columns,
  };
  if (!(await isOccupied(pane.workbook, area, task))) return { area, occupied: false };
  const choice = await pane.ask(`${areaAddress(area)} is not empty.`, "Put it further right", "Overwrite");
  if (choice === "Overwrite") return { area, occupied: true };
  const used = await pane.workbook.usedArea(area.sheet);
  const column = Math.max(area.column, used ? used.column + used.columns + 1 : 0);
  return { area: { ...area, column }, occupied: false };
}

function runFor(source: CurrentSource, job: Job): Run {
  const { part, run } = source;
  return run.table.job === job ? run : openSchedule(part.grid, { ...requestOf(source), job }, part.area);
}

/** A call on the whole schedule, and what it spills. By default it has a row for each of the schedule's. */
interface Spill {
  name: string;
  options: string;
  columns: readonly string[];
  rows?: number;
  widths?: number[];
}

export function insertFormula(pane: Pane, job: Job, task: Task): Promise<string> {
  const run = runFor(currentSource(pane), job);
  const call = { name: job.toUpperCase(), options: run.table.optionsText, columns: defaultColumns(run) };
  return insertCall(pane, call, task);
}

export async function insertCall(
  pane: Pane,
  { name, options, columns, rows, widths }: Spill,
  task: Task,
): Promise<string> {
  const source = currentSource(pane);
  const { area, occupied } = await placeBeside(pane, source, { columns: columns.length, rows }, task);
  const formula = `=BEAM.${name}(${areaAddress(source.part.area)}${options && `, ${textLiteral(options)}`})`;
  // A spill needs its cells empty.
  const cells: Written[][] = occupied ? Array.from({ length: area.rows }, () => columns.map(() => "")) : [[""]];
  cells[0][0] = { formula };
  await pane.workbook.write(area.sheet, [{ ...area, cells }], {
    ...resultsLook(area, columns),
    ...(widths && { widths }),
  });
  await pane.workbook.select({ ...area, rows: 1, columns: 1 });
  return `The formula is in ${cellAddress(area)}.`;
}

export async function freeSheetName(workbook: Workbook, wanted: string): Promise<string> {
  const taken = new Set((await workbook.sheets()).map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted} ${n}`;
  return name;
}

/** A check goes beside its schedule. A design is a schedule itself, and goes on a new sheet. */
export async function writeValues(pane: Pane, job: Job, task: Task): Promise<string> {
  const source = currentSource(pane);
  const run = runFor(source, job);
  const columns = defaultColumns(run);
  const rows = await task.run("Working out the results", resultRows(run, columns));
  if (job === "design") {
    const name = await freeSheetName(pane.workbook, "Design");
    const area = { row: 0, column: 0, rows: rows.length + 1, columns: columns.length };
    await pane.workbook.addSheet(name, [[...columns], ...rows], resultsLook(area, columns));
    return `The design is on the sheet "${name}".`;
  }
  const { area } = await placeBeside(pane, source, { columns: columns.length }, task);
  await pane.workbook.write(area.sheet, [{ ...area, cells: spill(run, columns, rows) }], resultsLook(area, columns));
  return `The results are in ${areaAddress(area)}. They are plain values, and will not follow later edits.`;
}

export async function insertSample(pane: Pane, task: Task): Promise<string> {
  const { sheet } = await pane.workbook.selection();
  const area = { sheet, row: 0, column: 0, rows: SAMPLE_SCHEDULE.length, columns: SAMPLE_SCHEDULE[0].length };
  const look = { area, boldRows: [0], widths: SAMPLE_WIDTHS };
  if (await isOccupied(pane.workbook, area, task))
    await pane.workbook.addSheet(await freeSheetName(pane.workbook, "Sample"), SAMPLE_SCHEDULE, look);
  else await pane.workbook.write(sheet, [{ ...area, cells: SAMPLE_SCHEDULE }], look);
  await pane.refresh();
  return "";
}

export async function applyRemedy(pane: Pane, schedule: Schedule, row: number, { edits }: Remedy): Promise<string> {
  const { sheet } = currentSource(pane).part.area;
  const cells = schedule.grid[row];
  const [first, last] = [schedule.cellAt(row, 0), schedule.cellAt(row, cells.length - 1)];
  const area = { sheet, ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
  const [values, formulas] = [(await pane.workbook.values(area)).flat(), (await pane.workbook.formulas(area)).flat()];
  if (values.some((value, i) => textOf(value) !== textOf(cells[i])))
    throw new Error("The row has changed since this was worked out. Select it again.");
  const patches = edits.map(({ column, value }) => ({ ...schedule.cellAt(row, column.index), cells: [[value]] }));
  const calculated = patches.filter((_, i) => formulas[edits[i].column.index]).map(cellAddress);
  if (calculated.length > 0) await pane.ask(`${calculated.join(" and ")} holds a formula.`, "Overwrite");
  await pane.workbook.write(area.sheet, patches);
  await pane.refresh();
  return `Changed ${patches.map(cellAddress).join(", ")}.`;
}
