import { InputError } from "../errors";
import { greaterByZone, type Actions } from "../model/forces";
import { faceDistance, type Beam } from "../model/member";
import { facesOf } from "../model/support";
import type { KN, KNm, Mm } from "../model/units";
import { clamp } from "../numeric";
import type { SupportCondition } from "../standards/is456/22.2-effective-span";
import type { Trace } from "../trace";
import { actionsOfDiagrams, insetOf, type CriticalSections } from "./diagrams";
import { actionsOfRegions } from "./regions";
import { supportOf } from "./support";
import { actionsOfLineLoads, estimatesLineLoads } from "./uniform-load";

/** The forces that a beam must carry, whatever its steel. */
export interface Loading {
  /** As given, or else the one that the moments point to. */
  support: SupportCondition;
  /** Continuous as given, or with no Support hogging as well as sagging. It takes the stricter of the two's limits. */
  restrained: boolean;
  /** One for each zone. */
  zones: readonly Actions[];
  /** The part of those that comes from the forces given by zone. */
  ofRegions: readonly Actions[];
  /** The sagging of the line loads, where the row describes only the section over a support. */
  uncheckedSagging: KNm;
}

/** Stations that stop short of an end of the span start at a face already. */
function fromStations([left, right]: CriticalSections, beam: Beam): CriticalSections {
  const [start, end] = insetOf(beam);
  return [
    { ...left, face: start > 0 ? 0 : left.face },
    { ...right, face: start + end > 0 ? 0 : right.face },
  ];
}

function withPairedShears(zone: Actions, [sagging, hogging]: readonly KN[]): Actions {
  return {
    ...zone,
    saggingShear: clamp(sagging, zone.saggingShear, zone.Vu),
    hoggingShear: clamp(hogging, zone.hoggingShear, zone.Vu),
  };
}

/** 22.6.2.1 needs a support that presses on the beam from below. Where it hangs on another beam, the face is critical. */
function criticalSectionsOf(beam: Beam, support: SupportCondition, depths: readonly [Mm, Mm]): CriticalSections {
  const [faces, usual] = [facesOf(beam.supports), faceDistance(beam, support) ?? 0];
  const [left, right] = beam.supports.map(({ on }, end) =>
    on === "beam" ? { face: faces[end] ?? 0, d: 0 } : { face: Math.min(usual, faces[end] ?? usual), d: depths[end] },
  );
  return [left, right];
}

/** Forces by zone, diagrams and line loads never replace each other: the greater stands. `depths` is d at each end, for critical=d. */
export function loadingOf(beam: Beam, t?: Trace, depths?: readonly [Mm, Mm]): Loading {
  const { regions, diagrams, analysis } = beam.forces;
  const support = supportOf(beam);
  const critical = depths ? criticalSectionsOf(beam, support, depths) : null;
  const ofRegions = actionsOfRegions(regions, beam.span, support === "cantilever", beam.options, t);
  let zones = ofRegions;
  if (diagrams.length > 0) {
    if (!analysis)
      t?.say("Note", "The forces are the greatest of the table's combinations, at its stations and between them.");
    zones = greaterByZone(zones, actionsOfDiagrams(diagrams, critical && fromStations(critical, beam)));
    if (analysis) zones = zones.map((zone, i) => withPairedShears(zone, analysis.pairedShears[i]));
  }
  const restrained = beam.support
    ? support === "continuous"
    : support === "simple" && zones.some(({ hogging }) => hogging > 0);
  let uncheckedSagging = 0;
  if (estimatesLineLoads(beam)) {
    const ofLoads = actionsOfLineLoads(beam, support, zones, critical, t);
    if (beam.steelByRole && restrained && zones.length === 1 && zones[0].sagging === 0) {
      uncheckedSagging = ofLoads[0].sagging;
      ofLoads[0] = { ...ofLoads[0], sagging: 0 };
    }
    zones = greaterByZone(zones, ofLoads);
  }
  // Every later step would take NaN for no force at all.
  if (zones.some(({ sagging, hogging, Vu, Tu }) => isNaN(sagging + hogging + Vu + Tu)))
    throw new InputError("Its forces could not be worked out: check its span, loads and stations.");
  return { support, restrained, zones, ofRegions, uncheckedSagging };
}

/** Whether a zone's shear or torsion was not given, and comes from those of the other zones. */
export function isInferred(beam: Beam, { zones, ofRegions }: Loading, index: number, force: "Vu" | "Tu"): boolean {
  return (
    beam.forces.regions[index][force] === null &&
    zones[index][force] > 0 &&
    zones[index][force] === ofRegions[index][force]
  );
}
