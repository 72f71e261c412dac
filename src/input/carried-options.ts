import { hasPairedShears } from "../core/analysis/analysed-beam";
import { loadingOf, type Loading } from "../core/analysis/loading";
import { actionsOfRegions } from "../core/analysis/regions";
import { apparentSupport } from "../core/analysis/support";
import { NO_DIAGRAMS, regionOf, type Actions, type Region } from "../core/model/forces";
import type { Beam } from "../core/model/member";
import type { KN } from "../core/model/units";
import { DEFAULT_OPTIONS } from "../core/options";
import type { Support } from "../core/standards/is456/22.2-effective-span";
import { withOption } from "../notation/options";
import { spanCell } from "../notation/quantities";

// The columns of DESIGN and ENVELOPE never change, so what they cannot hold goes into their Options column.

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
  support: Support | null,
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

/** The text with these `name=value` words in place of any of the same name. */
export function withWords(text: string, words: readonly string[]): string {
  return words.reduce((all, pair) => (pair ? withOption(all, ...(pair.split("=") as [string, string])) : all), text);
}

/** A designed beam's options: those of the solver, and its inputs that have no column. */
export function carriedOptions(solverText: string, beam: Beam, { zones, support }: Loading): string {
  const readBack = (regions: Region[]): readonly Actions[] => {
    if (beam.dead === null && beam.imposed === null)
      return actionsOfRegions(regions, beam.span, support === "cantilever", DEFAULT_OPTIONS);
    return loadingOf({ ...beam, forces: { regions, diagrams: NO_DIAGRAMS, enveloped: true } }).zones;
  };
  return withWords(solverText, [
    word("Nt", beam.Nt),
    word("Fire", beam.fire),
    word("clear_span", beam.clearSpan && spanCell(beam.clearSpan)),
    word("support_width", beam.supportWidth),
    ...(zones.length > 1 ? wordsForForces(zones, beam.support ? null : support, readBack) : []),
  ]);
}
