import { byZone } from "../input/fields";
import { Schedule, type Job } from "../input/schedule/schedule";
import type { OutputCell } from "../notation/cell";
import { chooseColumns, rowWriter } from "../output/results/result-columns";
import { resultOf, titleOf, type Status } from "../output/results/results";
import { Totals } from "../output/results/totals";
import { fitForSheet, sheetContent, sheetRequest } from "../output/sheet/sheet-content";
import { accountOf } from "../output/working/beam-account";
import { definitionsOf, whereText } from "../output/working/definitions";
import { stepText } from "../output/working/step-text";
import { readInput } from "./input";
import { requireWritable, tableFile, writeWhole, type OutputFile } from "./output";
import { Progress } from "./progress";
import { printable, tableLines } from "./terminal";

export interface Flags {
  sheet?: string;
  options?: string;
  columns?: string;
  output?: string;
  report?: string;
  project?: string;
  job?: string;
  revision?: string;
  full?: boolean;
  mark?: string;
  json?: boolean;
  design?: boolean;
}

const EXIT_CODES: Record<Status, number> = { PASS: 0, "NO LOAD": 0, FAIL: 1, ERROR: 2 };

/** What fits a terminal. */
function shownColumns({ job, zoned }: Schedule): string[] {
  const steel = ["Bottom", "Top", "Stirrups"];
  const particular =
    job === "check"
      ? ["Type", "Class", "xu", "xu_max", "Capacity", "Demand"]
      : ["b", "D", ...(zoned ? byZone(steel) : steel), "Side"];
  return ["Story", "Mark", "Status", "Utilisation", "Governs", ...particular];
}

function print(lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

/** Each message once, after the beams that have it. */
function messageLines(messages: Map<string, string[]>): string[] {
  return [...messages].map(([message, beams]) =>
    printable(`${beams.slice(0, 8).join(", ")}${beams.length > 8 ? ` and ${beams.length - 8} more` : ""}: ${message}`),
  );
}

/** `check` and `design`. Returns the exit code. */
export async function runSchedule(job: Job, file: string, flags: Flags): Promise<number> {
  if (flags.output) requireWritable(flags.output, [".xlsx", ".csv", ".tsv"], file);
  if (flags.report) requireWritable(flags.report, [".html", ".htm"], file);
  const { schedule, source, reading, warnings } = await readInput(file, flags.sheet, flags.options ?? "", job);
  const columns = chooseColumns(
    flags.columns ?? (job === "check" && schedule.has("Story") ? "default, Story" : ""),
    schedule,
  );
  const shown = flags.columns ? columns : shownColumns(schedule);
  const [fullRow, shownRow] = [rowWriter(columns, schedule), rowWriter(shown, schedule)];

  const rows: OutputCell[][] = [];
  const table: OutputCell[][] = [];
  const messages = new Map<string, string[]>();
  const totals = new Totals(schedule);
  const progress = new Progress(job === "check" ? "Checking" : "Designing", "beams");
  let exitCode = 0;
  for (const row of schedule.kinds.beams) {
    const result = resultOf(schedule, row);
    totals.add(result);
    exitCode = Math.max(exitCode, EXIT_CODES[result.status]);
    if (flags.json || flags.output) rows.push(fullRow(result));
    if (!flags.json) table.push(shownRow(result));
    if (!flags.json && result.message)
      (messages.get(result.message) ?? messages.set(result.message, []).get(result.message))?.push(
        titleOf(result, schedule),
      );
    progress.tick();
  }
  progress.done();

  const files: OutputFile[] = flags.output
    ? [await tableFile(flags.output, [columns, ...rows], job === "check" ? "Check" : "Design")]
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
  writeWhole(files);

  for (const warning of warnings) process.stderr.write(`${printable(warning)}\n`);
  if (flags.json) {
    const objects = rows.map((row) => JSON.stringify(Object.fromEntries(columns.map((name, i) => [name, row[i]]))));
    print(["[", objects.join(",\n"), "]"]);
  } else {
    const closing = [totals.summary, totals.quantities, ...files.map(({ path }) => `Wrote ${path}`)].filter(Boolean);
    print(
      [[source, ...reading].map(printable), tableLines(shown, table), messageLines(messages), closing]
        .filter((block) => block.length > 0)
        .flatMap((block, i) => (i ? ["", ...block] : block)),
    );
  }
  return exitCode;
}

/** `trace`. Returns the exit code. */
export async function runTrace(file: string, mark: string, flags: Flags): Promise<number> {
  const { schedule } = await readInput(file, flags.sheet, flags.options ?? "", flags.design ? "design" : null);
  const { title, result, governing, parts } = accountOf(schedule, schedule.rowOf(mark));
  const known = new Set<string>();
  const working = parts.flatMap(({ title: part, outcome, steps }) => [
    "",
    `${part} ${outcome}`.trim(),
    ...steps.flatMap((step, i) => [
      ...(step.place && step.place !== steps[i - 1]?.place ? [`  [${step.place}]`] : []),
      `  ${step.clause.padEnd(9)} ${stepText(step)}`,
      ...definitionsOf([step], known).flatMap((symbols) =>
        symbols.length > 0 ? `${"".padEnd(14)}${whereText(symbols)}` : [],
      ),
    ]),
  ]);
  print(
    [`${title}: ${result.status}. ${governing}`.trim(), ...(result.message ? [result.message] : []), ...working].map(
      printable,
    ),
  );
  return EXIT_CODES[result.status];
}
