import type { OutputCell } from "../../notation/cell";

/** Invented beams that show each kind of verdict. */
export const SAMPLE_SCHEDULE: OutputCell[][] = [
  ["Mark", "Size", "cover", "bf", "Df", "Bottom", "Top", "Stirrups", "fck", "fy", "Span", "Support", "Mu", "Vu"],
  ["B1", "230x450", 25, "", "", "3-T16", "2-T12", "2L-T8@200", "M25", "Fe500", 4.5, "simple", 80, 70],
  ["B2", "300x600", 25, "", "", "4-T20", "2-T12", "2L-T8@200", "M25", "Fe500", 6, "simple", 290, 160],
  ["B3", "300x600", 25, "", "", "5-T25", "4-T20", "3L-T10@150", "M25", "Fe500", 7, "simple", 470, 250],
  ["B4", "230x500", 25, 1200, 120, "4-T20", "2-T12", "2L-T8@175", "M20", "Fe415", 6, "simple", 175, 120],
  ["B5", "230x450", 25, "", "", "3-T16", "2-T12", "2L-T8@250", "M25", "Fe500", 3, "simple", 85, 140],
  ["B6", "230x380", 25, "", "", "3-T25", "2-T12", "2L-T8@150", "M20", "Fe415", 4, "simple", 85, 80],
  ["C1", "230x450", 25, "", "", "2-T12", "3-T16", "2L-T8@150", "M25", "Fe500", 2, "cantilever", -65, 60],
  ["B7", "230x450", 25, "", "", "2-T16", "2-T12", "2L-T8@250", "M25", "Fe500", 4, "simple", "", ""],
];

/** In characters. */
export const SAMPLE_WIDTHS = SAMPLE_SCHEDULE[0].map(
  (_, column) => Math.max(...SAMPLE_SCHEDULE.map((row) => String(row[column]).length)) + 2,
);

/** An invented line of two spans, to be designed from its loads. */
export const SAMPLE_LINE: OutputCell[][] = [
  [
    "Mark",
    "Line",
    "Size",
    "Span",
    "Support",
    "Support width",
    "Dead",
    "Imposed",
    "Point imposed",
    "fck",
    "fy",
    "cover",
  ],
  ["B11", "A", "230x450", 5, "continuous", 300, 18, 10, "", "M25", "Fe500", 25],
  ["B12", "A", "230x450", 4, "continuous", 300, 18, 10, "25@2", "M25", "Fe500", 25],
];
