import { describe, expect, test } from "@jest/globals";
import { DESIGN, ENVELOPE } from "../../support/formulas";
import { gridIn } from "./frame";
import { backwards, etabsFloor, FLOOR_OPTIONS, member, sapFloor, stationsOf, withLines } from "./girders";
import { beamLines, gridOfOutput, staadOutput } from "./staad-output";
import { rowOf } from "../../../src/input/beam-table";
import { detailedLines, runOf } from "../../support/runs";

/** The marks of each line. */
const linesOf = (schedule) => [
  ...new Set(
    schedule.table.rows.map((row) =>
      schedule.table
        .lineAt(row)
        .rows.map((span) => schedule.table.markAt(span))
        .join(" "),
    ),
  ),
];
const resultFor = (schedule, mark) => schedule.resultAt(rowOf(schedule.table, mark));
const widthsOf = (schedule, mark) =>
  schedule.table.supportsAt(rowOf(schedule.table, mark))?.map(({ face }) => face && 2 * face);
const hoggingOf = ({ loading }) => loading.zones.map(({ hogging }) => Math.round(hogging));

// Two spans of 6 m on pins, under 40 kN/m: wl²/8 = 180 kNm over C, and an end reaction of 90 kN.
// So M is 90 x 2 − 80 = 100 kNm at B, and at most 90² / 80 = 101.25 kNm.
const JOINTS = { A: [0, 0], B: [2.00001, 0.0004], C: [6, 0], D: [12, 0] };
const [B1, B2, B3] = [
  member("B1", "A", "B", 40, 0, 100),
  member("B2", "B", "C", 40, 100, -180),
  member("B3", "C", "D", 40, -180, 0),
];
const TWO_SPANS = { joints: JOINTS, members: [B1, B2, B3], columns: ["A", "C", "D"] };

describe("a span that a joint only divides", () => {
  test.each([
    ["ETABS", etabsFloor(TWO_SPANS)],
    ["ETABS, drawn backwards in any order", etabsFloor({ ...TWO_SPANS, members: [backwards(B3), backwards(B1), B2] })],
    ["ETABS, all drawn backwards", etabsFloor({ ...TWO_SPANS, members: [B3, B2, B1].map(backwards) })],
    ["ETABS with no table of columns", etabsFloor({ ...TWO_SPANS, columns: [] })],
    ["SAP2000 on restraints", sapFloor({ ...TWO_SPANS, columns: {}, restraints: ["A", "C", "D"] })],
  ])("is joined, and runs on into the next: %s", (_, grid) => {
    const schedule = withLines(grid);
    expect(linesOf(schedule)).toEqual(["B1+B2 B3"]);
    expect(schedule.table.lineAt(1).name).toBe("Line B1");
    const [first, second] = ["B1+B2", "B3"].map((mark) => resultFor(schedule, mark));
    expect([first.status, second.status]).toEqual(["PASS", "PASS"]);
    expect(first.beam).toMatchObject({ span: 6000, support: "continuous" });
    expect([hoggingOf(first), hoggingOf(second)]).toEqual([
      [0, 0, 180],
      [180, 0, 0],
    ]);
    for (const { loading } of [first, second]) expect(loading.zones[1].sagging).toBeCloseTo(101.25, 1);
    expect(first.message).toContain("B1, B2 are joined into one span, from joint A to joint C.");
    expect(first.beam.zones[2].top).toEqual(second.beam.zones[0].top);
  });

  test("has the stations of each combination in order, whatever order the export lists them in", () => {
    const members = [B1, { ...backwards(B2), combos: ["ULS2", "ULS1"] }, B3];
    const { combinations, diagrams } = withLines(etabsFloor({ ...TWO_SPANS, members })).table.beamAt(1).forces;
    expect(combinations).toEqual(["ULS1", "ULS2"]);
    [1, 0.8].forEach((share, i) => {
      expect(diagrams[i].map(({ x }) => Math.round(x))).toEqual([
        0, 500, 1000, 1500, 2000, 2000, 3000, 4000, 5000, 6000,
      ]);
      for (const { x, M, V } of diagrams[i]) {
        expect(M).toBeCloseTo(share * (0.09 * x - 20 * (x / 1000) ** 2), 1);
        expect(V).toBeCloseTo(share * (0.04 * x - 90), 1);
      }
    });
  });

  test("is one span in a row for each piece without lines=find, and one row with it", () => {
    const off = withLines(etabsFloor(TWO_SPANS), "lines=off");
    expect(linesOf(off)).toEqual(["B1 B2", "B3"]);
    expect(off.table.rows.map((row) => off.resultAt(row).beam.span)).toEqual([6000, 6000, 6000]);
    expect(DESIGN(etabsFloor(TWO_SPANS), `${FLOOR_OPTIONS} lines=find`)).toHaveLength(3);
  });

  test.each([
    ["their sections differ", { section: "B300x750" }],
    ["their combinations differ", { combos: ["ULS1"] }],
    ["joint B has a release", { releases: [true, false] }],
  ])("is left in pieces, and says so, where %s", (why, change) => {
    const schedule = withLines(etabsFloor({ ...TWO_SPANS, members: [B1, { ...B2, ...change }, B3] }));
    expect(linesOf(schedule)).toEqual(["B1", "B2", "B3"]);
    for (const mark of ["B1", "B2"]) expect(resultFor(schedule, mark).message).toContain(why);
  });

  test("is no cantilever where the rest of it has no forces", () => {
    // The moment is zero 4.5 m from A.
    const members = [member("B1", "A", "B", 40, 0, 0, { combos: [] }), member("B2", "B", "C", 40, 0, -180), B3];
    const schedule = withLines(etabsFloor({ ...TWO_SPANS, joints: { ...JOINTS, B: [4.5, 0] }, members }));
    expect(resultFor(schedule, "B2").message).toContain("does not show whether joint B is a support");
    expect(detailedLines(schedule)[0].fault).toMatchObject({
      status: "ERROR",
      why: expect.stringContaining("lines=off"),
    });
  });
});

