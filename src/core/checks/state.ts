import { supportOf, zonesWithLineLoads } from "../actions";
import { hasMoment, isEndZone, isLoaded, placeOf, type Beam, type Zone } from "../beam";
import { InputError } from "../errors";
import { nominalLink } from "../options";
import { effectiveDepth, placeFace, sectionOf, type Face } from "../section/geometry";
import type { Flexure, Section } from "../section/section";
import { concreteShearStress, type Web } from "../section/shear";
import type { Support } from "../standards/is456/22.2-effective-span";
import { Me2, Mt, tauVe } from "../standards/is456/41-torsion";
import { Trace } from "../trace";

export interface ZoneState {
  zone: Zone;
  /** Diameter of the link inside the cover, mm. */
  link: number;
  top: Face | null;
  bottom: Face | null;
  /** With the steel of the face in tension; of the weaker face where either may be. */
  web: Web;
  /** 41.4.2, kNm; 0 where the concrete alone carries the torsion. */
  Mt: number;
}

/** One zone bending one way. */
export interface Bending {
  at: ZoneState;
  hogging: boolean;
  place: string;
  /** kNm, with the share of torsion; 0 where only the capacity is wanted. */
  demand: number;
  /** Null where the face in tension has no steel. */
  tension: Face | null;
  compression: Face | null;
  section: Section | null;
  /** Set by the flexure check, which runs first. */
  flexure: Flexure | null;
}

/** What the checks share: the beam with its loads resolved and its bars placed. */
export interface BeamState {
  beam: Beam;
  support: Support;
  loaded: boolean;
  zones: ZoneState[];
  bendings: Bending[];
}

function webOf(beam: Beam, face: Face): Web {
  return { b: beam.b, d: effectiveDepth(beam, face), Ast: face.steel.area, fck: beam.fck, fyv: beam.fyv };
}

function shearWeb(beam: Beam, zone: Zone, top: Face | null, bottom: Face | null): Web {
  if (!top || !bottom) {
    const only = top ?? bottom;
    if (only) return webOf(beam, only);
    throw new InputError(`Steel is missing${zone.name && ` in the ${zone.name} zone`}: give Ast, or Bottom and Top.`);
  }
  if (zone.sagging > 0 !== zone.hogging > 0) return webOf(beam, zone.hogging > 0 ? top : bottom);
  if (!hasMoment(zone)) {
    if (beam.support === "cantilever") return webOf(beam, top);
    if (beam.support === "simple" || beam.steelByRole) return webOf(beam, bottom);
  }
  const [a, b] = [webOf(beam, top), webOf(beam, bottom)];
  return { ...(a.Ast / a.d < b.Ast / b.d ? a : b), Ast: Math.min(a.Ast, b.Ast), d: Math.min(a.d, b.d) };
}

export function requireTorsionInputs(beam: Beam, Tu: number): void {
  if (beam.options.workingStress)
    throw new InputError(`Tu is ${Tu}: torsion is not checked in working stress (B-6). Use limit state.`);
  if (!beam.D) throw new InputError("D is missing: torsion needs the overall depth.");
}

export function zoneStateOf(beam: Beam, zone: Zone): ZoneState {
  const link = zone.links ? zone.links.diameter : nominalLink(beam.options);
  const top = zone.top && placeFace(beam, "top", zone.top, link);
  const bottom = zone.bottom && placeFace(beam, "bottom", zone.bottom, link);
  const web = shearWeb(beam, zone, top, bottom);
  let torsionMoment = 0;
  if (zone.Tu > 0) {
    requireTorsionInputs(beam, zone.Tu);
    if (tauVe(zone.Vu, zone.Tu, beam.b, web.d) > concreteShearStress(web, beam.options))
      torsionMoment = Mt(zone.Tu, beam.b, beam.D);
  }
  return { zone, link, top, bottom, web, Mt: torsionMoment };
}

/** The moment in one sense with torsion's share (41.4.2), kNm. An envelope's other moment may be absent, so it relieves nothing. */
export function demandOf(beam: Beam, zone: Zone, hogging: boolean, torsionMoment: number): number {
  const own = hogging ? zone.hogging : zone.sagging;
  if (own > 0 || torsionMoment === 0) return own + torsionMoment;
  return Me2(beam.enveloped ? 0 : hogging ? zone.sagging : zone.hogging, torsionMoment);
}

/** Which way a zone with no moment is taken to bend. */
function hogsUnloaded(beam: Beam, { zone, top, bottom }: ZoneState): boolean {
  if (!top || !bottom) return !bottom;
  if (beam.support === "cantilever") return true;
  return isEndZone(zone) && !beam.steelByRole && beam.support !== "simple" && top.steel.area > bottom.steel.area;
}

function bendingOf(beam: Beam, at: ZoneState, hogging: boolean, demand: number, bothSenses: boolean): Bending {
  const tension = hogging ? at.top : at.bottom;
  const compression = hogging ? at.bottom : at.top;
  const section = tension && sectionOf(beam, tension, compression);
  return {
    at,
    hogging,
    place: placeOf(at.zone.name, hogging, bothSenses),
    demand,
    tension,
    compression,
    section,
    flexure: null,
  };
}

export function stateOf(beam: Beam, t?: Trace): BeamState {
  const zones: ZoneState[] = [];
  const bendings: Bending[] = [];
  let loaded = false;
  for (const zone of zonesWithLineLoads(beam, t)) {
    const at = zoneStateOf(beam, zone);
    const sagging = demandOf(beam, zone, false, at.Mt);
    const hogging = demandOf(beam, zone, true, at.Mt);
    if (sagging > 0) bendings.push(bendingOf(beam, at, false, sagging, hogging > 0));
    if (hogging > 0) bendings.push(bendingOf(beam, at, true, hogging, sagging > 0));
    if (sagging === 0 && hogging === 0) bendings.push(bendingOf(beam, at, hogsUnloaded(beam, at), 0, false));
    loaded ||= isLoaded(zone);
    zones.push(at);
  }
  return { beam, support: supportOf(beam), loaded, zones, bendings };
}
