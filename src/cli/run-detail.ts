import { setFlagsFromString } from "node:v8";
import { SITE_DEFAULTS } from "../input/open";
import type { OutputCell } from "../notation/cell";
import { BBS_COLUMNS, bbsRows } from "../output/detailing/bar-schedule";
import { barSheets } from "../output/detailing/bar-sheets";
import { cuttingSteps } from "../output/detailing/cutting-list";
import { detailedLines, type DetailedLine } from "../output/detailing/detailed-lines";
import { barTotals, lineTitle, totalsTable } from "../output/detailing/totals";
import { typesSummary } from "../output/results/results";
import { sheetRequest } from "../output/sheet/sheet-content";
import { EXIT_CODES, groupIntoTypes, type Flags } from "./command";
import { readInput } from "./input";
import { requireWritable, workbookFile, writeWhole, type OutputFile } from "./output";
import { TerminalProgress } from "./progress";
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

async function dxfBytes(lines: readonly DetailedLine[]): Promise<Uint8Array> {
  const { DxfFile, fitForDxf } = await import("../output/drawings/dxf");
  const file = new DxfFile();
  for (const alike of new TerminalProgress("Drawing", "beams and lines").over(fitForDxf(lines))) file.add(alike);
  return file.bytes();
}

/** `detail`. Returns the exit code. */
export async function runDetail(file: string, flags: Flags): Promise<number> {
  if (flags.output) requireWritable(flags.output, [".xlsx"], file);
  if (flags.dxf) requireWritable(flags.dxf, [".dxf"], file);
  if (flags.report) requireWritable(flags.report, [".html", ".htm"], file);
  const options = `${SITE_DEFAULTS} ${flags.options ?? ""}`.trim();
  const { schedule, source, reading, warnings } = await readInput(file, flags.sheet, options, null);
  // All that follows stays alive to the end, so a heap that grows slowly would only be swept more often.
  setFlagsFromString("--heap-growing-percent=300");
  groupIntoTypes(schedule);
  const lines = [...new TerminalProgress("Detailing", "beams and lines").over(detailedLines(schedule))];
  const bendingSchedule = (): OutputCell[][] => [[...BBS_COLUMNS], ...lines.flatMap(bbsRows)];
  const totals = barTotals(lines);
  const cutting = new TerminalProgress("Cutting from stock", "patterns tried").finish(cuttingSteps(lines));

  const files: OutputFile[] = [];
  if (flags.report) {
    const { detailReport } = await import("../output/sheet/detail-report");
    files.push({ path: flags.report, content: detailReport(schedule, lines, sheetRequest(flags), source, cutting) });
  }
  if (flags.dxf) files.push({ path: flags.dxf, content: await dxfBytes(lines) });
  if (flags.output)
    files.push(await workbookFile(flags.output, barSheets(schedule, lines, bendingSchedule(), cutting)));
  await writeWhole(files);

  warn(warnings);
  if (flags.json) printObjects(bendingSchedule());
  else {
    const any = totals.sizes.length > 0;
    printBlocks(
      [source, ...reading],
      messageLines(lines),
      any ? tableLines(totalsTable({ ...totals, note: "" })) : [],
      [
        countsText(lines),
        typesSummary(schedule),
        any ? `The bars are cut from ${cutting.bars} stock bars, with ${cutting.wastePercent}% waste.` : "",
        any ? cutting.note : "",
        ...files.map(({ path }) => `Wrote ${path}`),
      ],
    );
  }
  return lines.reduce((code, { fault }) => Math.max(code, EXIT_CODES[fault?.status ?? "PASS"]), 0);
}
