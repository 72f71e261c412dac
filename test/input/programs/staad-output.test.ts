import { expect, test } from "@jest/globals";
import { sheetsOf } from "../../../src/files/sheets";
import { sourceOfBytes } from "../../../src/files/source";
import { CASES } from "./frame";
import { beamLines, designOutput, gridOfOutput, INPUT, staadOutput } from "./staad-output";

async function rowsOf(text) {
  const [headings, ...rows] = await gridOfOutput(text);
  // The tables of the model follow the forces.
  return rows
    .filter(({ length }) => length === headings.length)
    .map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
}
const warningOf = async (text, beam = "41") => (await rowsOf(text)).find(({ Beam }) => Beam === beam).Warning;
const lineOf = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;

test("a beam has its size, grades and 13 sections, with MZ and VY and not the equivalent ME and VE", async () => {
  const rows = await rowsOf(staadOutput());
  expect(rows).toHaveLength(26);
  // 1.5 × (−120 kNm, 104 kN, 4 kNm of torsion, 20 kN of tension).
  expect(rows[0]).toMatchObject({
    Beam: "41",
    "Station (mm)": 0,
    "Mu+ (kNm)": 0,
    "Mu- (kNm)": -180,
    "Vu (kN)": 156,
    "Tu (kNm)": 6,
    "Pu (kN)": -30,
    "Span (mm)": 6000,
    b: 300,
    D: 600,
    fck: 25,
    fy: 500,
    fyv: 415,
  });
  expect(rows[6]).toMatchObject({ "Station (mm)": 3000, "Mu+ (kNm)": 72, "Mu- (kNm)": 0 });
});

test("the cover is taken to the outside of STAAD's own links", async () => {
  const [row] = await rowsOf(staadOutput().replace("2 legged  8d", "2 legged 10í"));
  expect(row.cover).toBe(28);
  expect(row.Warning).toContain("Its cover of 38 mm is to the main bars, which leaves 28 mm to links of 10 mm.");
});

test("a page can end anywhere, and the file can be saved again in another encoding", async () => {
  const plain = await gridOfOutput(staadOutput({ pageLength: 1000 }));
  for (const pageLength of [1, 2, 7]) expect(await gridOfOutput(staadOutput({ pageLength }))).toEqual(plain);
  for (const encoding of ["utf8", "utf16le"] as const)
    expect(await gridOfOutput(`\ufeff${staadOutput()}`, encoding)).toEqual(plain);
});

test.each([
  ["KN MMS", 1, 0.001],
  ["NEWT METE", 0.001, 1],
  ["MTON MET", 9.80665, 1],
  ["KIP FEET", 4.448222, 0.3048],
])("each table has its own units: %s", async (units, kN, metre) => {
  const results = [...beamLines("41", { units, kN, metre }), ...beamLines("42")];
  const rows = await rowsOf(staadOutput({ results }));
  expect(rows[0]["Mu- (kNm)"]).toBeCloseTo(-180, 0);
  expect(rows[0]["Vu (kN)"]).toBeCloseTo(156, 0);
  expect(rows[19]["Mu+ (kNm)"]).toBe(162);
});

