import { hasPairedShears } from "../../core/analysis/analysed-beam";
import { insetOf } from "../../core/analysis/diagrams";
import { gravityShear, seismicSpan, sways } from "../../core/analysis/gravity-shear";
import { loadingOf } from "../../core/analysis/loading";
import { actionsOfRegions } from "../../core/analysis/regions";
import { apparentSupport } from "../../core/analysis/support";
import { hasDiagram } from "../../core/detailing/slices";
import { NO_DIAGRAMS, regionOf, type Actions, type Region } from "../../core/model/forces";
import { hasLineLoads, type Beam } from "../../core/model/member";
import { facesOf } from "../../core/model/support";
import type { KN, Mm } from "../../core/model/units";
import { roundedUp } from "../../core/numeric";
import { DEFAULT_OPTIONS } from "../../core/options";
import type { SupportCondition } from "../../core/standards/is456/22.2-effective-span";
import type { Line } from "../../input/beam-table";
import { COLUMN_WORDS, FIELDS, type Field } from "../../input/fields";
import { withOption } from "../../input/options";
import { givenForcesText } from "../../notation/given-forces";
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

function wordForEnds(name: string, lengths: readonly (Mm | null)[]): string {
  return word(name, lengths.some(Boolean) ? lengths.map((length) => length ?? 0).join("/") : null);
}

/** The words that make a row read back as the same part of the same member. */
export function wordsForMember(
  { name, part, joined }: Line,
  faces: readonly (Mm | null)[],
  inset: readonly Mm[],
): string[] {
  return [
    wordForEnds("offsets", faces),
    wordForEnds("zones", inset),
    word("Line", name || null),
    word("line_part", part ?? null),
    word("joined", joined?.mark.replaceAll('"', "ʺ") ?? null),
  ];
}

/** The words that let a design's bars be cut as they would be from its own inputs, which its columns replace. */
function wordsForBars(beam: Beam, typed: boolean): string[] {
  const { span, loads, options, forces } = beam;
  if (span === null || (forces.diagrams.length > 0 && !forces.analysis)) return [];
  const moments = forces.regions.flatMap(({ sagging, hogging }) => [sagging ?? [], hogging ?? []].flat());
  const replaced = loads.length > 0 || (forces.regions.length > 1 && moments.some(({ at }) => at !== "zone"));
  return [
    word(
      "forces_given",
      replaced && !forces.analysis && !options.forcesAreGreatest ? givenForcesText(forces.regions) : null,
    ),
    word("curtail", typed ? (options.curtailAll ? "extras" : null) : hasDiagram(beam) ? "all" : null),
  ];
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
export function carriedOptions({ row, beam, loading }: RowResult, { table, mostTypes }: Run): string {
  const line = table.lineAt(row);
  // A span that is an error keeps its place, so that its neighbours are never joined across it.
  if (!beam || !loading) return line.name && withWords("Support=continuous", wordsForMember(line, [], []));
  const { zones, support } = loading;
  const { solverText, sign } = table.settingsAt(row);
  const readBack = (regions: Region[]): readonly Actions[] => {
    if (!hasLineLoads(beam)) return actionsOfRegions(regions, beam.span, support === "cantilever", DEFAULT_OPTIONS);
    return loadingOf({ ...beam, forces: { regions, diagrams: NO_DIAGRAMS, enveloped: true } }).zones;
  };
  const inputs = [
    ...wordsForMember(line, facesOf(beam.supports), insetOf(beam)),
    ...CARRIED.map((field) => word(field, FIELDS[field].of?.(beam) ?? null)),
    ...(table.job === "design" ? wordsForBars(beam, mostTypes !== null) : []),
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
