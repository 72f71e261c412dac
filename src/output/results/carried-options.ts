import { hasPairedShears } from "../../core/analysis/analysed-beam";
import { gravityShear, seismicSpan, sways } from "../../core/analysis/gravity-shear";
import { loadingOf } from "../../core/analysis/loading";
import { actionsOfRegions } from "../../core/analysis/regions";
import { apparentSupport } from "../../core/analysis/support";
import { NO_DIAGRAMS, regionOf, type Actions, type Region } from "../../core/model/forces";
import { hasLineLoads, type Beam } from "../../core/model/member";
import { facesOf } from "../../core/model/support";
import type { KN, Mm } from "../../core/model/units";
import { roundedUp } from "../../core/numeric";
import { DEFAULT_OPTIONS } from "../../core/options";
import type { SupportCondition } from "../../core/standards/is456/22.2-effective-span";
import { COLUMN_WORDS, FIELDS, type Field } from "../../input/fields";
import { withOption } from "../../input/options";
import type { RowResult } from "../../run/row-result";
import type { Run } from "../../run/run";

// The columns of DESIGN and ENVELOPE never change, so what they cannot hold goes into their Options column.

/** The inputs that a design has columns for, in the three runs in which they stand there. */
export const DESIGN_INPUTS: Record<"size" | "properties" | "last", Field[]> = {
  size: ["b", "D"],
  properties: [
    "d_eff",
    "dc",
    "cover",
    "bf",
    "Df",
    "fck",
    "fy",
    "fyv",
    "Span",
    "Support",
    "Exposure",
    "Dead",
    "Imposed",
  ],
  last: ["Pu", "Unbraced", "Anchorage", "L0"],
};
const CARRIED = COLUMN_WORDS.filter(
  (field) => FIELDS[field].of && !Object.values(DESIGN_INPUTS).flat().includes(field),
);

function word(name: string, value: string | number | null): string {
  return value === null ? "" : `${name}=${value}`;
}

function shearPairs(zones: readonly Actions[]): string | null {
  const share = (zone: Actions, shear: KN): number =>
    hasPairedShears(zone) ? Number((shear / zone.Vu).toFixed(2)) : 1;
  return zones.some(hasPairedShears)
    ? zones.map((zone) => `${share(zone, zone.saggingShear)}/${share(zone, zone.hoggingShear)}`).join()
    : null;
}

/** The words that make three zones' greatest forces read back as they are. `support` is null where it is given. */
export function wordsForForces(
  zones: readonly Actions[],
  support: SupportCondition | null,
  readBack: (regions: Region[]) => readonly Actions[],
): string[] {
  const regions = zones.map(regionOf);
  const grows = readBack(regions).some(
    ({ sagging, hogging, Vu, Tu }, i) =>
      sagging > zones[i].sagging || hogging > zones[i].hogging || Vu > zones[i].Vu || Tu > zones[i].Tu,
  );
  const misread = support !== null && apparentSupport({ regions, diagrams: NO_DIAGRAMS, enveloped: true }) !== support;
  return [
    word("forces", grows ? "greatest" : null),
    word("shear_pairs", shearPairs(zones)),
    word("Support", misread ? support : null),
  ];
}

export function wordForFaces(faces: readonly (Mm | null)[]): string {
  return word("offsets", faces.some(Boolean) ? faces.map((face) => face ?? 0).join("/") : null);
}

/** What IS 13920 takes from the stations, or from the forces before the line loads joined them. A result has neither. */
function wordForSway(beam: Beam, zones: readonly Actions[]): string {
  if (!beam.seismic || (beam.forces.diagrams.length === 0 && !hasLineLoads(beam))) return "";
  if (!sways(beam)) return word("Support", beam.support ? null : "cantilever");
  return word("Vg", roundedUp(gravityShear(beam, zones, seismicSpan(beam)).Vg) || null);
}

/** The text with these `name=value` words in place of any of the same name. */
export function withWords(text: string, words: readonly string[]): string {
  return words
    .filter(Boolean)
    .reduce((all, pair) => withOption(all, ...(pair.split(/=(.*)/s) as [string, string])), text);
}

/** A designed beam's options: those of the solver, and its inputs that have no column. */
export function carriedOptions({ row, beam, loading }: RowResult, { table }: Run): string {
  if (!beam || !loading) return "";
  const { zones, support } = loading;
  const { solverText, sign } = table.settingsAt(row);
  const readBack = (regions: Region[]): readonly Actions[] => {
    if (!hasLineLoads(beam)) return actionsOfRegions(regions, beam.span, support === "cantilever", DEFAULT_OPTIONS);
    return loadingOf({ ...beam, forces: { regions, diagrams: NO_DIAGRAMS, enveloped: true } }).zones;
  };
  const inputs = [
    wordForFaces(facesOf(beam.supports)),
    ...CARRIED.map((field) => word(field, FIELDS[field].of?.(beam) ?? null)),
  ];
  // The loads are in the result too, so its diagrams are found again and its moments are only their record.
  if (beam.forces.analysis) return withWords(solverText, [...inputs, "moments=analysed"]);
  return withWords(solverText, [
    ...inputs,
    // A design's plain Mu sags when it is positive, even if it is checked with the options that made it.
    word("sign", sign === "hogging" && zones.length === 1 ? "sagging" : null),
    ...(zones.length > 1 ? wordsForForces(zones, beam.support ? null : support, readBack) : []),
    wordForSway(beam, zones),
  ]);
}
