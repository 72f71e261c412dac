import { finished } from "../core/work";
import { rowOf, type BeamTable, type Job } from "../input/beam-table";
import { byZone } from "../input/fields";
import { Schedule } from "../input/schedule/schedule";
import type { OutputCell } from "../notation/cell";
import { drawingRows } from "../output/results/drawing-schedule";
import { asksForDrawing, chooseColumns, rowWriter } from "../output/results/result-columns";
import { Totals } from "../output/results/totals";
import { fitForSheet, sheetContent, sheetRequest } from "../output/sheet/sheet-content";
import { accountOf } from "../output/working/beam-account";
import { titleOf } from "../run/row-result";
import type { Run } from "../run/run";
import { EXIT_CODES, type Flags } from "./command";
import { readInput } from "./input";
import { requireWritable, tableFile, writeWhole, type OutputFile } from "./output";
import { withProgress } from "./progress";
import { Messages, printBlocks, printObjects, tableLines, warn } from "./terminal";

/** What fits a terminal. */
function shownColumns({ job, zoned }: BeamTable): string[] {
  const steel = ["Bottom", "Top", "Stirrups"];
  const particular =
    job === "check"
      ? ["Type", "Class", "xu", "xu_max", "Capacity", "Demand"]
      : ["b", "D", ...(zoned ? byZone(steel) : steel), "Side"];
  return ["Story", "Mark", "Status", "Utilisation", "Governs", ...particular];
}

function columnsFor(run: Run, flags: Flags): { written: string[]; shown: string[] } {
  const { table } = run;
  const usual = table.job === "check" && table instanceof Schedule && table.has("Story") ? "default, Story" : "";
  const written = chooseColumns(flags.columns ?? usual, run);
  return { written, shown: flags.columns ? written : shownColumns(table) };
}

/** `check` and `design`. Returns the exit code. */
export async function runSchedule(job: Job, file: string, flags: Flags): Promise<number> {
  if (flags.output) requireWritable(flags.output, [".xlsx", ".csv", ".tsv"], file);
  if (flags.report) requireWritable(flags.report, [".html", ".htm"], file);
  const { run, source, reading, warnings } = await readInput(file, flags, { job });
  const reported = flags.report ? fitForSheet(flags.mark ? [rowOf(run.table, flags.mark)] : run.table.rows) : [];
  const isDrawing = asksForDrawing(flags.columns ?? "");
  const columns = isDrawing ? { written: [], shown: [] } : columnsFor(run, flags);
  const [writtenRow, shownRow] = [rowWriter(columns.written, run), rowWriter(columns.shown, run)];
  // The table for a file or a program, and the one for the terminal.
  let [written, shown]: OutputCell[][][] = [[columns.written], [columns.shown]];

  const messages = new Messages();
  const totals = new Totals(run);
  let exitCode = 0;
  withProgress(
    job === "check" ? "Checking" : "Designing",
    run.results((result) => {
      totals.add(result);
      if (flags.json || flags.output) written.push(writtenRow(result));
      if (!flags.json) shown.push(shownRow(result));
      exitCode = Math.max(exitCode, EXIT_CODES[result.status]);
      if (!flags.json) messages.add(titleOf(result), result.message);
    }),
  );
  if (isDrawing) {
    written = finished(drawingRows(run));
    // The list of marks can be long, so the terminal has it last.
    shown = written.map(([marks, ...cells]) => [...cells, marks]);
  }

  const files: OutputFile[] = flags.output
    ? [await tableFile(flags.output, written, job === "check" ? "Check" : "Design")]
    : [];
  if (flags.report) {
    const { beamPages, calculationSheet } = await import("../output/sheet/calculation-sheet");
    const accounts = reported.map((row) => accountOf(run, row));
    const request = sheetRequest(flags);
    const pages = accounts.map((account) => beamPages(account, request));
    files.push({
      path: flags.report,
      content: calculationSheet(sheetContent(run, accounts, request, source), pages),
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
