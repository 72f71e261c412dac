import { InputError } from "../errors";
import type { Place } from "../model/finding";
import { actionsOf, hasMoment, type Actions } from "../model/forces";
import { axialTension, leastDepth, requireDepth, type Beam } from "../model/member";
import type { KN, KNm, Mm } from "../model/units";
import { isEndZone, placeOf, type Zone } from "../model/zone";
import { nominalLink } from "../options";
import { effectiveDepth, placeFace, sectionOf, type Face } from "../section/geometry";
import { methodOf } from "../section/method";
import type { Flexure, Section } from "../section/section";
import { concreteShearStress, type Web } from "../section/shear";
import { flangeWidth, zeroMomentLength } from "../standards/is456/23.1.2-flange-width";
import { Me2, Mt, tauVe } from "../standards/is456/41-torsion";
import type { Trace } from "../trace";
import { deepCapacity, deepSpanOf, type DeepSpan } from "./deep-span";
import { loadingOf, type Loading } from "./loading";
import { supportOf } from "./support";
import { withDesignShears } from "./sway";

/** A shear, and the web that carries it with the steel of the face in tension. */
export interface Shear {
  Vu: KN;
  web: Web;
}

export interface AnalysedZone extends Place {
  beam: Beam;
  zone: Zone;
  actions: Actions;
  /** Diameter of the link inside the cover. */
  link: Mm;
  top: Face | null;
  bottom: Face | null;
  /** With the steel of the face in tension; of the weaker face where either may be. */
  web: Web;
  /** Two where stations pair the shear with each sense of bending; else one. */
  shears: readonly Shear[];
  /** The torsion that must be carried, and its moment by 41.4.2, which is 0 where the concrete alone carries it. */
  Tu: KNm;
  Mt: KNm;
}

/** One zone bending one way. */
export interface Bending extends Place {
  at: AnalysedZone;
  hogging: boolean;
  /** With the share of torsion; 0 where only the capacity is wanted. */
  demand: KNm;
  /** Null, with the section and its flexure, where the face in tension has no steel. */
  tension: Face | null;
  compression: Face | null;
  section: Section | null;
  flexure: Flexure | null;
  /** That of the flexure, or less in a deep beam (29.2); 0 with no steel. */
  capacity: KNm;
}

/** What the checks read: the beam with its forces resolved, its bars placed and its sections analysed. */
export interface AnalysedBeam extends Place {
  /** As it was given, and with no more flange than 23.1.2 allows. */
  given: Beam;
  beam: Beam;
  loading: Loading;
  loaded: boolean;
  deep: DeepSpan | null;
  zones: readonly AnalysedZone[];
  bendings: readonly Bending[];
}

/** 23.1.2. With no span the flange is taken as given. */
export function withEffectiveFlange(beam: Beam, { restrained }: Loading, t?: Trace): Beam {
  const { flange, span, b } = beam;
  if (!flange) return beam;
  if (span === null) {
    t?.say("Assumed", "Span is not given, so bf is taken as the effective width of 23.1.2.");
    return beam;
  }
  const bf = flangeWidth(zeroMomentLength(span, restrained, t), b, flange.Df, "T", flange.bf, t);
  return bf < flange.bf ? { ...beam, flange: { bf, Df: flange.Df } } : beam;
}

/** With the lesser depth and the lesser steel of two faces, or with those of one. */
function webOf(beam: Beam, face: Face, other = face): Web {
  const Nt = axialTension(beam);
  return {
    b: beam.b,
    d: Math.min(effectiveDepth(beam, face), effectiveDepth(beam, other)),
    Ast: Math.min(face.steel.area, other.steel.area),
    fck: beam.fck,
    fyv: beam.fyv,
    tension: Nt > 0 ? { Nt, D: requireDepth(beam, "axial tension") } : undefined,
    ductile: beam.seismic === true,
  };
}

function shearWeb(beam: Beam, zone: Zone, actions: Actions, top: Face | null, bottom: Face | null): Web {
  if (!top || !bottom) {
    const only = top ?? bottom;
    if (only) return webOf(beam, only);
    throw new InputError(`Steel is missing${zone.name && ` in the ${zone.name} zone`}: give Ast, or Bottom and Top.`);
  }
  if (beam.seismic) return webOf(beam, top, bottom);
  if (actions.sagging > 0 !== actions.hogging > 0) return webOf(beam, actions.hogging > 0 ? top : bottom);
  if (!hasMoment(actions)) {
    if (beam.support === "cantilever") return webOf(beam, top);
    if (beam.support === "simple" || beam.steelByRole) return webOf(beam, bottom);
  }
  return webOf(beam, top, bottom);
}

/** Whether a zone bends both ways, and stations tell the shear of one sense from that of the other. */
export function hasPairedShears({ sagging, hogging, saggingShear, hoggingShear }: Actions): boolean {
  return sagging > 0 && hogging > 0 && saggingShear !== hoggingShear;
}

/** The torsion that a zone must carry. 41.1 lets that of compatibility be disregarded, which a cantilever's never is. */
export function designTorsion(beam: Beam, { Tu }: Actions): KNm {
  if (Tu === 0 || (beam.options.compatibilityTorsion && supportOf(beam) !== "cantilever")) return 0;
  requireDepth(beam, "torsion");
  return Tu;
}

