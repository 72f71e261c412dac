import { greaterByZone, hasMoment, type Diagram, type Sense } from "../model/forces";
import type { KN, KNm, Share } from "../model/units";
import type { ZoneExtent } from "../model/zone";
import { clamp } from "../numeric";
import type { AnalysedBeam } from "./analysed-beam";
import { curvesOf } from "./curve";
import { actionsOfDiagrams, extentOf } from "./diagrams";
import { onLines, onParabola } from "./parabola";
import { cantileverMomentAt, isBent, ordinatesFor } from "./regions";
import { effectsOfLineLoads, estimatesLineLoads } from "./uniform-load";

// The curves whose peaks are the zones' actions, for whatever needs the forces within a zone.

/** The greatest forces at one point, as sizes. Torsion's share of the moment is not in them. */
export interface Demand {
  sagging: KNm;
  hogging: KNm;
  shear: KN;
}

export interface DemandCurve {
  /** On the border of two zones it is the greater of theirs, unless `zone` gives the index of one. */
  at(u: Share, zone?: number): Demand;
  /** Where a curve may bend sharply or jump, in order: the ends of the zones, mid-span, stations and point loads. */
  corners: readonly Share[];
}

/** Takes the forces of one kind of input at a point. A moment is negative where the beam bends the other way. */
type Widen = (sagging: KNm, hogging: KNm, shear: KN) => void;

interface DemandSource {
  at(u: Share, zone: number, widen: Widen): void;
  corners: Share[];
}

const NO_SOURCE: DemandSource = { at: () => {}, corners: [] };
/** mm. */
const SAME_POINT = 1e-6;

function fromRegions({ beam, loading }: AnalysedBeam): DemandSource {
  const { regions } = beam.forces;
  if (loading.ofRegions.every((actions) => !hasMoment(actions) && actions.Vu === 0)) return NO_SOURCE;
  const momentAt = (u: Share, zone: number, sense: Sense): KNm => {
    const given = regions[zone][sense];
    if (regions.length === 1 || beam.options.forcesAreGreatest || given?.at === "zone")
      return loading.ofRegions[zone][sense];
    const throughout = given?.at === "anywhere" ? given.size : 0;
    if (loading.support === "cantilever") return Math.max(throughout, cantileverMomentAt(regions, sense, u));
    const ordinates = ordinatesFor(regions, beam.zones[zone], sense);
    return Math.max(throughout, onLines(ordinates, u), isBent(regions[1]) ? onParabola(ordinates, u) : 0);
  };
  return {
    at: (u, zone, widen) =>
      widen(momentAt(u, zone, "sagging"), momentAt(u, zone, "hogging"), loading.ofRegions[zone].Vu),
    corners: [],
  };
}

function fromDiagrams(diagrams: readonly Diagram[], zones: readonly ZoneExtent[]): DemandSource {
  if (diagrams.length === 0) return NO_SOURCE;
  const [first, last] = extentOf(diagrams);
  const [stations, segments] = [diagrams.flat(), curvesOf(diagrams).flat()];
  const along = (u: Share): number => first + u * (last - first);
  const byZone = zones.map(({ from, to }) =>
    segments.filter((segment) => segment.to > along(from) && segment.from < along(to)),
  );
  return {
    at(u, zone, widen) {
      const x = along(u);
      for (const station of stations)
        if (Math.abs(station.x - x) <= SAME_POINT) widen(station.M ?? 0, -(station.M ?? 0), Math.abs(station.V ?? 0));
      for (const segment of byZone[zone])
        if (segment.from - SAME_POINT <= x && x <= segment.to + SAME_POINT)
          widen(segment.upper(x), -segment.lower(x), segment.shear(x));
    },
    corners:
      last > first
        ? [...stations.map(({ x }) => x), ...segments.map(({ to }) => to)].map((x) => (x - first) / (last - first))
        : [],
  };
}

/** A cantilever of one zone has its root on the left. With three zones, either end may be the root. */
function fromLineLoads({ given: beam, loading: { support, ofRegions } }: AnalysedBeam): DemandSource {
  if (!estimatesLineLoads(beam)) return NO_SOURCE;
  const { diagrams } = beam.forces;
  const others = diagrams.length > 0 ? greaterByZone(ofRegions, actionsOfDiagrams(diagrams)) : ofRegions;
  const { ordinates, V, w, L } = effectsOfLineLoads(beam, support, others);
  const oneZone = beam.zones.length === 1;
  const at: DemandSource["at"] = (u, _, widen) => {
    const fromEnd = Math.min(u, 1 - u);
    if (support === "cantilever") {
      const fromRoot = oneZone ? u : fromEnd;
      return widen(0, onLines(ordinates, fromRoot), V - w * L * fromRoot);
    }
    // One hogging moment for the whole beam may act at either end.
    const sagging = Math.max(onParabola(ordinates, u), oneZone ? onParabola(ordinates, 1 - u) : 0);
    widen(sagging, 0, V - w * L * fromEnd);
  };
  return { at, corners: [] };
}

/**
 * The greatest sagging, hogging and shear at any share of the span. Where only a zone's greatest value is known, it is
 * a step. What the checks leave out is cut off level: the shear within d of a support, under critical=d.
 */
export function demandAlong(analysed: AnalysedBeam): DemandCurve {
  const { beam, loading } = analysed;
  const sources = [fromRegions(analysed), fromDiagrams(beam.forces.diagrams, beam.zones), fromLineLoads(analysed)];
  const zonesAt = (u: Share): number[] => beam.zones.flatMap(({ from, to }, i) => (from <= u && u <= to ? [i] : []));
  const corners = [0.5, 1, ...beam.zones.map(({ from }) => from), ...sources.flatMap((source) => source.corners)];
  return {
    at(share, only) {
      const u = clamp(share, 0, 1);
      const most: Demand = { sagging: 0, hogging: 0, shear: 0 };
      for (const zone of only === undefined ? zonesAt(u) : [only]) {
        const checked = loading.zones[zone];
        const widen: Widen = (sagging, hogging, shear) => {
          most.sagging = Math.max(most.sagging, Math.min(sagging, checked.sagging));
          most.hogging = Math.max(most.hogging, Math.min(hogging, checked.hogging));
          most.shear = Math.max(most.shear, Math.min(shear, checked.Vu));
        };
        for (const source of sources) source.at(u, zone, widen);
      }
      return most;
    },
    corners: [...new Set(corners)].sort((a, b) => a - b),
  };
}
