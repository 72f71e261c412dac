import { InputError } from "../../core/errors";
import { sideSteel, type Beam } from "../../core/model/member";
import { barsText, linksText } from "../../core/model/reinforcement";
import { figure } from "../../core/trace";
import type { Run } from "../../run/run";
import { governsText } from "../../run/verdict-text";
import { utilisationText } from "../results/status";
import { Totals } from "../results/totals";
import type { BeamAccount } from "../working/beam-account";

const MAX_REPORT_BEAMS = 1000;

export const SIGNATURES = ["Designed by", "Checked by", "Approved by"];
export const RESPONSIBILITY =
  "A status covers only the checks listed for that beam. The results need an engineer's check.";

/** What the user chooses: the words of the title block, and whether all the working is added. */
export interface SheetRequest {
  project: string;
  job: string;
  revision: string;
  full: boolean;
}

export function sheetRequest(given: Partial<SheetRequest>): SheetRequest {
  const { project = "", job = "", revision = "", full = false } = given;
  return { project, job, revision, full };
}

/** What a calculation sheet says, whether it becomes a page or a worksheet. */
export interface SheetContent {
  request: SheetRequest;
  date: string;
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

export function today(): string {
  return new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
}

/** Those that have a value. */
export function factsOf(byLabel: Record<string, string>): SheetContent["facts"] {
  return Object.entries(byLabel).filter(([, value]) => value);
}

export function sheetContent(run: Run, accounts: BeamAccount[], request: SheetRequest, source: string): SheetContent {
  const [totals, { table }] = [new Totals(run), run];
  for (const { result } of accounts) totals.add(result);
  const seismic = accounts.some(({ result }) => result.beam?.seismic);
  const ofAll = accounts.length < table.rows.length ? ` The schedule has ${table.rows.length}.` : "";
  const facts = factsOf({
    Standard: seismic ? "IS 456:2000; IS 13920:2016 with Amendments 1 and 2" : "IS 456:2000",
    Schedule: source,
    Options: table.optionsText,
    [table.job === "design" ? "Designed" : "Checked"]: totals.summary + ofAll,
    Quantities: totals.quantities,
    Program: `Beamsheet ${BEAMSHEET_VERSION}`,
  });
  return { request, date: today(), facts, accounts };
}

/** A beam's line of the summary. */
export interface Summary {
  size: string[];
  /** For each zone that has steel: its name, top bars, bottom bars and links. */
  zones: string[][];
  side: string;
  governs: string;
  utilisation: string;
}

function sizeLines({ b, D, d, flange }: Beam): string[] {
  return [
    D === null ? `${figure(b)}, d = ${figure(d ?? 0)}` : `${figure(b)} × ${figure(D)}`,
    ...(flange ? [`flange ${figure(flange.bf)} × ${figure(flange.Df)}`] : []),
  ];
}

export function summaryOf({ result: { beam, verdict } }: BeamAccount): Summary {
  const side = verdict && beam && sideSteel(beam);
  return {
    size: beam ? sizeLines(beam) : [],
    zones: (verdict && beam ? beam.zones : []).map(({ name, top, bottom, links }) => [
      name || "all",
      top ? barsText(top) : "–",
      bottom ? barsText(bottom) : "–",
      links ? linksText(links) : "–",
    ]),
    side: side ? `${barsText(side)} in all` : "",
    governs: verdict ? governsText(verdict) : "",
    utilisation: utilisationText(verdict?.utilisation ?? 0),
  };
}
