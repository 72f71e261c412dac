import type { Step } from "../../core/trace";
import type { OutputCell } from "../../notation/cell";
import type { BeamAccount } from "../working/beam-account";
import { stepText } from "../working/step-text";
import {
  checkLines,
  governingWorking,
  inputSteps,
  inputsTitle,
  notCheckedLines,
  openingLines,
  type CheckLine,
} from "./beam-content";
import { factsOf, RESPONSIBILITY, SIGNATURES, summaryOf, type SheetContent } from "./sheet-content";

/** A heading, and the rows under it. */
type Passage = { heading: string[]; rows: string[][] };

function textRows(lines: readonly string[]): string[][] {
  return lines.map((line) => ["", line]);
}

function stepRows(steps: readonly Step[]): string[][] {
  return steps.map((step) => [step.clause, `${step.place && `[${step.place}] `}${stepText(step)}`]);
}

function checkRow({ check, clause, test, place, demand, limit, unit, ratio, result }: CheckLine): string[] {
  const figures = `${test}. Demand ${`${demand} ${unit}`.trim()}, limit ${`${limit} ${unit}`.trim()}${ratio && `, ratio ${ratio}`}. `;
  return [clause, `${check}${place && ` (${place})`}: ${figures}${result}`];
}

function summaryRows(account: BeamAccount): string[][] {
  const { size, zones, side } = summaryOf(account);
  const lines = [
    size.length > 0 ? `Size in mm: ${size.join(", ")}` : "",
    ...zones.map(
      ([zone, top, bottom, links]) =>
        `${zones.length > 1 ? `${zone}: ` : ""}top ${top}, bottom ${bottom}, links ${links}`,
    ),
    side && `sides: ${side}`,
  ];
  return [[account.title, `${account.result.status}. ${account.governing}`.trim()], ...textRows(lines.filter(Boolean))];
}

function beamPassages(account: BeamAccount, full: boolean): Passage[] {
  const { title, result, governing, parts } = account;
  const working = governingWorking(account);
  const under = (heading: string, rows: string[][]): Passage[] =>
    rows.length > 0 ? [{ heading: ["", heading], rows }] : [];
  return [
    { heading: [title, `${result.status}. ${governing}`.trim()], rows: textRows(openingLines(account)) },
    ...under(inputsTitle(account), stepRows(full && result.verdict ? parts[0].steps : inputSteps(account))),
    ...under("Checks, each at its worst place", result.verdict ? checkLines(result.verdict).map(checkRow) : []),
    ...under("Not checked", textRows(notCheckedLines(account))),
    ...(full
      ? parts.slice(1).flatMap((part) => under(`${part.title} ${part.outcome}`.trim(), stepRows(part.steps)))
      : under(working?.title ?? "", stepRows(working?.steps ?? []))),
  ];
}

/** The calculation sheet as rows of a worksheet, with the indexes of those that are headings. */
export function worksheetRows({ request, date, facts, accounts }: SheetContent): {
  rows: OutputCell[][];
  headings: number[];
} {
  const titles = factsOf({ "Job number": request.job, Revision: request.revision, Date: date });
  const signatures = SIGNATURES.flatMap((role) => [
    [],
    [role, "Name ____________________   Signature ____________________   Date __________"],
  ]);
  const opening: Passage = { heading: ["Calculations", request.project], rows: [...titles, ...facts] };
  const summary: Passage = {
    heading: ["Beam", "Status, size and bars"],
    rows: [...accounts.flatMap(summaryRows), [], ["", RESPONSIBILITY], ...signatures],
  };
  const chapters = [[opening], [summary], ...accounts.map((account) => beamPassages(account, request.full))];
  const rows: string[][] = [];
  const headings: number[] = [];
  for (const chapter of chapters) {
    for (const passage of chapter) {
      headings.push(rows.length);
      rows.push(passage.heading, ...passage.rows);
    }
    rows.push([]);
  }
  return { rows: rows.map(([first = "", second = ""]) => [first, second]), headings };
}
