import { expect, test } from "@jest/globals";
import { designSchedule } from "../../../src";
import { ENVELOPE } from "../../support/formulas";
import { runOf } from "../../support/runs";

const OPTIONS = "size=230x450 fck=25 fy=500 cover=25";
const gridOf = (text) => text.split("\n").map((line) => line.split(","));
const design = (text, options = OPTIONS) => designSchedule(gridOf(text), options)[0];

const FORCES = `TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
L1,K1,7,ULT1,Combination,0,0,-105,0,0,0,-105
L1,K1,7,ULT1,Combination,2.5,0,0,0,0,0,78
L1,K1,7,ULT1,Combination,5,0,105,0,0,0,-105`;
const assigned = (name) => `TABLE:  Frame Assignments - Section Properties
Story,Label,UniqueName,Shape,Auto Select List,Section Property
L1,K1,7,Concrete Rectangular,N.A.,${name}
${FORCES}`;
const defined = (name) => `TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,From File?,Depth,Width,Design Type
,,,mm,mm,
${name},M25,No,450,230,Beam
${assigned(name)}`;
const plain = (stations, moments = [-105, 78, -105], more = ["", "", "", ""]) =>
  [
    "Story,Label,Output Case,Station,V2,M3",
    ...stations.map((x, i) => `L1,K1,ULT1,${x},${[-105, 0, 105][i]},${moments[i]}`),
  ]
    .map((line, i) => line + more[i])
    .join("\n");
const withColumn = (...cells) =>
  plain(
    [0, 2.5, 5],
    undefined,
    cells.map((cell) => `,${cell}`),
  );

test("a section's definition wins over its name, and the row says so, through ENVELOPE too", () => {
  const wanted = { b: 230, D: 450, fck: 25, Message: expect.stringContaining("K230X600 is defined as 230 x 450") };
  expect(design(defined("K230X600"), "fy=500 cover=25")).toMatchObject(wanted);
  expect(designSchedule(ENVELOPE(gridOf(defined("K230X600")), "fy=500 cover=25"))[0]).toMatchObject(wanted);
});

test("a name in centimetres takes its size from its definition, and for a doubtful name without one all that is missing is named", () => {
  expect(design(defined("K23x45"), "fy=500 cover=25")).toMatchObject({ Status: "PASS", b: 230, D: 450 });
  expect(design(assigned("K15x30"), "").Message).toMatch(
    /^Row 7: Size is missing, and so are fck, fy, cover.*"K15x30"/,
  );
});

test("a material's strength wins over the grade in the section's name", () => {
  const material = "TABLE:  Material Properties - Concrete Data\nMaterial,Fc\n,kN/m²\nM25,20000";
  expect(design(`${material}\n${defined("B230X450M30")}`)).toMatchObject({
    fck: 20,
    Message: expect.stringContaining("fck is 20 from the material M25, and not 30"),
  });
});

test("with no Case Type, load cases are known by name, and a table that is taken whole says so", () => {
  const older = (name) =>
    FORCES.replace("Output Case,Case Type", "Load Case/Combo")
      .replace(",,m", ",m")
      .replaceAll("ULT1,Combination", name);
  for (const name of ["Dead", "Roof Live", "EQX Max"])
    expect(design(older(name))).toMatchObject({
      Status: "ERROR",
      Message: expect.stringMatching(/not factored.*combos=/),
    });
  expect(design(older("1.5 Dead")).Message).toContain("every case is taken as factored: 1.5 Dead");
  expect(design(older("Dead"), `${OPTIONS} combos=Dead`).Status).toBe("PASS");
});

test("stations with no unit are read like a span", () => {
  expect(design(plain([0, 2500, 5000]))).toEqual(design(plain([0, 2.5, 5])));
  expect(design(plain([0, 2500, 5000])).Span).toBe(5);
  expect(design(plain([0, 200, 400])).Message).toContain("Station (cm)");
});

test("moments that curve the wrong way wait for sign=, which ENVELOPE applies once", () => {
  const turned = plain([0, 2.5, 5], [105, -78, 105]);
  expect(design(turned)).toMatchObject({ Status: "ERROR", Message: expect.stringContaining("sign=hogging") });
  expect(design(turned, `${OPTIONS} sign=hogging`)).toEqual(design(plain([0, 2.5, 5])));
  expect(designSchedule(ENVELOPE(gridOf(turned), `${OPTIONS} sign=hogging`))[0]["Mu- left"]).toBe(-105);
  expect(design(turned, `${OPTIONS} sign=sagging`)["Mu+ left"]).toBe(105);
});

test("a field's column is read, and any other figure is named", () => {
  const severe = withColumn("Exposure", "very severe", "", "very severe");
  expect(design(severe).Status).toBe("FAIL");
  expect(designSchedule(ENVELOPE(gridOf(severe), OPTIONS))[0].Message).toContain("very severe exposure");
  expect(design(withColumn("Exposure", "mild", "", "severe")).Message).toContain("Row 4, column G (Exposure)");
  expect(design(withColumn("Fire", 1, 9, 1)).Message).toContain('Row 3, column G (Fire) is "9"');
  expect(design(withColumn("Wall", 12, 12, 12)).Message).toContain('Not read: "Wall"');
});

test("a size in metres does not make a small axial force too large", () => {
  const rows = ENVELOPE(gridOf(withColumn("P", -30, -30, -30)), "size=0.23x0.45 fck=25");
  expect(rows[1].at(-1)).not.toContain("too large");
});

test("an error of the design names the beam's first row", () => {
  expect(design(FORCES, `${OPTIONS} clear_span=6`).Message).toMatch(/^Row 4: Clear span/);
});

test("joints, offsets, releases and the names of combinations are kept", () => {
  const grid = gridOf(`${FORCES}
TABLE:  Beam Object Connectivity
Unique Name,Story,BeamBay,UniquePtI,UniquePtJ,Length
,,,,,m
7,L1,K1,11,12,5
TABLE:  Point Object Connectivity
UniqueName,Story,X,Y,Z
,,m,m,m
11,L1,0,2,3
12,L1,5,2,3
TABLE:  Frame Assignments - End Length Offsets
UniqueName,Offset I,Offset J
,mm,mm
7,150,200
TABLE:  Frame Assignments - Releases and Partial Fixity
Story,Label,UniqueName,M3I,M3J
L1,K1,7,No,Yes`);
  const beam = runOf(grid).table.beamAt(1);
  expect(beam.ends).toEqual([
    { joint: "11", point: { X: 0, Y: 2000, Z: 3000 }, offset: 150, released: false },
    { joint: "12", point: { X: 5000, Y: 2000, Z: 3000 }, offset: 200, released: true },
  ]);
  expect([beam.fields.get("clear_span"), beam.forces.combinations]).toEqual([4650, ["ULT1"]]);
});
