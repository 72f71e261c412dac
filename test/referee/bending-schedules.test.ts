import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { BBS } from "../support/formulas";
import { isMain, type Row } from "./cage";
import type { Line, Span } from "./line";
import { judge } from "./line-referee";
import { gridOf, jobs, nameOf, type Job } from "./lines";

const RUNS = Number(process.env.RUNS ?? 50);

/** The lines that get a schedule, each with its rows less their `Why`. A line may fail, but none is an error. */
function scheduled(job: Job, grid = gridOf(job)): { job: Job; line: Line; rows: Row[] }[] {
  const [headings, ...cells] = BBS(grid, job.options);
  const all = cells.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
  expect(all.filter(({ Bar }) => Bar === "ERROR")).toEqual([]);
  return job.lines.flatMap((line, i) => {
    const rows = all.filter(({ Mark, Bar }) => Mark === nameOf(i) && Bar !== "FAIL");
    return rows.length ? [{ job, line, rows: rows.map((row) => ({ ...row, Why: undefined }) as unknown as Row) }] : [];
  });
}

describe("seeded lines", () => {
  const sample = fc.sample(jobs, RUNS);
  const schedules = sample.flatMap((job) => scheduled(job));

  test("most get a schedule, and every kind does", () => {
    expect(schedules.length).toBeGreaterThan(0.6 * sample.flatMap(({ lines }) => lines).length);
    const kinds: Record<string, (one: (typeof schedules)[number]) => boolean> = {
      ductile: ({ job }) => job.seismic,
      typed: ({ job }) => job.lines.length > 1,
      site: ({ job }) => job.options.includes("prefer=site"),
      steel: ({ job }) => job.options.includes("prefer=steel"),
      overhanging: ({ line }) => line.ends.includes("free"),
      fixed: ({ line }) => line.ends.includes("fixed"),
      stepped: ({ line }) => line.spans.some(({ D }) => D !== line.spans[0].D),
      lapped: ({ line, rows }) => Math.max(...rows.map(({ To }) => To)) > line.stock,
    };
    expect(Object.keys(kinds).filter((kind) => !schedules.some(kinds[kind]))).toEqual([]);
  });

  test("the referee finds enough developed steel at every section, under every pattern", () => {
    const verdicts = schedules.map(({ job, line, rows }) => ({
      faults: judge(line, rows).faults,
      line,
      options: job.options,
    }));
    expect(verdicts.filter(({ faults }) => faults.length > 0)).toEqual([]);
  });
});

const span = (length: number, dead: number, imposed: number, changes = {}): Span => ({
  ...{ length, b: 300, D: 600, dead, imposed, points: [] },
  ...changes,
});

function scheduleOf(spans: Span[], fck: number, supportWidth: number, prefer = "steel") {
  const line: Line = { spans, ends: ["pinned", "pinned"], fck, fy: 500, cover: 30, supportWidth, stock: 12_000 };
  const options = `fck=${fck} fy=500 cover=30 support_width=${supportWidth} prefer=${prefer}`;
  return scheduled({ lines: [line], options, seismic: false })[0];
}

describe("a spoilt schedule of two spans", () => {
  const { line, rows } = scheduleOf([span(5500, 25, 18), span(5500, 25, 18)], 25, 300, "site");
  const mainRows = rows.filter(isMain);
  const isCaught = (row: Row, changes: Partial<Row>) =>
    judge(
      line,
      rows.map((each) => (each === row ? { ...row, ...changes } : each)),
    ).faults.some((fault) => /^(hog|sag)ging/.test(fault));

  test("is sound until it is spoilt", () => expect(judge(line, rows).faults).toEqual([]));

  test("is caught without any one of its rows of main bars", () => {
    expect(mainRows.filter((row) => !isCaught(row, { Number: 0 }))).toEqual([]);
  });

  test("is caught if any curtailed bars lose their left half", () => {
    const curtailed = mainRows.filter(({ Length }) => Length < 5000);
    const shortened = ({ From, A }: Row) => ({ From: From + A / 2 });
    expect(curtailed.length).toBeGreaterThan(2);
    expect(curtailed.filter((row) => !isCaught(row, shortened(row)))).toEqual([]);
  });
});

describe("lines that seeds have found", () => {
  test("compression bars are developed at the centre of an inner support", () => {
    const { line, rows } = scheduleOf([span(3360, 130, 7), span(6660, 20, 17)], 20, 450);
    expect(judge(line, rows).faults).toEqual([]);
  });

  test("a neighbour's bars count for τc only where they go on for d", () => {
    // The last span's T25 stop 605 mm from the second span's right face, where d is 630 mm.
    const points = [{ at: 1134, dead: 55, imposed: 55 }];
    const spans = [span(7080, 4, 13), span(3240, 48, 21, { D: 675, points }), span(5880, 7, 13)];
    const line: Line = { spans, ends: ["fixed", "fixed"], fck: 40, fy: 250, cover: 25, supportWidth: 230, stock: 9000 };
    const job = { lines: [line], options: "fck=40 fy=250 cover=25 support_width=230 stock=9", seismic: false };
    const outer = ["2-T20", "2-T20", "4-T25", "2-T25", "3-T25", "2L-T8@150", "2L-T8@150"];
    const steel = [
      ["Bottom ends", "Bottom mid", "Top left", "Top mid", "Top right", "Stirrups left", "Stirrups"],
      outer,
      ["4-T16", "6-T16", "2-T25+2-T20", "2-T25", "2-T25+2-T20", "4L-T8@125", "2L-T8@100"],
      outer,
    ];
    const [{ rows }] = scheduled(
      job,
      gridOf(job).map((row, i) => [...row, ...steel[i]]),
    );
    expect(judge(line, rows).faults).toEqual([]);
  });

  // In binary, a quarter of 8.04 m is not quite 2010 mm.
  test("a point load may stand within rounding of a quarter point", () => {
    const points = [{ at: 2010, dead: 0, imposed: 178 }];
    const { line, rows } = scheduleOf([span(8040, 4, 8, { points }), span(5000, 4, 8)], 40, 300);
    expect(judge(line, rows).faults).toEqual([]);
  });
});
