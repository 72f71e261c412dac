import { gravityOfDiagrams } from "../../core/analysis/gravity-shear";
import { actionsOfRegions } from "../../core/analysis/regions";
import { apparentSupport, hasFreeEnd } from "../../core/analysis/support";
import { axialLimit } from "../../core/checks/axial-force";
import { DEFAULT_OPTIONS } from "../../core/options";
import { figure } from "../../core/trace";
import type { OutputCell } from "../../notation/cell";
import { readConcreteGrade } from "../../notation/grades";
import { readDimension, readTension, spanCell } from "../../notation/quantities";
import { readSize } from "../../notation/size";
import { readSupport, readYesOrNo } from "../../notation/words";
import { withWords, wordsForForces } from "../carried-options";
import { byZone } from "../fields";
import { parseOptions, withOption, type Settings } from "../options";
import { Envelope } from "./envelope";
import { exportedBeams, optionValue, type ExportedBeam } from "./exported-beams";

// An export's beams as the cells of a schedule that stands alone.

export const FORCE_HEADINGS = byZone(["Mu+", "Mu-", "Vu", "Tu"]);

export function fieldWords({ fields }: ExportedBeam): string[] {
  return [...fields].map(([field, value]) => `${field}=${value}`);
}

export function sizeCells({ section: { b, D, fck }, span }: ExportedBeam): OutputCell[] {
  return [b || "", D || "", fck || "", spanCell(Math.round(span * 10) / 10)];
}

/** A beam of unknown size is taken as a small one, so that the warning is not missed. */
function axialWarning({ section, compression, tension }: ExportedBeam, settings: Settings): string {
  const size = optionValue(settings, "Size", readSize);
  const limit = axialLimit(
    section.b || (size?.b ?? optionValue(settings, "b", readDimension) ?? 230),
    section.D || (size?.D ?? optionValue(settings, "D", readDimension) ?? 450),
    section.fck || (optionValue(settings, "fck", readConcreteGrade) ?? 20),
  );
  const axial = Math.max(compression, tension);
  return axial > limit ? `Axial force of ${figure(axial)} kN: too large for a beam.` : "";
}

function rowOf(beam: ExportedBeam, sharedOptions: string): OutputCell[] {
  const { zones, forces, compression, tension } = beam;
  const options = withWords(sharedOptions, fieldWords(beam));
  const settings = parseOptions(options);
  const given = optionValue(settings, "Support", readSupport);
  const support = given ?? apparentSupport(forces);
  const seismic = optionValue(settings, "Seismic", readYesOrNo) === "yes";
  // A doubtful cantilever must keep its sway shear.
  const doubtful = seismic && !given && support === "cantilever" && !hasFreeEnd(forces.diagrams);
  const words =
    forces.diagrams.length > 0
      ? wordsForForces(zones, given || doubtful ? null : support, (regions) =>
          actionsOfRegions(regions, beam.span || null, support === "cantilever", DEFAULT_OPTIONS),
        )
      : [];
  if (compression > 0 && tension > (optionValue(settings, "Nt", readTension) ?? 0)) words.push(`Nt=${tension}`);
  if (forces.diagrams.length > 0 && seismic) {
    const { Vg, source } = gravityOfDiagrams(forces.diagrams);
    if (support === "cantilever" && !doubtful) words.push("Support=cantilever");
    else if (source === "stations" && Vg > 0 && !settings.columns.has("Vg")) words.push(`Vg=${Vg}`);
  }
  const figures = [
    ...zones.map(({ sagging }) => sagging),
    ...zones.map(({ hogging }) => -hogging),
    ...zones.map(({ Vu }) => Vu),
    ...zones.map(({ Tu }) => Tu),
    compression || -tension,
  ];
  return [
    beam.label,
    beam.story,
    beam.section.name,
    ...sizeCells(beam),
    ...figures.map((value) => value || ""),
    withWords(options, words),
    beam.error ? `Error: ${beam.error}` : [axialWarning(beam, settings), ...beam.notes].filter(Boolean).join(" "),
  ];
}

/** The options without those that spoke of the force table alone. */
export function optionsForBeams({ optionsText }: Envelope): string {
  return ["combos", "sign"].reduce((text, word) => withOption(text, word, ""), optionsText);
}

export function envelopeRows(envelope: Envelope): OutputCell[][] {
  const options = optionsForBeams(envelope);
  return [
    ["Mark", "Story", "Section", "b", "D", "fck", "Span", ...FORCE_HEADINGS, "Pu", "Options", "Warning"],
    ...exportedBeams(envelope).map((beam) => rowOf(beam, options)),
  ];
}
