import { attempted, InputError } from "../../core/errors";
import { MAX_SCHEDULE_ROWS, requireAtMost } from "../../input/limits";
import type { OutputCell } from "../../notation/cell";
import type { ByteSource, Sheet } from "../source";
import { readBeamResults, SUMMARY_TITLE, type BeamResults } from "./beam-results";
import { linesOf, type TextLine } from "./lines";
import { Model } from "./model";
import { modelTables } from "./model-tables";

// The IS 456 beam results in STAAD.Pro's output file, as a table of forces in Beamsheet's own headings and signs.

const BEAM_HEADINGS = ["Span (mm)", "b", "D", "cover", "fck", "fy", "fyv", "Warning"];
const FORCE_HEADINGS = ["Station (mm)", "Mu+ (kNm)", "Mu- (kNm)", "Vu (kN)", "Tu (kNm)", "Pu (kN)"];
const HEADINGS = ["Beam", "Output Case", "Case Type", ...FORCE_HEADINGS, ...BEAM_HEADINGS];

const BEAM_TITLE = /^B E A M +N O\. *(\d+)/;
const END_OF_BEAM = /^={20}/;
/** A beam's results take about 70 lines. */
const MOST_LINES = 1000;
/** STAAD's default, for a beam to which it gave no links. */
const USUAL_LINK = 8;

interface BeamPrintout {
  member: number;
  lines: TextLine[];
  ductile: boolean;
}

function* blocksOf(lines: Iterable<TextLine>): Generator<BeamPrintout> {
  let block: BeamPrintout | null = null;
  let previous = "";
  for (const line of lines) {
    const member = BEAM_TITLE.exec(line.text)?.[1];
    if (block && (member || END_OF_BEAM.test(line.text) || block.lines.length === MOST_LINES)) {
      yield block;
      block = null;
    }
    if (member) block = { member: Number(member), lines: [], ductile: /^IS.?13920/.test(previous) };
    block?.lines.push(line);
    previous = line.text;
  }
  if (block) yield block;
}

function requireUprightBeam({ member, lines: [{ number }] }: BeamPrintout, model: Model): void {
  if (model.isSteep(member))
    throw new InputError(`The member at line ${number} is steeper than 45°, so it is a column or a brace, not a beam.`);
  const beta = model.betaOf(member);
  if (beta)
    throw new InputError(
      `The beam at line ${number} is turned by BETA ${beta}, so its top and its depth are not those that STAAD prints.`,
    );
}

function notesOn({ member, ductile }: BeamPrintout, beam: BeamResults, unfactored: number[], model: Model): string[] {
  const link = beam.link || USUAL_LINK;
  return [
    `The size, grades and cover are STAAD's. Its cover of ${beam.cover} mm is to the main bars, which leaves ${beam.cover - link} mm to links of ${link} mm.`,
    unfactored.length > 0 && `Unfactored load cases govern at some sections: ${unfactored.join(", ")}.`,
    // STAAD prints 0.00 here even for a member that its column design finds in tension.
    beam.sections.every(({ P }) => P.every((force) => force === 0)) &&
      "STAAD gives no axial force, so none is checked.",
    model.isSteep(member) === null && "The file does not show whether this member is level.",
    ductile && "STAAD designed this beam to IS 13920, whose rules are not checked without Seismic=yes.",
  ].filter((note) => note !== false);
}

/** A row for each section, and a second one where it has both tension and compression. `earlier` holds the properties of the beams so far. */
function rowsOfBeam(block: BeamPrintout, model: Model, earlier: Map<number, string>): OutputCell[][] {
  requireUprightBeam(block, model);
  const beam = readBeamResults(block.lines);
  const cases = [...new Set(beam.sections.flatMap((section) => section.cases))].sort((a, b) => a - b);
  const unfactored = cases.filter((loadCase) => model.isUnfactored(loadCase));
  const isFactored = cases.length === 0 || unfactored.length < cases.length;
  const kind = isFactored ? ["Envelope", "Combination"] : [cases.join("+"), "Load case"];
  const { length, b, D, cover, link, fck, fy, fyv } = beam;
  const properties = [length, b, D, cover - (link || USUAL_LINK), fck, fy, fyv];
  if ((earlier.get(block.member) ?? properties.join()) !== properties.join())
    throw new InputError(
      `The beam is designed again at line ${block.lines[0].number} with another size, grade or cover: design it only once.`,
    );
  earlier.set(block.member, properties.join());
  const notes = notesOn(block, beam, unfactored, model).join(" ");
  return beam.sections
    .flatMap(({ x, sagging, hogging, VY, MX, P }) =>
      (P[0] * P[1] < 0 ? P : [Math.abs(P[0]) > Math.abs(P[1]) ? P[0] : P[1]]).map((Pu) =>
        [x, sagging, hogging, VY, MX, Pu].map((figure) => Number(figure.toPrecision(10)) || 0),
      ),
    )
    .map((forces, i) => [String(block.member), ...kind, ...forces, ...properties, i === 0 ? notes : ""]);
}

function* rowsOf(lines: Iterable<TextLine>, model: Model): Generator<OutputCell[]> {
  const earlier = new Map<number, string>();
  const designed = new Set<number>();
  yield HEADINGS;
  for (const block of blocksOf(lines)) {
    designed.add(block.member);
    const rows = attempted(() => rowsOfBeam(block, model, earlier));
    if (rows instanceof InputError)
      yield [String(block.member), ...HEADINGS.slice(2).map(() => ""), `Error: ${rows.message}`];
    else yield* rows;
  }
  yield* modelTables(model, designed);
}

export function anlSheet(source: ByteSource, encoding: string): Sheet {
  const model = new Model();
  let [beams, hasSummary, hasEndForces] = [0, false, false];
  for (const { text } of linesOf(source, encoding)) {
    model.add(text);
    if (BEAM_TITLE.test(text)) requireAtMost(++beams, MAX_SCHEDULE_ROWS, source.name, "beams");
    hasSummary ||= beams > 0 && SUMMARY_TITLE.test(text);
    hasEndForces ||= text.startsWith("MEMBER END FORCES");
  }
  if (!hasSummary) {
    const fault =
      beams > 0
        ? "has beam results without their forces"
        : hasEndForces
          ? "has end forces, which do not give the moment in the span, and no IS 456 beam results"
          : "has no IS 456 beam results";
    throw new InputError(
      `${source.name} ${fault}. Run STAAD's concrete design with CODE INDIAN, TRACK 1 and DESIGN BEAM, or copy its Beam Force Detail table into a sheet.`,
    );
  }
  return { name: "", hidden: false, rows: () => rowsOf(linesOf(source, encoding), model) };
}
