import { insetOf } from "../../core/analysis/diagrams";
import { gravityOfTable } from "../../core/analysis/gravity-shear";
import { actionsOfRegions } from "../../core/analysis/regions";
import { apparentSupport, hasFreeEnd } from "../../core/analysis/support";
import { axialLimit } from "../../core/checks/axial-force";
import { clearSpanOf } from "../../core/model/member";
import { DEFAULT_OPTIONS } from "../../core/options";
import { figure } from "../../core/trace";
import { mapped, type Work } from "../../core/work";
import { byZone, type Field } from "../../input/fields";
import type { ExportTable } from "../../input/forces/export-table";
import { type ExportedBeam } from "../../input/forces/exported-beams";
import { parseOptions, withOption, withWords, type OptionWord, type Settings } from "../../input/options";
import { optionValue } from "../../input/readers";
import type { OutputCell } from "../../notation/cell";
import { spanCell } from "../../notation/quantities";
import { wordsForForces, wordsForMember } from "./carried-options";

// An export's beams as the cells of a schedule that stands alone.

function fieldWords({ fields }: ExportedBeam): OptionWord[] {
  const isSpan = (field: Field): boolean => field === "clear_span" || field === "Unbraced";
  return [...fields].map(([field, value]) => [field, isSpan(field) ? spanCell(Number(value)) : value]);
}

/** A beam of unknown size is taken as a small one, so that the warning is not missed. */
function axialWarning({ section, compression, tension }: ExportedBeam, settings: Settings): string {
  const size = optionValue(settings, "Size");
  const limit = axialLimit(
    section.b || (size?.b ?? optionValue(settings, "b") ?? 230),
    section.D || (size?.D ?? optionValue(settings, "D") ?? 450),
    section.fck || (optionValue(settings, "fck") ?? 20),
  );
  const axial = Math.max(compression, tension);
  return axial > limit ? `Axial force of ${figure(axial)} kN: too large for a beam.` : "";
}

function cellsOf(table: ExportTable, row: number, sharedOptions: string): OutputCell[] {
  const beam = table.beamAt(row);
  const { section, span, zones, forces, compression, tension } = beam;

  const options = withWords(sharedOptions, [
    ...wordsForMember(table, row, table.supportsAt(row), insetOf({ span: span || null, forces })),
    ...fieldWords(beam),
  ]);
  const settings = parseOptions(options);
  const given = optionValue(settings, "Support");
  const support = given ?? apparentSupport(forces);
  const seismic = optionValue(settings, "Seismic") === "yes";
  // A doubtful cantilever must keep its sway shear.
  const doubtful = seismic && !given && support === "cantilever" && !hasFreeEnd(forces.diagrams);
  const words =
    forces.diagrams.length > 0
      ? wordsForForces(zones, given || doubtful ? null : support, (regions) =>
          actionsOfRegions(regions, beam.span || null, support === "cantilever", DEFAULT_OPTIONS),
        )
      : [];
  if (compression > 0 && tension > (optionValue(settings, "Nt") ?? 0)) words.push(["Nt", tension]);
  if (forces.diagrams.length > 0 && seismic) {
    const [clearSpan, supportWidth] = [optionValue(settings, "clear_span"), optionValue(settings, "support_width")];
    const clear = clearSpanOf({ span, clearSpan, supportWidth }, "continuous") ?? span;
    const { Vg, source } = gravityOfTable(forces.diagrams, clear);
    if (support === "cantilever" && !doubtful) words.push(["Support", "cantilever"]);
    else if (source === "stations" && Vg > 0 && !settings.columns.has("Vg")) words.push(["Vg", Vg]);
  }
  const figures = [
    ...zones.map(({ sagging }) => sagging),
    ...zones.map(({ hogging }) => -hogging),
    ...zones.map(({ Vu }) => Vu),
    ...zones.map(({ Tu }) => Tu),
    compression || -tension,
  ];
  return [
    table.markAt(row),
    beam.story,
    section.name,
    ...[section.b, section.D, section.fck].map((value) => value || ""),
    spanCell(Math.round(span * 10) / 10),
    ...figures.map((value) => value || ""),
    withWords(options, words),
    beam.error
      ? `Error: ${beam.error.message}`
      : [axialWarning(beam, settings), ...beam.notes].filter(Boolean).join(" "),
  ];
}

export function* envelopeRows(table: ExportTable): Work<OutputCell[][]> {
  // These words are not for a single row.
  const options = ["combos", "sign", "types"].reduce((text, word) => withOption(text, word, ""), table.optionsText);
  const forces = byZone(["Mu+", "Mu-", "Vu", "Tu"]);
  return [
    ["Mark", "Story", "Section", "b", "D", "fck", "Span", ...forces, "Pu", "Options", "Warning"],
    ...(yield* mapped(table.rows, (row) => cellsOf(table, row, options))),
  ];
}
