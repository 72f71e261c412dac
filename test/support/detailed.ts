import { cuttingSteps } from "../../src/run/cutting-list";
import { DxfFile, fitForDxf } from "../../src/output/drawings/dxf";
import { barsRunOf, detailedLines } from "./runs";

// Invented beams that between them show all that a drawing can hold.

export const DETAIL_OPTIONS = "fck=25 fy=500 cover=25 support_width=300 prefer=site";
const HELD = { Support: "simply supported" };

const loaded = (Mark, b, D, Span, Dead, Imposed, rest = {}) => ({ Mark, b, D, Span, Dead, Imposed, ...rest });

export const SIMPLE = loaded("B1", 230, 450, 5000, 14, 10, HELD);

export const SAMPLES = [
  SIMPLE,
  loaded("C1", 230, 450, 2000, 18, 12, { Support: "cantilever" }),
  loaded("LONG", 400, 1000, 13000, 22, 14, HELD),
  loaded("WIDE", 600, 500, 6000, 45, 30, HELD),
  loaded("TEE", 300, 600, 7000, 30, 25, { ...HELD, bf: 1200, Df: 125 }),
  loaded("LINTEL", 230, 230, 1500, 6, 3, HELD),
  loaded("S1", 300, 600, 6500, 25, 18, { Line: "L1", Support: "continuous" }),
  loaded("S2", 300, 450, 3500, 25, 18, { Line: "L1", Support: "continuous" }),
  loaded("S3", 300, 600, 6000, 25, 18, { Line: "L1", Support: "continuous" }),
  loaded("S4", 300, 600, 1800, 20, 12, { Line: "L1", Support: "cantilever" }),
  ...[1, 2, 3].map((n) => loaded(`T${n}`, 230, 450, 4500, 16, 10, { Line: "L2", Support: "continuous" })),
];

/** Marks that a DXF or a page could take for something else. */
export const ODD_MARKS = [
  "a\n0\nEOF\r\nb",
  "tab\tbell\u0007",
  "50%%c %%u %<x>%",
  "x^Jy",
  "\\U+0041 \\P{\\C1;z}",
  "</text><script>alert(1)</script>",
  "बीम-१ 梁 Ø",
  "\u202eright\ud800",
  "W".repeat(3000),
];

/** Beams as a grid, with every heading that any of them has. */
export function gridOf(beams) {
  const headings = [...new Set<string>(beams.flatMap(Object.keys))];
  return [headings, ...beams.map((beam) => headings.map((name) => beam[name] ?? ""))];
}

export function detailed(beams, options = DETAIL_OPTIONS) {
  const schedule = barsRunOf(gridOf(beams), options);
  return { schedule, lines: detailedLines(schedule) };
}

export function dxfOf(lines, ownPictures?) {
  const file = new DxfFile(ownPictures);
  for (const alike of fitForDxf(lines)) file.add(alike);
  return new TextDecoder().decode(file.bytes());
}

export function cuttingList(lines) {
  const steps = cuttingSteps(lines);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
