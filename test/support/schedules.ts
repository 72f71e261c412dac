import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { checkSchedule, designSchedule } from "../../src";
import { TRACE } from "./formulas";
import { fixture } from "./paths";

export const gridOf = (name) =>
  Papa.parse<string[]>(readFileSync(fixture(name), "utf8").trim(), { delimiter: name === "typed.csv" ? ";" : "," })
    .data;

/** The eight beams of plain.csv: the lessons' problems, by the default route. */
export const EIGHT_VERDICTS = [
  ["B1", "PASS", "under-reinforced", "209.51"],
  ["B2", "FAIL", "over-reinforced", "250.40"],
  ["B3", "PASS", "under-reinforced", "545.08"],
  ["B4", "FAIL", "under-reinforced", "124.39"],
  ["B5", "PASS", "under-reinforced", "124.72"],
  ["B6", "FAIL", "over-reinforced", "333.90"],
  ["B7", "NO LOAD", "under-reinforced", "185.05"],
  ["B8", "PASS", "under-reinforced", "108.29"],
];

export const verdictsOf = (results) =>
  results.map(({ Mark, Status, Class, Capacity }) => [Mark, Status, Class, Capacity.toFixed(2)]);

/** Objects keyed by heading, as a grid. */
export const tableOf = (...beams) => [
  Object.keys(beams[0]),
  ...beams.map((beam) => Object.keys(beams[0]).map((heading) => beam[heading] ?? "")),
];

export const check = (beam, options = "") => checkSchedule(tableOf({ Mark: "B1", ...beam }), options)[0];
export const design = (beam, options = "") => designSchedule(tableOf({ Mark: "B1", ...beam }), options)[0];
export const traceOf = (grid, mark, options = "") =>
  TRACE(grid, mark, options)
    .map((row) => row[3])
    .join("\n");

/** Invented forces, in the form of ETABS's `Element Forces - Beams`: a 6 m beam with a parabolic moment. */
export function elementForces(
  beams = [
    ["L1", "B1", 1],
    ["L2", "B1", 0.5],
  ] as [string, string, number][],
) {
  const cases = [
    ["Dead", "LinStatic", 9],
    ["ULS 1", "Combination", 1],
    ["ULS 2", "Combination", 0.8],
  ] as const;
  const rows = beams.flatMap(([story, label, size], n) =>
    cases.flatMap(([name, type, factor]) =>
      [0, 1.5, 3, 4.5, 6].map((x) => {
        const k = size * factor;
        return [
          story,
          label,
          String(n + 1),
          name,
          type,
          "",
          x,
          2 * k,
          (40 * x - 130) * k,
          0,
          1 * k,
          0,
          (-140 + 130 * x - 20 * x * x) * k,
        ];
      }),
    ),
  );
  return [
    ["TABLE:  Element Forces - Beams", ...Array(12).fill("")],
    [
      "Story",
      "Beam",
      "Unique Name",
      "Output Case",
      "Case Type",
      "Step Type",
      "Station",
      "P",
      "V2",
      "V3",
      "T",
      "M2",
      "M3",
    ],
    ["", "", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
    ...rows,
  ];
}

/** Invented forces, in the form of ETABS's design envelopes. */
export function designEnvelopes() {
  const ends = ["End-I", "Middle", "End-J"];
  const rows = (figures) =>
    ["B7", "B8"].flatMap((label, n) =>
      ends.map((end, i) => ["L3", label, `4${n}`, "B300X600-C25/30", end, ...figures(i, n)]),
    );
  const key = ["Story", "Label", "UniqueName", "Section", "Location"];
  return {
    Flexure: [
      ["TABLE:  Concrete Beam Flexure Envelope - IS 456:2000"],
      [...key, "-ve Moment Combo", "-ve Moment", "As Top", "+ve Moment Combo", "+ve Moment", "As Bot"],
      ["", "", "", "", "", "", "kN-m", "mm²", "", "kN-m", "mm²"],
      ...rows((i) => ["ULS1", [-210, -30, -180][i], 900, "ULS2", [60, 150, 70][i], 700]),
    ],
    Shear: [
      ["TABLE:  Concrete Beam Shear Envelope - IS 456:2000"],
      [
        ...key,
        "Shear Design Combo",
        "Shear Force",
        "Torsion for Av/s",
        "VRebar (Av/s)",
        "TTrnCombo",
        "Torsion for TTrnRebar",
      ],
      ["", "", "", "", "", "", "kN", "kN-m", "mm²/m", "", "kN-m"],
      ...rows((i) => ["ULS1", [190, 80, 170][i], 4, 800, "O/S", 6]),
    ],
    Frames: [
      ["TABLE:  Frame Assignments - Summary"],
      [
        "Story",
        "Label",
        "UniqueName",
        "Design Type",
        "Length",
        "Analysis Section",
        "Design Section",
        "Max Station Spacing",
      ],
      ["", "", "", "", "m", "", "", "m"],
      ["L3", "B7", "40", "Beam", 6.2, "B300X600-C25/30", "B300X600-C25/30", 0.5],
      ["L3", "B8", "41", "Beam", 1.1, "B300X600-C25/30", "B300X600-C25/30", 0.5],
      ["L3", "C1", "9", "Column", 3, "C450X450", "C450X450", ""],
    ],
    Program: [["TABLE:  Program Control"], ["ProgramName", "CurrUnits"], ["", ""], ["ETABS", "kip, in, F"]],
  };
}