describe("a support", () => {
  test("that no table lists, such as a wall, is known by its reaction", () => {
    expect(linesOf(withLines(etabsFloor({ ...TWO_SPANS, columns: ["A", "D"] })))).toEqual(["B1+B2 B3"]);
  });

  // 60 kN acts downwards at B, on a simple span of 6 m: M = 120 x 2 − 80 + 60 x 2 x 4 / 6 = 240 kNm.
  const loaded = [member("B1", "A", "B", 40, 0, 240), member("B2", "B", "C", 40, 240, 0)];
  test("that may hold the beam down is not taken for a load", () => {
    const unknown = withLines(etabsFloor({ joints: JOINTS, members: loaded }));
    expect(linesOf(unknown)).toEqual(["B1", "B2"]);
    expect(resultFor(unknown, "B1")).toMatchObject({
      status: "ERROR",
      message: expect.stringContaining("does not show whether joint B is a support"),
    });
    expect(linesOf(withLines(etabsFloor({ ...TWO_SPANS, members: loaded })))).toEqual(["B1+B2"]);
    expect(linesOf(withLines(etabsFloor({ ...TWO_SPANS, members: loaded, columns: ["A", "B", "C"] })))).toEqual([
      "B1 B2",
    ]);
  });

  test.each([[["A", "C"]], [[]]])("is a girder for the beam that it carries, with the columns %j", (columns) => {
    // Two spans of 4 m under 12 kN/m hog by 24 kNm over the girder, and put 1.25 x 48 = 60 kN on it.
    const secondary = [member("S1", "E", "B", 12, 0, -24), member("S2", "B", "F", 12, -24, 0)];
    const members = [...loaded.map((beam) => ({ ...beam, section: "B350x600" })), ...secondary];
    const schedule = withLines(etabsFloor({ joints: { ...JOINTS, E: [2, -4], F: [2, 4] }, members, columns }));
    expect(linesOf(schedule)).toEqual(["B1+B2", "S1 S2"]);
    expect(resultFor(schedule, "B1+B2").loading.zones[1].sagging).toBeCloseTo(245, 1); // 240 + 20² / 80
    expect(widthsOf(schedule, "S1")).toEqual([null, columns.length > 0 ? 350 : null]);
  });

  test("may be a girder that has no joint there", () => {
    const members = [member("G", "A", "C", 40, 0, 0, { section: "B350x600" }), member("S", "B", "F", 12, 0, 0)];
    const schedule = withLines(etabsFloor({ joints: { ...JOINTS, F: [2, 4] }, members, columns: ["A", "C"] }));
    expect(widthsOf(schedule, "S")).toEqual([350, null]);
  });

  test.each([{ releases: [true, false] }, {}])("ends a line where the moment is released: %j", (listed) => {
    const members = [member("B1", "A", "C", 40, 0, 0), member("B3", "C", "D", 40, 0, 0, listed)];
    const schedule = withLines(etabsFloor({ ...TWO_SPANS, members }));
    expect(linesOf(schedule)).toEqual(["B1", "B3"]);
    expect(resultFor(schedule, "B3").beam.support).toBeNull();
  });

  test("ends a line at a corner, and where the user says that the spans are simple", () => {
    expect(linesOf(withLines(etabsFloor({ ...TWO_SPANS, joints: { ...JOINTS, D: [12, 0.5] } })))).toEqual([
      "B1+B2",
      "B3",
    ]);
    expect(linesOf(withLines(etabsFloor(TWO_SPANS), "Support=simple"))).toEqual(["B1+B2", "B3"]);
  });

  test("within one member is named in its row", () => {
    const whole = etabsFloor({ ...TWO_SPANS, members: [member("B1", "A", "D", 40, 0, 0, { combos: [] })] });
    const spans = [member("", "A", "C", 40, 0, -180), B3].flatMap((span, n) =>
      stationsOf(span, JOINTS).map(([x, V, M]) => ["L1", "B1", x + 6 * n, V, M]),
    );
    const schedule = withLines([...gridIn("Story,Beam,Station (m),V2,M3"), ...spans, ...whole]);
    expect(schedule.table.beamAt(1).notes.join(" ")).toContain("the shear shows a support");
  });
});

