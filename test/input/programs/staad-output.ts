import { designSchedule } from "../../../src";
import { sheetsOf } from "../../../src/files/sheets";
import { sourceOfBytes } from "../../../src/files/source";
import { CASES, forcesAt, MARKS, SPAN } from "./frame";

// An imitation of STAAD.Pro's output file, for the invented frame.

const RULE = `   ${"-".repeat(76)}`;
const DOUBLE_RULE = `   ${"=".repeat(76)}`;

export const INPUT = [
  "STAAD SPACE",
  "UNIT METER KN",
  "JOINT COORDINATES",
  "1 0 3 0 3 12 3 0; 4 0 0 0",
  "MEMBER INCIDENCES",
  "41 1 2 42; 7 4 1",
  "LOAD 1 LOADTYPE DEAD  TITLE DEAD \xb1 FINISHES",
  "SELFWEIGHT Y -1",
  "LOAD COMB 5 ULS1",
  "1 1.5",
  "LOAD 6 ULS2",
  "REPEAT LOAD",
  "1 -",
  "1.2",
  "PERFORM ANALYSIS",
];

const printed = (...figures) => figures.map((figure) => ` ${figure.toFixed(2).padStart(8)}`).join("");

/** As in STAAD, a sense that no case gives is 0. `kN` and `metre` are the sizes of the table's units. */
function sectionLines(beam, x, cases, kN, metre) {
  const all = cases.map(({ number, factor }) => ({ number, ...forcesAt(beam, factor, x) }));
  const greatest = (size) =>
    all.reduce((a, b) => (size(b) > size(a) ? b : a), { number: cases[0].number, M: 0, V: 0, T: 0, N: 0 });
  const kNm = kN * metre;
  const flexure = (sense) => {
    const { number, M, T, N } = greatest(({ M }) => sense * M);
    return `${printed(-N / kN, M / kNm, T / kNm, (M + (sense * T * 3) / 1.7) / kNm)} ${String(number).padStart(5)}`;
  };
  const { number, V, T } = greatest(({ V }) => Math.abs(V));
  const shear = `${printed(V / kN, T / kNm, (Math.abs(V) + (1.6 * T) / 0.3) / kN)} ${String(number).padStart(5)}`;
  return [`${(x * 1000).toFixed(1).padStart(8)} |${flexure(1)} |${shear}`, `         |${flexure(-1)} |`];
}

export function beamLines(beam, { member = beam, cases = CASES, units = "KN MET", kN = 1, metre = 1 } = {}) {
  return [
    DOUBLE_RULE,
    "                   IS-456    L I M I T    S T A T E    D E S I G N",
    `                  B E A M  N O. ${member.padStart(7)}   D E S I G N  R E S U L T S`,
    "",
    "         M25                    Fe500 (Main)               Fe415 (Sec.)",
    "",
    "       LENGTH:  6000.0 mm      SIZE:   300.0 mm X  600.0 mm   COVER: 38.0 mm",
    "",
    `                        DESIGN LOAD SUMMARY (${units})`,
    RULE,
    " SECTION |FLEXURE  (Maxm. Sagg./Hogg./Eqv. moments) |           SHEAR",
    " (in mm) |    P       MZ       MX       ME   Load # |    VY       MX       VE  Load #",
    RULE,
    ...Array.from({ length: 13 }, (_, i) => sectionLines(beam, (i * SPAN) / 12, cases, kN, metre)).flat(),
    RULE,
    "",
    "                        SUMMARY OF PROVIDED REINF. AREA",
    "    TOP       8-12d         2-12d         2-12d         2-12d         8-12d ",
    "   SHEAR   2 legged  8d  2 legged  8d  2 legged  8d  2 legged  8d  2 legged  8d ",
    "   REINF.  @ 130 mm c/c  @ 130 mm c/c  @ 130 mm c/c  @ 130 mm c/c  @ 130 mm c/c",
    DOUBLE_RULE,
  ];
}

/** With a page break after each `pageLength` lines, wherever they end. */
export function staadOutput({
  input = INPUT,
  results = MARKS.flatMap((beam) => beamLines(beam)),
  pageLength = 50,
} = {}) {
  const echo = input.map((line, i) => `${String(i + 1).padStart(6)}. ${line}`);
  const body = [...echo, ...results].flatMap((line, i) =>
    (i + 1) % pageLength ? [line] : [line, ` \f    FLOOR \xb1 2        -- PAGE NO. ${(i + 1) / pageLength + 1}`, "  "],
  );
  const banner = [" \f          PAGE NO.    1", "\x02", "   *     STAAD.Pro 2026     *", "\x05\x01\x02"];
  return [...banner, ...body, "  *********** END OF THE STAAD.Pro RUN ***********"].join("\r\n");
}

export async function gridOfOutput(text, encoding: BufferEncoding = "latin1") {
  const [sheet] = await sheetsOf(sourceOfBytes("floor.anl", Buffer.from(text, encoding)));
  return [...sheet.rows()];
}

export const designOutput = async (text, options = "") => designSchedule(await gridOfOutput(text), options);
