import { byZone } from "../input/fields";
import { Schedule, type Job } from "../input/schedule/schedule";
import type { OutputCell } from "../notation/cell";
import { drawingRows } from "../output/results/drawing-schedule";
import { asksForDrawing, chooseColumns, rowWriter } from "../output/results/result-columns";
import { resultOf, titleOf } from "../output/results/results";
import type { RowResult } from "../output/results/row-result";
import { Totals } from "../output/results/totals";
import { fitForSheet, sheetContent, sheetRequest } from "../output/sheet/sheet-content";
import { accountOf } from "../output/working/beam-account";
import { EXIT_CODES, groupIntoTypes, type Flags } from "./command";
import { readInput } from "./input";
import { requireWritable, tableFile, writeWhole, type OutputFile } from "./output";
import { TerminalProgress } from "./progress";
import { Messages, printBlocks, printObjects, tableLines, warn } from "./terminal";

/** What fits a terminal. */
function shownColumns({ job, zoned }: Schedule): string[] {
  const steel = ["Bottom", "Top", "Stirrups"];
  const particular =
    job === "check"
      ? ["Type", "Class", "xu", "xu_max", "Capacity", "Demand"]
      : ["b", "D", ...(zoned ? byZone(steel) : steel), "Side"];
  return ["Story", "Mark", "Status", "Utilisation", "Governs", ...particular];
}

/** Gathers the table for a file or a program, and the one for the terminal. Each has its headings first. */
interface ResultTable {
  add(result: RowResult): void;
  finish(): { written: OutputCell[][]; shown: OutputCell[][] };
}

function columnTable(schedule: Schedule, flags: Flags): ResultTable {
  const usual = schedule.job === "check" && schedule.has("Story") ? "default, Story" : "";
  const columns = chooseColumns(flags.columns ?? usual, schedule);
  const fewer = flags.columns ? columns : shownColumns(schedule);
  const [writtenRow, shownRow] = [rowWriter(columns, schedule), rowWriter(fewer, schedule)];
  const [written, shown]: OutputCell[][][] = [[columns], [fewer]];
  return {
    add(result) {
      if (flags.json || flags.output) written.push(writtenRow(result));
      if (!flags.json) shown.push(shownRow(result));
    },
    finish: () => ({ written, shown }),
  };
}

function drawingTable(schedule: Schedule): ResultTable {
  return {
    add() {},
    finish() {
      const written = drawingRows(schedule);
      // The list of marks can be long, so the terminal has it last.
      return { written, shown: written.map(([marks, ...cells]) => [...cells, marks]) };
    },
  };
}

/** `check` and `design`. Returns the exit code. */
export async function runSchedule(job: Job, file: string, flags: Flags): Promise<number> {
  if (flags.output) requireWritable(flags.output, [".xlsx", ".csv", ".tsv"], file);
  if (flags.report) requireWritable(flags.report, [".html", ".htm"], file);
  const { schedule, source, reading, warnings } = await readInput(file, flags.sheet, flags.options ?? "", job);
  const table = asksForDrawing(flags.columns ?? "") ? drawingTable(schedule) : columnTable(schedule, flags);
  groupIntoTypes(schedule);
  const messages = new Messages();
  const totals = new Totals(schedule);
  let exitCode = 0;
  for (const row of new TerminalProgress(job === "check" ? "Checking" : "Designing", "beams").over(
    schedule.kinds.beams,
  )) {
    const result = resultOf(schedule, row);
    totals.add(result);
    table.add(result);
    exitCode = Math.max(exitCode, EXIT_CODES[result.status]);
    if (!flags.json) messages.add(titleOf(result, schedule), result.message);
  }
  const { written, shown } = table.finish();

  const files: OutputFile[] = flags.output
    ? [await tableFile(flags.output, written, job === "check" ? "Check" : "Design")]
    : [];
  if (flags.report) {
    const { beamPages, calculationSheet } = await import("../output/sheet/calculation-sheet");
    const accounts = fitForSheet(flags.mark ? [schedule.rowOf(flags.mark)] : schedule.kinds.beams).map((row) =>
      accountOf(schedule, row),
    );
    const request = sheetRequest(flags);
    const pages = accounts.map((account) => beamPages(account, request));
    files.push({
      path: flags.report,
      content: calculationSheet(sheetContent(schedule, accounts, request, source), pages),
    });
  }
  await writeWhole(files);

  warn(warnings);
  if (flags.json) printObjects(written);
  else
    printBlocks([source, ...reading], tableLines(shown), messages.lines, [
      totals.summary,
      totals.quantities,
      ...files.map(({ path }) => `Wrote ${path}`),
    ]);
  return exitCode;
}
