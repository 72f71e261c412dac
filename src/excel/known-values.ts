// Each value is published, or worked by hand from its clause. None was calculated by Beamsheet.
import { SAMPLE_SCHEDULE } from "../input/schedule/sample";
import type { OutputCell } from "../notation/cell";
import type { Patch } from "../taskpane/workbook";

/** One value, or rows that must each begin some row of a spill. Null stands for any value. */
export type Known = OutputCell | (OutputCell | null)[][];

/** What the formulas of whole schedules read. The forces are low on the sheet, so that no export takes them for its own. */
export const INPUTS: Patch[] = [
  {
    row: 0,
    column: 26,
    cells: [
      ["Mark", "b", "D", "d_eff", "Ast", "fck", "fy", "Mu"],
      ["B1", 300, 600, 550, "4-T20", 20, 415, 190],
      ["1-2", 300, 600, 550, "4-20+2-16", 20, 415, 220],
      ["=B3", 300, 600, 550, "4-20", 20, 415, ""],
      ["B4", 300, 600, 550, "4-T20", 20, 415, { formula: "=NA()" }],
    ],
  },
  { row: 9, column: 26, cells: SAMPLE_SCHEDULE.slice(0, 2) },
  {
    row: 99,
    column: 26,
    // A simple span of 6 m under 20 kN/m.
    cells: [
      ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "V2", "T", "M3"],
      ["", "", "", "", "m", "kN", "kN", "kN-m", "kN-m"],
      ...[0, 1.5, 3, 4.5, 6].map((x) => ["L1", "B1", "ULS", "Combination", x, 0, 20 * x - 60, 0, 10 * x * (6 - x)]),
    ],
  },
];

export const CHECK = 'CHECK(AA1:AH5, "", "Mark, Status, Capacity")';
/** Gives B1 more than it can carry. */
export const EDIT: Patch = { row: 1, column: 33, cells: [[215]] };
export const AFTER_EDIT: Known = [["B1", "FAIL", 209.51]];

/** By formula, without `=BEAM.`. The sources are in `test/cases`. */
// prettier-ignore
export const KNOWN: Record<string, Known> = {
  [CHECK]: [["B1", "PASS", 209.51], ["1-2", "FAIL", 250.4], ["=B3", "NO LOAD"], ["B4", "ERROR"]],
  // 80 kNm needs about 505 mm².
  'DESIGN(AA10:AN11, "bars=16", "Mark, Status, Bottom")': [["B1", "PASS", "3-T16"]],
  // 4500 + 300 − 2 × 25 mm.
  'BBS(AA10:AN11, "support_width=300")': [["", "B1", null, "bottom", 16, "straight", 4750, "", "", 4750, 3, 14.25, 22.491]],
  'TRACE(AA1:AH2, "B1")': [[null, null, null, null, 209.51, "kNm"]],
  "ENVELOPE(AA100:AI106)": [["B1", "L1", null, null, null, null, 6, null, 90, null, null, null, null, 60]],
  'CONTINUOUS("7.5, 7", 20, 0, "method=wsm")': [[null, null, null, null, 57.417]],
  'DEFLECTION(160, 4, "cantilever", 300, 600, 550, 1256, 20, 0.225)': [[13.283]],
  "ME_TORSION(50, 45, 300, 600)": [[129.41, 29.41]],
  "VU_SWAY(115.5, 5.5, 291.55, 424.08, 291.5, 323.19)": [[297.65, 271.98]],
  "STRESS_WSM(42.7382, 1000, 294, 904.779, 25, 415)": [[null, 173.905]],
  'SP16_TABLE("M20", "Fe415")': [["Mu/bd²", "pt"], [2.32, 0.765]],
  "XU_SINGLY(300, 500, 452, 20, 500)": 91.03,
  "MU_SINGLY(300, 500, 452, 20, 500)": 90.79,
  "XU_DOUBLY(225, 500, 50, 754, 125, 15, 500)": 228,
  'MU_DOUBLY(300, 500, 50, 4000, 500, 20, 250, "fcc=ignore")': 271.42,
  "XU_FLANGED(740, 80, 240, 400, 1570, 15, 250)": 92.09,
  "MU_FLANGED(740, 100, 240, 400, 1570, 15, 250)": 124.33,
  "CLASSIFY(300, 500, 452, 20, 500)": "under-reinforced",
  'AREA("4-T20+2-T16")': 1658.76,
  "AST_REQ(22, 200, 259, 30, 500)": 209.39,
  "ASC_REQ(74, 200, 300, 20, 415, 30)": 262,
  'AST_WSM(300, 360, 750, 20, 415, 50, , , "m=13.33 sigma_st=190")': 2331.2,
  'ASC_WSM(300, 360, 750, 20, 415, 50, , , "m=13.33 sigma_st=190")': 1241.94,
  'DEPTH_REQ(250.4, 300, "M20", "Fe415")': 550,
  "BARS(1250, 300, 25)": "4-T20",
  'SPAN_DEPTH_BASIC(12, "simple")': 16.667,
  'SPAN_DEPTH_MAX(6, "simple", 300, 500, 1500, "Fe415")': 20,
  'DEV_LENGTH(20, "M20", "Fe415")': 940.23,
  'LAP_LENGTH(20, "M25", "Fe500")': 970.98,
  'CRACK_WIDTH(220, 300, 750, 30, "3-T25", 25, 500, 8)': 0.2226,
  'COVER_MIN("severe", "M35")': 40,
  'XU_MAX(550, 415, "xumax=exact")': 263.45,
  "MU_LIM(300, 630, 20, 415)": 328.55,
  "PT_LIM(20, 415)": 0.96,
  "FSC(70, 630, 415)": 350,
  "AST_MIN(300, 500, 500)": 255,
  "MU_UDL(8, 35, 300, 700)": 482.96,
  "IMPOSED_LOAD(90.79, 10, 300, 550)": 0.715,
  'FLANGE_WIDTH(6000, 200, 120, "L")': 1060,
  'TAU_C(1, "M50")': 0.68,
  'TAU_C_MAX("M25")': 3.1,
  'VU_CAP(400, 450, 1800, "M25", "Fe415", "2L-8@75")': 332.98,
  'SV_REQ(180, 230, 450, 1035, "M25", "Fe500", "2L-8")': 143.58,
  "VE_TORSION(20, 9, 300)": 68,
  'MU_HINGE(300, 550, "4-T25", 25, 500, "4-T20", 50)': 424.08,
  "SV_HINGE(550, 20)": 100,
  "SP16_PT(2.3, 20, 415)": 0.757,
  "SP16_PC(4, 20, 415, 0.1)": 0.401,
  "SP16_MU(2.18, 20, 250)": 2.98,
  "X_WSM(1000, 294, 904.779, 25, 415)": 67.139,
  'MR_WSM(250, 500, "2-T25", "M20", "Fe250")': 56.05,
  "XC_WSM(400, 15, 250)": 159.66,
};
