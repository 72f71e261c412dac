import { InputError } from "../errors";
import { greaterByZone, type Actions, type Diagram } from "../model/forces";
import { isPointLoad, lineLoad } from "../model/loads";
import { clearSpanOf, hasLineLoads, requireDepth, type Span, type Beam } from "../model/member";
import type { KN, KNm, Mm } from "../model/units";
import { clamp, roundedUp, sum } from "../numeric";
import { GRAVITY_FACTOR } from "../standards/is13920/6.3-links";
import { LOAD_FACTOR } from "../standards/is456/table-18-load-factors";
import type { Trace } from "../trace";
import { simpleEndShear } from "./curve";
import { actionsOfDiagrams, extentOf } from "./diagrams";
import { designLoad } from "./line-load";
import { actionsOfRegions, isBent } from "./regions";
import { hasFreeEnd, supportOf } from "./support";
import { endOf, loadedSpanOf } from "./uniform-load";

// Vg of IS 13920 6.3.3: the end shear of the simply supported clear span under 1.2 (DL + LL).

export interface GravityShear {
  Vg: KN;
  source: "given" | "line loads" | "stations" | "forces" | "end shear";
}

/** A beam that only hogs may still be a frame beam, so only Support or stations with a free end make a cantilever. */
export function sways(beam: Span): boolean {
  const { diagrams } = beam.forces;
  if (beam.support || diagrams.length === 0 || supportOf(beam) !== "cantilever") return beam.support !== "cantilever";
  if (hasFreeEnd(diagrams)) return false;
  throw new InputError(
    "Support is missing: the beam only hogs, but at both ends, and Seismic needs to know what it is.",
  );
}

/** The clear span. Throws where the beam lacks what IS 13920 needs. */
export function seismicSpan(beam: Span): Mm {
  if (beam.options.workingStress)
    throw new InputError("Seismic is yes, but IS 13920 needs limit state: remove method=wsm.");
  requireDepth(beam, "Seismic");
  const clear = clearSpanOf(beam, sways(beam) ? "continuous" : "cantilever");
  if (clear === null) throw new InputError("Clear span is missing: Seismic needs it, or Span with Support width.");
  return clear;
}

/** A design asks again for each set of bars that it tries. */
const ofTables = new WeakMap<readonly Diagram[], GravityShear>();

/** The factors of a combination are not known, so the heaviest is taken whole. An envelope gives only its greatest shear. */
function gravityOfDiagrams(diagrams: readonly Diagram[]): GravityShear {
  let found = ofTables.get(diagrams);
  if (found) return found;
  found = { Vg: 0, source: "stations" };
  for (const diagram of diagrams) {
    const byStatics = simpleEndShear(diagram);
    if (byStatics === null) found.source = "end shear";
    const shear = byStatics ?? diagram.reduce((most, { V }) => Math.max(most, Math.abs(V ?? 0)), 0);
    found.Vg = Math.max(found.Vg, roundedUp(shear));
  }
  ofTables.set(diagrams, found);
  return found;
}

function gravityOfLineLoads(beam: Beam, Ln: Mm, t?: Trace): KN {
  if (!hasLineLoads(beam)) return 0;
  const w = designLoad(
    { ...loadedSpanOf(beam, "simple"), loadFactor: GRAVITY_FACTOR },
    lineLoad(beam.loads, "imposed"),
    t,
  );
  t?.formula("IS 13920 6.3.3", "Vg", "w * Ln / 2 / 10^3", { w, Ln }, (w * Ln) / 2e3, "kN");
  return (w * Ln) / 2e3;
}

function withPointLoads({ loads, span }: Beam, Ln: Mm, uniform: KN, t?: Trace): KN {
  const points = loads.filter(isPointLoad);
  if (points.length === 0) return uniform;
  const right = sum(points.map(({ P, x }) => P * clamp((x - ((span ?? Ln) - Ln) / 2) / Ln, 0, 1)));
  const Vg = uniform + GRAVITY_FACTOR * Math.max(right, sum(points.map(({ P }) => P)) - right);
  t?.value("IS 13920 6.3.3", "Vg", Vg, "kN", "with the point loads");
  return Vg;
}

