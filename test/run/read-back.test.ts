// What DESIGN or ENVELOPE writes is the same members again. These compare the product with itself.
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, designSchedule, detailSchedule } from "../../src";
import { csvSheet, csvText } from "../../src/files/csv";
import { sourceOfBytes } from "../../src/files/source";
import { beamsWithMoments, exportedFloor, loadedBeams } from "../record/members";
import { DESIGN, ENVELOPE } from "../support/formulas";
import { detailedLines, runOf } from "../support/runs";

const GRADES = "fck=25 fy=500 cover=25";
const numRuns = Number(process.env.RUNS ?? 25);
const seed = fc.nat();
const wordsFrom = (...words) => fc.subarray(words).map((chosen) => [GRADES, ...chosen].join(" "));

/** Through a file, which has no blank rows. */
const saved = (rows) => [
  ...csvSheet(
    sourceOfBytes("design.csv", new TextEncoder().encode(csvText(rows.filter((row) => row.some(Boolean))))),
  ).rows(),
];
/** The notes under Why say how each table was read. */
const barsOf = (grid, options = "") => detailSchedule(grid, options).map((bar) => ({ ...bar, Why: "" }));

test.each([
  ["loads", loadedBeams],
  ["moments", beamsWithMoments],
])("a design from %s reads back with the same verdicts and the same bending schedule", (_, make) => {
  const options = wordsFrom(
    "prefer=site",
    "Seismic=yes",
    "critical=d",
    "types=2",
    "ends=fixed,pinned",
    "Tu=4",
    "deflection=calculate Permanent=0.7",
  );
  const property = fc.property(seed, options, (seed, options) => {
    const grid = make(seed, 3);
    const written = saved(DESIGN(grid, options));
    expect(checkSchedule(written).map(({ Status }) => Status)).toEqual(
      designSchedule(grid, options).map(({ Status }) => Status),
    );
    expect(barsOf(written)).toEqual(barsOf(grid, options));
  });
  fc.assert(property, { numRuns });
});

const FLOOR = wordsFrom("prefer=site", "lines=find", "Seismic=yes").map(
  (words) => `${words} size=300x600 support_width=300`,
);

// A row has no room for the stations, so bars that they let stop within a zone run to its end when read back.
test("a design from stations reads back with the same verdicts, concrete and links, and no less steel", () => {
  const property = fc.property(seed, FLOOR, (seed, options) => {
    const grid = exportedFloor(seed, 2, 3);
    const [own, read] = [runOf(grid, options), runOf(saved(DESIGN(grid, options)))];
    const verdicts = (run) => run.table.rows.map((row) => run.resultAt(row)).map(({ mark, status }) => [mark, status]);
    const concrete = ({ mark, detail }) => [mark, detail.supports, detail.spans.map(({ from, to }) => [from, to])];
    const steel = ({ detail }) =>
      detail.bars.reduce(
        (total, { bar, count, position, from, to }) =>
          total + (position === "link" ? 0 : count * bar.diameter ** 2 * (to - from)),
        0,
      );
    const zoneLinks = ({ detail }) =>
      detail.laps.length > 0
        ? []
        : detail.bars.filter(({ position }) => position === "link").map(({ from, to, spacing }) => [from, to, spacing]);
    expect(verdicts(read)).toEqual(verdicts(own));
    const lines = detailedLines(read);
    expect(lines).toHaveLength(detailedLines(own).length);
    detailedLines(own).forEach((line, i) => {
      if (!line.detail || !lines[i].detail) return;
      expect(concrete(lines[i])).toEqual(concrete(line));
      if (line.detail.laps.length + lines[i].detail.laps.length > 0) return;
      expect(zoneLinks(lines[i])).toEqual(zoneLinks(line));
      expect(steel(lines[i])).toBeGreaterThanOrEqual(steel(line));
    });
  });
  fc.assert(property, { numRuns });
});

test("an envelope gives the design of its export, and the bending schedule of that design", () => {
  const property = fc.property(seed, FLOOR, (seed, options) => {
    const grid = exportedFloor(seed, 2, 3);
    const [designed, enveloped] = [saved(DESIGN(grid, options)), saved(ENVELOPE(grid, options))];
    const steel = (rows) =>
      rows.map((row) => Object.entries(row).filter(([name]) => /^(?:Mark|Status|Top|Bottom|Stirrups)/.test(name)));
    expect(steel(designSchedule(enveloped))).toEqual(steel(designSchedule(grid, options)));
    expect(barsOf(enveloped)).toEqual(barsOf(designed));
  });
  fc.assert(property, { numRuns });
});
