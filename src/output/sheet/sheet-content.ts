import { InputError } from "../../core/errors";
import { Schedule } from "../../input/schedule/schedule";
import type { OutputCell } from "../../notation/cell";
import { utilisationText } from "../results/status";
import { Totals } from "../results/totals";
import { governsText } from "../results/verdict-text";
import type { BeamAccount } from "../working/beam-account";
import { stepText } from "../working/step-text";

const MAX_REPORT_BEAMS = 1000;

export const SUMMARY_HEADINGS = ["Beam", "Status", "Utilisation", "Governs", "Class", "Capacity, kNm", "Demand, kNm"];
export const SIGNATURES = ["Designed by", "Checked by", "Approved by"];
export const RESPONSIBILITY =
  "A status covers only the checks listed for that beam. The results need an engineer's check.";

/** What a calculation sheet says, whether it becomes a page or a worksheet. */
export interface SheetContent {
  project: string;
  /** Label and value. */
  facts: [string, string][];
  accounts: BeamAccount[];
}

/** The rows of the beams for a sheet, unless they are too many. */
export function fitForSheet(rows: readonly number[]): readonly number[] {
  if (rows.length <= MAX_REPORT_BEAMS) return rows;
  throw new InputError(
    `A calculation sheet holds at most ${MAX_REPORT_BEAMS} beams, and this has ${rows.length}. Make one for each part of the schedule.`,
  );
}

export function sheetContent(
  schedule: Schedule,
  accounts: BeamAccount[],
  project: string,
  source: string,
): SheetContent {
  const totals = new Totals(schedule);
  for (const { result } of accounts) totals.add(result);
  const facts: [string, string][] = [
    ["Standard", "IS 456:2000"],
    ["Schedule", source],
    ["Options", schedule.optionsText],
    [
      schedule.job === "design" ? "Designed" : "Checked",
      `${totals.summary}${accounts.length < schedule.kinds.beams.length ? ` The schedule has ${schedule.kinds.beams.length}.` : ""}`,
    ],
    ["Quantities", totals.quantities],
    ["Date", new Date().toLocaleDateString("en-GB", { dateStyle: "long" })],
    ["Program", `Beamsheet ${BEAMSHEET_VERSION}`],
  ];
  return { project, facts: facts.filter(([, value]) => value), accounts };
}

export function summaryRow({ title, result: { status, verdict } }: BeamAccount): string[] {
  const critical = verdict?.critical;
  const moment = (value = 0): string => (value ? value.toFixed(2) : "");
  return [
    title,
    status,
    utilisationText(verdict?.utilisation ?? 0),
    verdict ? governsText(verdict) : "",
    critical?.flexure?.sectionClass ?? "",
    moment(critical?.flexure?.capacity),
    moment(critical?.demand),
  ];
}

/** The calculation sheet as rows of a worksheet, with the indexes of those that are headings. */
export function worksheetRows({ project, facts, accounts }: SheetContent): {
  rows: OutputCell[][];
  headings: number[];
} {
  const rows: OutputCell[][] = [];
  const headings: number[] = [];
  const heading = (...cells: string[]): void => void headings.push(rows.push(cells) - 1);
  heading("Calculations", project);
  rows.push(...facts, []);
  heading("Beam", "Status and what governs");
  for (const { title, result, governing } of accounts) rows.push([title, `${result.status}. ${governing}`.trim()]);
  rows.push(
    [],
    ["", RESPONSIBILITY],
    [],
    ...SIGNATURES.flatMap((role) => [
      [role, "Name ____________________   Signature ____________________   Date __________"],
      [],
    ]),
  );
  for (const { title, result, governing, parts } of accounts) {
    heading(title, `${result.status}. ${governing} ${result.message}`.trim());
    for (const part of parts) {
      heading("", `${part.title} ${part.outcome}`.trim());
      for (const step of part.steps) rows.push([step.clause, `${step.place && `[${step.place}] `}${stepText(step)}`]);
    }
    rows.push([]);
  }
  return { rows: rows.map(([first = "", second = ""]) => [first, second]), headings };
}