/** The Vg that the given forces need: for the shear that no end moment explains, and for a uniform load with their free moment. */
export function gravityOfForces(beam: Beam, Ln: Mm): { ofShear: KN; ofMoments: KN } {
  const { regions, diagrams } = beam.forces;
  const L = (beam.span ?? Ln) / 1e3;
  const byZone = actionsOfRegions(regions, beam.span, false, beam.options);
  const given = diagrams.length > 0 ? greaterByZone(byZone, actionsOfDiagrams(diagrams)) : byZone;
  const [left, right] = [endOf(beam, given, 0), endOf(beam, given, 2)];
  const M_free = (given[1] ?? given[0]).sagging + (left.gravity + right.gravity) / 2;
  const reversal = (zone: number): KNm => given[zone].sagging + given[given.length - 1 - zone].hogging;
  const Vu = Math.max(...given.map((actions) => actions.Vu));
  const unexplained = Vu - Math.max(reversal(0), reversal(given.length - 1)) / L;
  const scaled = (shear: KN): KN => roundedUp((GRAVITY_FACTOR / LOAD_FACTOR) * shear);
  return { ofShear: scaled(unexplained), ofMoments: scaled((4 * M_free * Ln) / 1e3 / (L * L)) };
}

/** Stations that stop short of the faces miss some load, which is taken to be like the rest. */
export function gravityOfTable(diagrams: readonly Diagram[], Ln: Mm): GravityShear {
  const { Vg, source } = gravityOfDiagrams(diagrams);
  const [first, last] = extentOf(diagrams);
  return { Vg: last > first ? roundedUp(Vg * Math.max(1, Ln / (last - first))) : Vg, source };
}

/** Line loads never replace a given Vg or that of the stations: the greater stands. `zones` holds the analysis shears. */
export function gravityShear(beam: Beam, zones: readonly Actions[], Ln: Mm, t?: Trace): GravityShear {
  const { diagrams, analysis, regions } = beam.forces;
  const table = diagrams.length > 0 && !analysis ? gravityOfTable(diagrams, Ln) : null;
  const known: GravityShear | null =
    beam.Vg !== null ? { Vg: beam.Vg, source: "given" } : table?.source === "stations" ? table : null;
  const ofLoads = withPointLoads(beam, Ln, gravityOfLineLoads(beam, Ln, t), t);
  if (known) return ofLoads > known.Vg ? { Vg: ofLoads, source: "line loads" } : known;
  if (analysis && (analysis.byCoefficients || !regions.some(isBent))) return { Vg: ofLoads, source: "line loads" };
  const endShear = Math.max(table?.Vg ?? 0, ...zones.map(({ Vu }) => Vu));
  if (ofLoads === 0) return { Vg: endShear, source: "end shear" };
  const { ofShear, ofMoments } = gravityOfForces(beam, Ln);
  const ofForces = Math.min(endShear, Math.max(ofShear, ofMoments));
  return ofForces > ofLoads ? { Vg: ofForces, source: "forces" } : { Vg: ofLoads, source: "line loads" };
}

/**
 * What is left of Vg at the quarter points. A point load may keep all of it, so it falls only by the load that the line
 * loads or the analysis shears show in the outer quarters, and never by more than under a uniform load.
 */
export function gravityInMiddle(beam: Beam, [left, mid, right]: readonly Actions[], Vg: KN, Ln: Mm): KN {
  const L = beam.span ?? Ln;
  const shown = ((GRAVITY_FACTOR / LOAD_FACTOR) * (Math.min(left.Vu, right.Vu) - mid.Vu) * Ln) / L;
  const fall = Math.max(gravityOfLineLoads(beam, Ln) / 2, Math.min(Vg / 2, shown));
  return Vg - fall * Math.max(0, 2 - L / Ln);
}
