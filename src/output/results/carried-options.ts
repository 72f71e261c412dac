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
import type { BeamTable, SupportAtEnd } from "../../input/beam-table";
import { COLUMN_WORDS, FIELDS, type Field } from "../../input/fields";
import { type OptionWord, withWords } from "../../input/options";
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
): OptionWord[] {
  const regions = zones.map(regionOf);
  const grows = readBack(regions).some(
    ({ sagging, hogging, Vu, Tu }, i) =>
      sagging > zones[i].sagging || hogging > zones[i].hogging || Vu > zones[i].Vu || Tu > zones[i].Tu,
  );
  const misread = support !== null && apparentSupport({ regions, diagrams: NO_DIAGRAMS, enveloped: true }) !== support;
  return [
    ["forces", grows ? "greatest" : null],
    ["shear_pairs", shearPairs(zones)],
    ["Support", misread ? support : null],
  ];
}

/** The words that make a row read back as the same part of the same member. */
export function wordsForMember(
  table: BeamTable,
  row: number,
  ends: readonly SupportAtEnd[] = [],
  inset: readonly Mm[] = [],
): OptionWord[] {
  const { name, rows, part, joined } = table.lineAt(row);
  const pair = (lengths: readonly Mm[]): string | null => (lengths.some(Boolean) ? lengths.join("/") : null);
  const [left, right] = ends.map(({ on }) => on === "beam");
  return [
    ["offsets", pair(ends.map(({ face }) => face ?? 0))],
    ["hangs", left ? (right ? "both" : "left") : right ? "right" : null],
    ["zones", pair(inset)],
    ["Line", name || null],
    ["line_part", part],
    ["span_no", name ? `${rows.indexOf(row) + 1}/${rows.length}` : null],
    ["joined", joined?.mark.replaceAll('"', "ʺ")],
  ];
}

/** The words that let a design's bars be cut as they would be from its own inputs, which its columns replace. */
function wordsForBars(beam: Beam, typed: boolean): OptionWord[] {
  const { span, loads, options, forces } = beam;
  if (span === null || (forces.diagrams.length > 0 && !forces.analysis)) return [];
  const isGreatest = ({ sagging, hogging }: Region): boolean =>
    [sagging, hogging].every((moment) => !moment || moment.at === "zone");
  const replaced = loads.length > 0 || (forces.regions.length > 1 && !forces.regions.every(isGreatest));
  return [
    [
      "forces_given",
      replaced && !forces.analysis && !options.forcesAreGreatest ? givenForcesText(forces.regions) : null,
    ],
    ["curtail", typed ? (options.curtailAll ? "extras" : null) : hasDiagram(beam) ? "all" : null],
  ];
}

/** What IS 13920 takes from the stations, or from the forces before the line loads joined them. A result has neither. */
function wordForSway(beam: Beam, zones: readonly Actions[]): OptionWord {
  if (!beam.seismic || (beam.forces.diagrams.length === 0 && !hasLineLoads(beam))) return ["Vg", null];
  if (!sways(beam)) return ["Support", beam.support ? null : "cantilever"];
  return ["Vg", roundedUp(gravityShear(beam, zones, seismicSpan(beam)).Vg) || null];
}

/** A designed beam's options: those of the solver, and its inputs that have no column. */
export function carriedOptions({ row, beam, loading }: RowResult, { table, mostTypes }: Run): string {
  // A span that is an error keeps its place, so that its neighbours are never joined across it.
  if (!beam || !loading) return table.lineAt(row).name && withWords("Support=continuous", wordsForMember(table, row));
  const { zones, support } = loading;
  const { solverText, sign } = table.settingsAt(row);
  const readBack = (regions: Region[]): readonly Actions[] => {
    if (!hasLineLoads(beam)) return actionsOfRegions(regions, beam.span, support === "cantilever", DEFAULT_OPTIONS);
    return loadingOf({ ...beam, forces: { regions, diagrams: NO_DIAGRAMS, enveloped: true } }).zones;
  };
  const ends = facesOf(beam.supports).map((face, end) => ({ face, on: beam.supports[end].on }));
  const inputs = [
    ...wordsForMember(table, row, ends, insetOf(beam)),
    ...CARRIED.map((field): OptionWord => [field, FIELDS[field].of?.(beam)]),
    ...(table.job === "design" ? wordsForBars(beam, mostTypes !== null) : []),
  ];
  // The loads are in the result too, so its diagrams are found again and its moments are only their record.
  if (beam.forces.analysis) return withWords(solverText, [...inputs, ["moments", "analysed"]]);
  return withWords(solverText, [
    ...inputs,
    // A design's plain Mu sags when it is positive, even if it is checked with the options that made it.
    ["sign", sign === "hogging" && zones.length === 1 ? "sagging" : null],
    ...(zones.length > 1 ? wordsForForces(zones, beam.support ? null : support, readBack) : []),
    wordForSway(beam, zones),
  ]);
}