function linkOf(beam: Beam, { links }: Zone): Mm {
  return links ? links.diameter : nominalLink(beam.options);
}

export function analyseZone(beam: Beam, zone: Zone, actions: Actions, link = linkOf(beam, zone)): AnalysedZone {
  const top = zone.top && placeFace(beam, "top", zone.top, link);
  const bottom = zone.bottom && placeFace(beam, "bottom", zone.bottom, link);
  const web = shearWeb(beam, zone, actions, top, bottom);
  const shears =
    top && bottom && hasPairedShears(actions)
      ? [
          { Vu: actions.saggingShear, web: webOf(beam, bottom) },
          { Vu: actions.hoggingShear, web: webOf(beam, top) },
        ]
      : [{ Vu: actions.Vu, web }];
  const Tu = designTorsion(beam, actions);
  const needsTorsionSteel = Tu > 0 && tauVe(actions.Vu, Tu, beam.b, web.d) > concreteShearStress(web, beam.options);
  return {
    place: zone.name,
    beam,
    zone,
    actions,
    link,
    top,
    bottom,
    web,
    shears,
    Tu,
    Mt: needsTorsionSteel ? Mt(Tu, beam.b, leastDepth(beam)) : 0,
  };
}

/** The moment in one sense with torsion's share (41.4.2). An envelope's other moment may be absent, so it relieves nothing. */
export function demandOf(beam: Beam, actions: Actions, hogging: boolean, torsionMoment: KNm): KNm {
  const own = hogging ? actions.hogging : actions.sagging;
  if (own > 0 || torsionMoment === 0) return own + torsionMoment;
  // Nor does the greatest moment of a zone under line loads, which falls to nothing at a support or a tip.
  const relieves = !beam.forces.enveloped && (beam.zones.length === 1 || beam.loads.length === 0);
  return Me2(!relieves ? 0 : hogging ? actions.sagging : actions.hogging, torsionMoment);
}

/** Which way a zone with no moment is taken to bend. */
function hogsUnloaded({ beam, zone, top, bottom }: AnalysedZone): boolean {
  if (!top || !bottom) return !bottom;
  if (beam.support === "cantilever") return true;
  const mayHog = beam.options.heavierInTension || (isEndZone(zone) && !beam.steelByRole && beam.support !== "simple");
  return mayHog && top.steel.area > bottom.steel.area;
}

function bendingOf(
  at: AnalysedZone,
  hogging: boolean,
  demand: KNm,
  bothSenses: boolean,
  deep: DeepSpan | null,
): Bending {
  const { options } = at.beam;
  const tension = hogging ? at.top : at.bottom;
  const compression = hogging ? at.bottom : at.top;
  const section = tension && sectionOf(at.beam, tension, compression);
  const flexure = section && methodOf(options).analyse(section, options);
  return {
    place: placeOf(at.zone.name, hogging, bothSenses),
    at,
    hogging,
    demand,
    tension,
    compression,
    section,
    flexure,
    capacity: Math.min(flexure?.capacity ?? 0, deep && section ? deepCapacity(at.beam, deep, section) : Infinity),
  };
}

/** 22.6.2.1: the loading with the shear at d from each face, where the options ask for that. d is the lesser face's. */
export function loadingWithSteel(beam: Beam, atFaces: Loading | undefined, t?: Trace, link?: Mm): Loading {
  if (!beam.options.shearAtD) return atFaces ?? loadingOf(beam, t);
  t?.say("Option", "critical=d: the shear of line loads and stations is taken at d from the face (22.6.2.1).");
  if (beam.supports.some(({ on }) => on === "beam"))
    t?.say("22.6.2.1", "An end that hangs on another beam takes the shear at the face.");
  const bothWays = actionsOf(1, 1, 0, 0);
  const depthIn = (zone: Zone): Mm => analyseZone(beam, zone, bothWays, link).web.d;
  return loadingOf(beam, t, [depthIn(beam.zones[0]), depthIn(beam.zones[beam.zones.length - 1])]);
}

/** `atFaces` is the beam's loading, where the caller has it already. */
export function analyseBeam(given: Beam, t?: Trace, atFaces?: Loading): AnalysedBeam {
  const loading = loadingWithSteel(given, atFaces, t);
  const beam = withEffectiveFlange(given, loading, t);
  const unswayed = beam.zones.map((zone, i) => analyseZone(beam, zone, loading.zones[i]));
  const zones = withDesignShears(unswayed, loading.zones);
  const deep = deepSpanOf(beam, loading);
  const bendings: Bending[] = [];
  for (const at of zones) {
    const sagging = demandOf(beam, at.actions, false, at.Mt);
    const hogging = demandOf(beam, at.actions, true, at.Mt);
    if (sagging > 0) bendings.push(bendingOf(at, false, sagging, hogging > 0, deep));
    if (hogging > 0) bendings.push(bendingOf(at, true, hogging, sagging > 0, deep));
    if (sagging === 0 && hogging === 0) bendings.push(bendingOf(at, hogsUnloaded(at), 0, false, deep));
  }
  const loaded =
    axialTension(beam) > 0 || unswayed.some(({ actions, Tu }) => hasMoment(actions) || actions.Vu > 0 || Tu > 0);
  return { place: "", given, beam, loading, loaded, deep, zones, bendings };
}
