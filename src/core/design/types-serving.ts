import { loadingOf, type Loading } from "../analysis/loading";
import { checkBeam, type Verdict } from "../checks/check-beam";
import { greaterByZone, regionOf, type Actions } from "../model/forces";
import { leastDepth, type Beam } from "../model/member";
import type { Mm } from "../model/units";
import { withBarsOf } from "../model/zone";
import { anchorTestFor } from "./end-supports";
import { reinforce, withRealDepths } from "./reinforce";
import { areNested } from "./site";
import type { BarChoice } from "./space";
import { meetsTarget } from "./target";

// Whether one beam's bars serve another, and bars that may serve several.

/** A beam whose own design passes. */
export interface Designed {
  beam: Beam;
  loading: Loading;
  /** The steel in one metre of its own design. */
  steel: number;
  /** How much of it there is: its length times its number. */
  weight: number;
  /** Whether its left and right ends run on into another span. */
  inner: [boolean, boolean];
  /** Those of `siteFaults` that its own design has. */
  faults: boolean[];
}

/** For prefer=site: whether the bars are other than through bars with extras, and whether an end support cannot anchor them. */
export function siteFaults(verdict: Verdict, inner: readonly boolean[]): boolean[] {
  const { beam, zones } = verdict.analysed;
  if (!beam.options.preferSite) return [];
  const mid = zones[zones.length >> 1];
  const nested = (["top", "bottom"] as const).every((face) =>
    zones.every((zone) => areNested(zone[face] as BarChoice, mid[face] as BarChoice)),
  );
  return [!nested, anchorTestFor(verdict, inner) !== null];
}

/** IS 13920 6.2.6.1: the corner bars of a ductile span stay those of its neighbours. */
function keepsCorners({ beam, inner }: Designed): boolean {
  return !!beam.seismic && inner.includes(true);
}

function cornersOf({ zones }: Beam): Mm[] {
  return zones.flatMap(({ top, bottom }) => [top?.largest ?? 0, bottom?.largest ?? 0]);
}

/** The check of a beam with the bars and links of another. */
export function checkWith({ beam, loading }: Designed, { zones, side }: Beam): Verdict {
  const typed = { ...beam, side, zones: withBarsOf(beam.zones, zones) };
  const verdict = checkBeam(typed, undefined, loading);
  const corrected = withRealDepths(typed, leastDepth(typed), verdict);
  return corrected ? checkBeam(corrected, undefined, loading) : verdict;
}

/** Whether a type meets the options that no check tests. It leaves room for a vibrator only up to its own cover. */
function isAllowed(member: Designed, type: Beam): boolean {
  const { beam } = member;
  const { barSizes, linkSizes, preferSite } = beam.options;
  const within = (sizes: readonly Mm[] | null, size = 0): boolean => !sizes || sizes.includes(size);
  return (
    type.zones.length <= beam.zones.length &&
    (!preferSite || (type.options.preferSite && Number(type.cover) >= Number(beam.cover))) &&
    (!keepsCorners(member) || cornersOf(type).every((size, i) => size === cornersOf(beam)[i])) &&
    type.zones.every(
      ({ top, bottom, links }) =>
        within(linkSizes, links?.diameter) &&
        [top, bottom].every((steel) => within(barSizes, steel?.largest) && within(barSizes, steel?.smallest)),
    )
  );
}

/** Whether the beam passes with a type's bars. More steel is not always safe, so every check is run. */
export function serves(type: Beam, member: Designed): boolean {
  if (!isAllowed(member, type)) return false;
  const verdict = checkWith(member, type);
  return meetsTarget(verdict) && siteFaults(verdict, member.inner).every((fault, i) => !fault || member.faults[i]);
}

/** The greatest forces in each of three zones, or in one where both have only one. */
export function greaterForces(a: readonly Actions[], b: readonly Actions[]): Actions[] {
  const spread = (zones: readonly Actions[]): Actions[] =>
    (a.length > b.length ? a : b).map((_, i) => zones[i] ?? zones[0]);
  return greaterByZone(spread(a), spread(b));
}

/** The design of a beam for forces that include its own; null where no bars fit. It may fail a check that its group passes. */
export function designFor(member: Designed, forces: readonly Actions[]): Beam | null {
  const { beam, loading, inner } = member;
  const zones =
    beam.zones.length < forces.length
      ? [forces.reduce((a, b) => greaterForces([a], [b])[0])]
      : greaterForces(forces, loading.zones);
  const barSizes = keepsCorners(member) ? [...new Set(cornersOf(beam))].sort((a, b) => a - b) : beam.options.barSizes;
  const loaded: Beam = {
    ...beam,
    support: beam.support ?? (loading.support === "cantilever" ? "cantilever" : null),
    forces: { ...beam.forces, regions: zones.map(regionOf), enveloped: true },
    options: { ...beam.options, barSizes, forcesAreGreatest: true, shearPairs: null },
  };
  const shared = inner.includes(true) ? { inner } : undefined;
  const outcome = reinforce(loaded, Number(beam.cover), loadingOf(loaded), shared);
  return typeof outcome === "string" ? null : outcome.analysed.given;
}
