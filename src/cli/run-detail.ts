import { setFlagsFromString } from "node:v8";
import { finished } from "../core/work";
import { bendingSchedule } from "../output/detailing/bar-schedule";
import { barSheets } from "../output/detailing/bar-sheets";
import { barTotals, totalsTable } from "../output/detailing/totals";
import { detailReport, requireReportable } from "../output/sheet/detail-report";
import { sheetRequest } from "../output/sheet/sheet-content";
import { lineTitle, type DetailedLine } from "../run/detailed-lines";
import { EXIT_CODES, type Flags } from "./command";
import { readInput } from "./input";
import { requireWritable, workbookFile, writeWhole, type OutputFile } from "./output";
import { withProgress } from "./progress";
import { Messages, printBlocks, printObjects, tableLines, warn } from "./terminal";

function messageLines(lines: readonly DetailedLine[]): string[] {
  const messages = new Messages();
  for (const line of lines) for (const note of line.notes) messages.add(lineTitle(line), note);
  // The faults come last, where they are seen.
  for (const line of lines) if (line.fault) messages.add(lineTitle(line), `${line.fault.status}. ${line.fault.why}`);
  return messages.lines;
}

function countsText(lines: readonly DetailedLine[]): string {
  const counts = ["detailed", "FAIL", "ERROR"].flatMap((outcome) => {
    const count = lines.filter(({ fault }) => (fault?.status ?? "detailed") === outcome).length;
    return count > 0 ? `${count} ${outcome}` : [];
  });
  const joined = lines.filter(({ results }) => results.length > 1).length;
  const kinds = Object.entries({ line: joined, [joined ? "single beam" : "beam"]: lines.length - joined }).flatMap(
    ([kind, count]) => (count > 0 ? `${count} ${kind}${count === 1 ? "" : "s"}` : []),
  );
  return `${kinds.join(" and ")}: ${counts.join(", ")}.`;
}

/** `detail`. Returns the exit code. */
export async function runDetail(file: string, flags: Flags): Promise<number> {
  if (flags.output) requireWritable(flags.output, [".xlsx"], file);
  if (flags.dxf) requireWritable(flags.dxf, [".dxf"], file);
  if (flags.report) requireWritable(flags.report, [".html", ".htm"], file);

  const { run, source, reading, warnings } = await readInput(file, flags, { defaults: "site" });
  if (flags.report) requireReportable(run);
  // All that follows stays alive to the end, so a heap that grows slowly would only be swept more often.
  setFlagsFromString("--heap-growing-percent=300");
  const lines = withProgress("Detailing", run.bars());
  const totals = barTotals(lines);
  const cutting = withProgress("Cutting from stock", run.cutting());

  const files: OutputFile[] = [];
  if (flags.report) {
    const content = withProgress("Drawing", detailReport(run, sheetRequest(flags), source));
    files.push({ path: flags.report, content });
  }
  if (flags.dxf) {
    const { dxfOf } = await import("../output/drawings/dxf");
    files.push({ path: flags.dxf, content: withProgress("Drawing", dxfOf(run)) });
  }
  if (flags.output) files.push(await workbookFile(flags.output, finished(barSheets(run))));
  await writeWhole(files);

  warn(warnings);
  if (flags.json) printObjects(finished(bendingSchedule(run)));
  else {
    const any = totals.sizes.length > 0;
    printBlocks(
      [source, ...reading],
      messageLines(lines),
      any ? tableLines(totalsTable({ ...totals, note: "" })) : [],
      [
        countsText(lines),
        finished(run.types())?.summary ?? "",
        any ? `The bars are cut from ${cutting.bars} stock bars, with ${cutting.wastePercent}% waste.` : "",
        any ? cutting.note : "",
        ...files.map(({ path }) => `Wrote ${path}`),
      ],
    );
  }
  return lines.reduce((code, { fault }) => Math.max(code, EXIT_CODES[fault?.status ?? "PASS"]), 0);
}
