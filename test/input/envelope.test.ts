import { expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { CHECK, DESIGN, ENVELOPE } from "../support/formulas";
import { designEnvelopes, elementForces } from "../support/schedules";

const OPTIONS = "size=300x600 fck=25 fy=500 cover=25";

function envelope(grid, options = "") {
  const [headings, ...rows] = ENVELOPE(grid, options);
  return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
}
const byZone = (beam, name) => ["left", "mid", "right"].map((zone) => beam[`${name} ${zone}`]);
const withCell = (grid, row, column, value) => grid.with(row, grid[row].with(column, value));

test("element forces become zones, by storey and label, from the combinations alone", () => {
  const [first, second] = envelope(elementForces());
  // M = −140 + 130 x − 20 x² and V = 40 x − 130, at 0, 1.5, 3, 4.5 and 6 m. Its peak is at 3.25 m, and P is a tension.
  expect(first).toMatchObject({ Story: "L1", Mark: "B1", Span: 6, Pu: -2, Warning: "" });
  expect([byZone(first, "Mu+"), byZone(first, "Mu-"), byZone(first, "Vu"), byZone(first, "Tu")]).toEqual([
    [10, 71.25, 40],
    [-140, "", -80],
    [130, 70, 110],
    [1, 1, 1],
  ]);
  expect(second).toMatchObject({ Story: "L2", "Mu- left": -70 });
});

test("with no station at a quarter point, the middle zone still gets the shear there", () => {
  const [beam] = envelope(elementForces().filter((row) => row[6] !== 1.5 && row[6] !== 4.5));
  expect(beam["Vu mid"]).toBe(70);
});

test("the user chooses the combinations", () => {
  expect(envelope(elementForces(), 'combos="ULS 2"')[0]["Mu- left"]).toBe(-112);
  expect(envelope(elementForces(), "combos=uls*,Dead")[0]["Mu- left"]).toBe(-1260);
  expect(() => envelope(elementForces(), "combos=SLS")).toThrow(/"SLS".*Dead, ULS 1, ULS 2/);
});

test("load cases alone are not designed as if they were factored", () => {
  const cases = elementForces().filter((row) => row[4] !== "Combination");
  expect(designSchedule(cases, OPTIONS)[0]).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining("combos="),
  });
});

test("no row is left out for the way its names are typed, or for a kind of case that is not known", () => {
  // Row 8 holds the greatest hogging moment.
  const retyped = (column, text) => withCell(elementForces(), 8, column, text);
  for (const grid of [retyped(4, "Ｃｏｍｂｉｎａｔｉｏｎ"), retyped(4, "Load Combo"), retyped(1, "B1\u200b")])
    expect(envelope(grid)).toEqual(envelope(elementForces()));
  expect(designSchedule(retyped(4, "Ultimate"), OPTIONS)[0]).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining('Row 9, column E (Case Type) is "Ultimate"'),
  });
});

test("the units row is trusted, and the older headings are read", () => {
  const older = elementForces()
    .filter((row) => row[3] !== "Dead")
    .map((row) => row.filter((_, i) => i !== 4 && i !== 5));
  const grid = withCell(withCell(older, 1, 3, "Load Case/Combo"), 2, 10, "tonf-m");
  expect(envelope(grid)[0]["Mu- left"]).toBeCloseTo(-1372.931, 3);
  expect(() => envelope(withCell(grid, 2, 10, "kN"))).toThrow("M3");
});

test("a second row of units holds for the rows under it", () => {
  const forces = elementForces();
  const [first, second] = envelope(forces.toSpliced(18, 0, forces[2].with(12, "tonf-m")));
  expect([first["Mu- left"], second["Mu- left"]]).toEqual([-140, expect.closeTo(-70 * 9.80665, 3)]);
});

test("forces with no unit are not taken as kN under a title that speaks of tonnes", () => {
  const titled = withCell(elementForces(), 0, 0, "Beam forces in tonnes and metres");
  expect(designSchedule(titled, OPTIONS)[0].Status).toBe("PASS");
  expect(designSchedule(titled.toSpliced(2, 1), OPTIONS)[0]).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining('"tonnes"'),
  });
});

