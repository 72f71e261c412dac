// One table and one text of options give one result, wherever it is asked for. These compare the product with itself.
import { writeFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, designSchedule, detailSchedule } from "../../src";
import { finished } from "../../src/core/work";
import { csvText } from "../../src/files/csv";
import { bendingSchedule } from "../../src/output/detailing/bar-schedule";
import { resultRows } from "../../src/output/results/result-columns";
import { setOptions } from "../../src/taskpane/set-options";
import { beamsWithMoments, exportedFloor, loadedBeams } from "../record/members";
import { builtFunctions } from "../support/built";
import { beamsheet, scratchFolder } from "../support/cli";
import { DESIGN } from "../support/formulas";
import { openPane } from "../support/memory-workbook";

const BEAM = builtFunctions();
const scratch = scratchFolder();
const GRADES = "fck=25 fy=500 cover=25 size=300x600 support_width=300";
const keyed = ([headings, ...rows]) => rows.map((row) => Object.fromEntries(headings.map((name, i) => [name, row[i]])));

/** Hosts differ in the defaults of these words, so each is given. */
const options = fc
  .tuple(
    fc.constantFrom("site", "steel"),
    fc.constantFrom("find", "off"),
    fc.subarray(["Seismic=yes", "types=2", "critical=d"]),
  )
  .map(([prefer, lines, more]) => [GRADES, `prefer=${prefer} lines=${lines}`, ...more].join(" "));

test.each([
  ["loads", "design", (seed) => loadedBeams(seed, 3)],
  ["moments", "design", (seed) => beamsWithMoments(seed, 3)],
  ["an export", "design", (seed) => exportedFloor(seed, 2, 3)],
  ["given bars", "check", (seed) => DESIGN(loadedBeams(seed, 3), GRADES)],
])("formulas, pane, library and command line agree on every verdict and bar of %s", async (_, job, make) => {
  const property = fc.asyncProperty(fc.nat(), options, async (seed, options) => {
    const [grid, file] = [make(seed), scratch("beams.csv")];
    writeFileSync(file, csvText(grid));
    const { pane } = await openPane({ Beams: grid });
    await setOptions(pane, options);
    const { run } = pane.state.results;

    const cells = await BEAM[job.toUpperCase()](grid, options);
    expect((job === "check" ? checkSchedule : designSchedule)(grid, options)).toMatchObject(keyed(cells));
    expect(finished(resultRows(run, cells[0]))).toEqual(cells.slice(1));
    expect(pane.state.results.beams.map(({ status }) => status)).toEqual(keyed(cells).map(({ Status }) => Status));
    expect(beamsheet(job, file, "--options", options, "--json").json()).toMatchObject(keyed(cells));

    const bars = await BEAM.BBS(grid, options);
    expect(detailSchedule(grid, options)).toEqual(keyed(bars));
    expect(finished(bendingSchedule(run))).toEqual(bars);
    expect(beamsheet("detail", file, "--options", options, "--json").json()).toEqual(keyed(bars));
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
});