test("a free end makes a cantilever, and its line can be detailed", () => {
  // An overhang of 2 m under 20 kN/m, in two pieces: 10 kNm at 1 m from its tip, and 40 kNm at its root.
  const joints = { T: [-2, 0], U: [-1, 0], A: [0, 0], C: [6, 0] };
  const members = [
    member("B1", "A", "C", 20, -40, 0, { offsets: [0.2, 0.25] }),
    member("K1", "A", "U", 20, -40, -10, { offsets: [0.2, 0] }),
    member("K2", "T", "U", 20, 0, -10),
  ];
  for (const columns of [["A", "C"], []]) {
    const schedule = withLines(etabsFloor({ joints, members, columns }));
    expect(linesOf(schedule)).toEqual(["K2+K1 B1"]);
    expect(resultFor(schedule, "K2+K1").beam).toMatchObject({ support: "cantilever", span: 2000, clearSpan: 1800 });
    expect([widthsOf(schedule, "K2+K1"), widthsOf(schedule, "B1")]).toEqual([
      [null, 400],
      [400, 500],
    ]);
    expect(detailedLines(schedule)).toMatchObject([{ mark: "Line K2", fault: null }]);
  }
});

describe("end offsets", () => {
  const gridWith = (offsets) => etabsFloor({ joints: JOINTS, members: [{ ...B3, offsets }] });
  const lineOf = (grid, options) => detailedLines(runOf(grid, options, null))[0];
  const supportsOf = (grid, options = "") => lineOf(grid, options).detail.supports.map(({ from, to }) => [from, to]);

  test("give the widths of a beam's supports without lines=find, and the option gives the rest", () => {
    expect(lineOf(gridWith([0.2, 0]), FLOOR_OPTIONS).fault.why).toContain("Support width is missing");
    expect(supportsOf(gridWith([0.2, 0]), `${FLOOR_OPTIONS} support_width=300`)).toEqual([
      [-200, 200],
      [5850, 6150],
    ]);
  });

  test.each([
    ["DESIGN", DESIGN, ""],
    ["DESIGN", DESIGN, "support_width=300"],
    ["ENVELOPE", ENVELOPE, ""],
  ])("that differ are kept by the result of %s %#", (_, formula, more) => {
    expect(supportsOf(formula(gridWith([0.45, 0.15]), `${FLOOR_OPTIONS} ${more}`))).toEqual([
      [-450, 450],
      [5850, 6150],
    ]);
  });
});

test("a column of SAP2000 gives its width only if it is square", () => {
  const schedule = withLines(sapFloor({ ...TWO_SPANS, columns: { A: [0.4, 0.4], C: [0.45, 0.45], D: [0.6, 0.3] } }));
  expect([widthsOf(schedule, "B1+B2"), widthsOf(schedule, "B3")]).toEqual([
    [400, 450],
    [450, null],
  ]);
});