test.each([
  ["Mz", 12, "read:mz=Mu"],
  ["M3 (tonf)", 12, "read:m3tonf=Mu"],
  ["Major", 12, "read:major=Mu"],
  ["Msd", 12, "read:msd=Mu"],
  ["Vy", 8, "read:vy=Vu"],
  ["Mx", 10, "read:mx=Tu"],
])("a force under the heading %j leaves no PASS until it is read", (heading, column, correction) => {
  const forces = withCell(elementForces(), 1, column, heading);
  const results = designSchedule(forces, OPTIONS);
  expect(results.map(({ Status }) => Status)).toEqual(["ERROR", "ERROR"]);
  expect(results[0].Message).toMatch(/^Row 9, column . \(.*looks like a load/);
  expect(results[0].Message).toContain(heading);
  expect(designSchedule(forces, `${OPTIONS} ${correction}`).map((beam) => byZone(beam, "Mu-"))).toEqual([
    [-140, "", -80],
    [-70, "", -40],
  ]);
  expect(designSchedule(forces, `${OPTIONS} ${correction}`)[0]).toMatchObject({ "Vu left": 130, "Tu mid": 1 });
});

test("a table none of whose forces is understood still stops its beams", () => {
  const { Flexure, Shear } = designEnvelopes();
  const unknown = Shear.map((row) => row.slice(0, 7)).with(1, Shear[1].slice(0, 6).concat("Vy"));
  expect(designSchedule([...Flexure, ...unknown], "fy=500 cover=30")[0].Message).toMatch(/\(Vy\) is 190/);
});

test("a grade in a force table is not passed over, and ignoring it leaves the section's own", () => {
  const forces = designEnvelopes().Flexure.map((row, i) => [...row, ["", "fck", ""][i] ?? 20]);
  const options = "fck=40 fy=500 cover=30";
  expect(designSchedule(forces, options)[0].Message).toContain("fck is 20 from its column, and not 30");
  expect(designSchedule(forces, options)[0].fck).toBe(20);
  expect(designSchedule(forces, `${options} read:fck=ignore`)[0]).toMatchObject({ Status: "PASS", fck: 30 });
  expect(() => envelope(forces, "read:fck=Top")).toThrow('read:fck is "Top"');
});

test("figures as text, with points or commas, read like numbers", () => {
  const forces = elementForces([["L1", "B1", 0.0125]]);
  for (const mark of [".", ","]) {
    expect(
      envelope(
        forces.map((row) => row.map((cell) => (typeof cell === "number" ? cell.toFixed(3).replace(".", mark) : cell))),
      )[0]["Mu- left"],
    ).toBe(-1.75);
  }
});

test("spaces round the cells change nothing, even round a zero", () => {
  expect(envelope(elementForces().map((row) => row.map((cell) => ` ${cell}`)))).toEqual(envelope(elementForces()));
});

test("a large axial force is warned of, and leaves no PASS", () => {
  const forces = withCell(elementForces(), 9, 7, -900);
  expect(envelope(forces, OPTIONS)[0].Warning).toMatch(/Axial force of 900 kN/);
  expect(designSchedule(forces, OPTIONS).map(({ Status }) => Status)).toEqual(["FAIL", "PASS"]);
});

test.each(["N/A?", "", "-"])("a moment of %j makes its beam an ERROR, through ENVELOPE too", (cell) => {
  const results = designSchedule(ENVELOPE(withCell(elementForces(), 9, 12, cell), OPTIONS));
  expect(results.map(({ Status }) => Status)).toEqual(["ERROR", "PASS"]);
  expect(results[0].Message).toMatch(/Row 10, column M \(M3\) is/);
});

test("design envelopes over several tables join into one schedule", () => {
  const beams = envelope(Object.values(designEnvelopes()).flat());
  expect(beams.map(({ Mark }) => Mark)).toEqual(["B7", "B8"]);
  expect(beams[0]).toMatchObject({
    b: 300,
    D: 600,
    fck: 30,
    Span: 6.2,
    "Mu- right": -180,
    "Mu+ mid": 150,
    "Vu left": 190,
    "Tu mid": 6,
  });
});

test("a table of one row a beam applies its extremes to every zone", () => {
  const grid = [
    [
      "UniqueName",
      "Label",
      "Story",
      "SectionName",
      "Width_mm",
      "Depth_mm",
      "Span_m",
      "Mu_max_kNm",
      "Mu_min_kNm",
      "Vu_max_kN",
    ],
    ["7", "B1", "2", "B230X450M20", "230", "450", "4.200", "61.250", "-48.125", "90.500"],
  ];
  expect(byZone(envelope(grid)[0], "Mu-")).toEqual([-48.125, -48.125, -48.125]);
  expect(designSchedule(grid, "fy=500 cover=25")[0]).toMatchObject({
    Status: "PASS",
    fck: 20,
    Span: 4.2,
    "Mu+ mid": 61.25,
    "Mu- left": -48.125,
  });
});

test("DESIGN envelopes unasked and its output passes CHECK, which refuses bare forces", () => {
  expect(checkSchedule(DESIGN(elementForces(), OPTIONS)).map(({ Status }) => Status)).toEqual(["PASS", "PASS"]);
  expect(() => CHECK(elementForces())).toThrow("design it instead");
});