test("a table without ME and VE reads the same", async () => {
  const older = staadOutput()
    .replace(/ +[MV]E +Load #/g, "  Load Case")
    .replace(/ +-?\d+\.\d\d(?= +\d+(?: \||\r))/g, "");
  expect(await rowsOf(older)).toEqual(await rowsOf(staadOutput()));
});

test("the row names an unfactored case that governs, by its factors and not its title", async () => {
  expect(await warningOf(staadOutput())).not.toContain("Unfactored");
  const results = beamLines("41").map((line) => line.replace(/^( +\|.*) 5 \|$/, "$1 6 |"));
  expect(await warningOf(staadOutput({ results }))).not.toContain("Unfactored");
  const input = INPUT.map((line) => line.replace("ULS1", "1.5(DL+EQ)").replace("1 1.5", "1 1.0"));
  expect(await warningOf(staadOutput({ input, results }))).toContain(
    "Unfactored load cases govern at some sections: 5.",
  );
  const [primary] = await rowsOf(staadOutput({ results: beamLines("41", { cases: CASES.slice(0, 1) }) }));
  expect(primary).toMatchObject({ "Output Case": "1", "Case Type": "Load case" });
});

test("the row says where the file gives no axial force, or no geometry", async () => {
  expect(await warningOf(staadOutput(), "42")).toContain("no axial force");
  expect(await warningOf(staadOutput({ input: INPUT.slice(6) }))).toContain("whether this member is level");
});

test("a column or a turned member is not taken for an upright beam", async () => {
  const results = [...beamLines("41", { member: "7" }), ...beamLines("42")];
  expect(await warningOf(staadOutput({ results }), "7")).toMatch(/^Error: .* line \d+ .* column or a brace/);
  expect(await warningOf(staadOutput({ input: ["SET Z UP", ...INPUT], results }), "7")).not.toContain("Error");
  for (const turned of [
    ["BETA 180 MEMB 40 TO 41"],
    ["_EDGE 3 41", "BETA -90 MEMB _EDGE"],
    ["BETA 90 ALL", "BETA 0 MEMB 42"],
  ]) {
    const text = staadOutput({ input: [...INPUT, ...turned] });
    expect(await warningOf(text)).toMatch(/^Error: .* BETA/);
    expect(await warningOf(text, "42")).not.toContain("Error");
  }
});

test.each([
  ["a figure that overflows", "-180.00", "*******", "*******"],
  ["a figure that is missing", "  -180.00", "", "-190.59"],
  ["an unknown unit", "(KN MET)", "(KN ROD)", "ROD"],
  ["a size that is not a rectangle", "SIZE:", "FLANGE:", "FLANGE"],
  ["a grade that is not one", "M25 ", "M250 ", "M250"],
  ["a size out of range", "300.0 mm X", "3.0 mm X", "3.0 mm X"],
  ["a grade that is missing", "M25 ", "", "Fe500"],
  ["a section that is missing", / {2}1500\.0 .*\r\n.*\r\n/, "", "DESIGN LOAD"],
  ["no load summary", "DESIGN LOAD SUMMARY", "", "B E A M"],
])("%s is an error that names the file's line, and the next beam is read", async (_, from, to, marker) => {
  const text = staadOutput().replace(from, to);
  const [bad, ...rest] = await rowsOf(text);
  expect(bad.Warning).toMatch(new RegExp(`^Error: .*[Ll]ine ${lineOf(text, marker)} `));
  expect(rest.map(({ Beam }) => Beam)).toEqual(Array(13).fill("42"));
});

test("a file cut at any line gives a whole beam or an error", async () => {
  const lines = staadOutput().split("\n");
  for (let count = lineOf(lines.join("\n"), "DESIGN LOAD"); count < lines.length; count++) {
    const rows = await rowsOf(lines.slice(0, count).join("\n"));
    const whole = rows.filter(({ Warning }) => !String(Warning).startsWith("Error"));
    expect(whole.length % 13).toBe(0);
  }
});

test.each([
  [[], /has no IS 456 beam results/],
  [["   MEMBER END FORCES    STRUCTURE TYPE = SPACE", " 41 5 1 0 156 0 0 0 180"], /do not give the moment in the span/],
  [beamLines("41").slice(0, 7), /without their forces/],
])("a file without forces along its beams is refused, with what to export", async (results, cause) => {
  await expect(gridOfOutput(staadOutput({ results }))).rejects.toThrow(cause);
  await expect(gridOfOutput(staadOutput({ results }))).rejects.toThrow(/TRACK 1.*Beam Force Detail/);
});

test("the limits on size hold", async () => {
  const source = sourceOfBytes("floor.anl", Buffer.from(staadOutput(), "latin1"));
  await expect(sheetsOf({ ...source, size: 501e6 })).rejects.toThrow("more than 500 MB");
  await expect(gridOfOutput(staadOutput() + "x".repeat(1e6))).rejects.toThrow(/Line \d+ of floor.anl is too long/);
  const input = ["JOINT COORDINATES", "1 0 0 0 999999999 5 0 0"];
  await expect(gridOfOutput(staadOutput({ input }))).rejects.toThrow("joints and members, which is the limit");
  const results = Array(300_001).fill("B E A M  N O. 1");
  await expect(gridOfOutput(staadOutput({ results }))).rejects.toThrow("more than 300,000 beams");
});

test("the design takes the file's size, grades and cover, and its row carries the notes", async () => {
  const [continuous, simple] = await designOutput(staadOutput(), "cover=50 fck=40");
  expect(continuous).toMatchObject({
    Mark: "41",
    Status: "PASS",
    b: 300,
    D: 600,
    cover: 30,
    fck: 25,
    fy: 500,
    fyv: 415,
  });
  expect(continuous).toMatchObject({
    Span: 6,
    "Mu- left": -180,
    "Mu- right": -108,
    "Vu left": 156,
    "Tu left": 6,
    Pu: -30,
  });
  expect(continuous.Message).toContain("leaves 30 mm to links of 8 mm");
  // wL²/8 under 36 kN/m.
  expect(simple).toMatchObject({ Status: "PASS", "Mu+ mid": 162 });
  const [own] = await designOutput(staadOutput(), "read:cover=ignore cover=40");
  expect(own.cover).toBe(40);
});

test("a beam that cannot be read is an ERROR with the file's line, and the others are designed", async () => {
  const text = staadOutput().replace("-180.00", "*******");
  expect(await designOutput(text)).toMatchObject([
    { Mark: "41", Status: "ERROR", Message: expect.stringContaining(`Line ${lineOf(text, "-190.59")} `) },
    { Mark: "42", Status: "PASS" },
  ]);
});

test("a beam that only primary cases govern is designed once the user names them", async () => {
  const text = staadOutput({ results: beamLines("41", { cases: CASES.slice(0, 1) }) });
  expect(await designOutput(text)).toMatchObject([{ Status: "ERROR", Message: expect.stringContaining("combos=") }]);
  expect(await designOutput(text, "combos=*")).toMatchObject([{ Status: "PASS", "Mu- left": -120 }]);
});

test("a beam that STAAD designs twice takes both sets of forces, unless its size has changed", async () => {
  // Its neighbour has no forces, so nothing shows that it ends at a support.
  const twice = (second) =>
    designOutput(staadOutput({ results: [...beamLines("42", { member: "41" }), ...second] }), "lines=off");
  expect(await twice(beamLines("41"))).toMatchObject([{ Status: "PASS", "Mu+ mid": 162, "Mu- left": -180 }]);
  expect(await twice(beamLines("41").map((line) => line.replace("600.0 mm ", "450.0 mm ")))).toMatchObject([
    { Status: "ERROR", Message: expect.stringContaining("designed again") },
  ]);
});

test("the row says that STAAD's ductile design is not repeated", async () => {
  expect(await warningOf(staadOutput().replace("IS-456", "IS-13920"))).toContain(
    "IS 13920, whose rules are not checked",
  );
});