test("envelopes with no stations form a line over columns, but are not joined", () => {
  const envelope = gridIn(`Story,Label,Section,Location,Mu-,Mu+,Vu
L1,B1,B300x600,End-I,0,70,90
L1,B1,B300x600,Middle,0,101,90
L1,B1,B300x600,End-J,180,0,150
L1,B3,B300x600,End-I,0,70,90
L1,B3,B300x600,Middle,0,101,90
L1,B3,B300x600,End-J,180,0,150`);
  const members = [member("B1", "A", "C", 0, 0, 0), member("B3", "D", "C", 0, 0, 0)].map((beam) => ({
    ...beam,
    combos: [],
  }));
  const schedule = withLines([...envelope, ...etabsFloor({ ...TWO_SPANS, members })]);
  expect(linesOf(schedule)).toEqual(["B1 B3"]);
  expect(resultFor(schedule, "B3").loading.zones).toMatchObject([
    { hogging: 180, Vu: 150 },
    {},
    { hogging: 0, Vu: 90 },
  ]);
  const unsure = withLines([...envelope, ...etabsFloor({ ...TWO_SPANS, members, columns: ["A", "D"] })]);
  expect(linesOf(unsure)).toEqual(["B1", "B3"]);
  expect(unsure.table.beamAt(1).notes.join(" ")).toContain("does not show whether joint C is a support");
});

describe("STAAD's output", () => {
  // Both members have the forces of the frame's beam 41, which hogs by 180 kNm at its start and 108 kNm at its end.
  const open = async (...more) => {
    const input = [
      "STAAD SPACE",
      "UNIT METER KN",
      "JOINT COORDINATES",
      "1 0 3 0; 2 6.00001 3 0; 3 12 3 0; 4 0 0 0; 5 6.00001 0 0",
      "MEMBER INCIDENCES",
      "41 1 2; 42 3 2; 7 4 1; 8 5 2",
      "MEMBER PROPERTY",
      "41 42 PRIS YD 0.6 ZD 0.3",
      "7 TO 8 PRIS YD 0.6 ZD 0.45",
      "SUPPORTS",
      "3 TO 5 FIXED",
      ...more,
    ];
    const results = ["41", "42"].flatMap((name) => beamLines("41", { member: name }));
    return withLines(await gridOfOutput(staadOutput({ input, results })));
  };

  test("gives lines, and the width of each column along them", async () => {
    const schedule = await open("CONSTANTS", "BETA 90 MEMB 8");
    expect(linesOf(schedule)).toEqual(["41 42"]);
    expect([widthsOf(schedule, "41"), widthsOf(schedule, "42")]).toEqual([
      [600, 450],
      [450, null],
    ]);
    expect(hoggingOf(resultFor(schedule, "42"))).toEqual([108, 0, 180]);
  });

  test("breaks a line at a release of MZ, and at no other", async () => {
    expect(linesOf(await open("MEMBER RELEASE", "42 END MY MZ"))).toEqual(["41", "42"]);
    expect(linesOf(await open("MEMBER RELEASE", "42 END MX", "42 START MZ"))).toEqual(["41 42"]);
  });

  test("joins the pieces of a span from their envelopes", async () => {
    // One simple span of 12 m under 8 kN/m, which sags by 8 x 12² / 8 = 144 kNm at the joint.
    const piece = (name) =>
      beamLines("42", { member: name }).map((line) => {
        const x = Number(/^ *([\d.]+) \|/.exec(line)?.[1]) / 1000;
        return Number.isNaN(x)
          ? line
          : `${1000 * x} | 0 ${(48 * x - 4 * x * x).toFixed(2)} 0 0 5 | ${48 - 8 * x} 0 0 5`;
      });
    const input = [
      "UNIT METER KN",
      "JOINT COORDINATES",
      "1 0 0 0; 2 0 0 6; 3 0 0 12",
      "MEMBER INCIDENCES",
      "1 1 2; 2 3 2",
      "SUPPORTS",
      "1 3 PINNED",
    ];
    const schedule = withLines(await gridOfOutput(staadOutput({ input, results: ["1", "2"].flatMap(piece) })));
    expect(linesOf(schedule)).toEqual(["1+2"]);
    expect(schedule.table.beamAt(1)).toMatchObject({
      span: 12000,
      zones: [{}, { sagging: expect.closeTo(144, 1) }, {}],
    });
  });
});
