import { linkArea, type LinkBar, type Links } from "../model/reinforcement";
import type { Options } from "../options";
import { svMax, svOfMinimumLinks } from "../standards/is456/26.5.1-beam-steel";
import { tensionFactor } from "../standards/is456/40-shear";
import { LOAD_FACTOR } from "../standards/is456/table-18-load-factors";
import { figure, type Trace } from "../trace";
import { methodOf } from "./method";

/** What shear depends on. Ast is the steel at the face in tension. */
export interface Web {
  b: number;
  d: number;
  Ast: number;
  fck: number;
  fyv: number;
  /** Axial tension in kN, and the overall depth that it acts on. */
  tension?: { Nt: number; D: number };
  /** IS 13920 6.3.4: the concrete carries no shear. */
  ductile?: boolean;
}

/** τc, N/mm². */
export function concreteShearStress({ b, d, Ast, fck, tension, ductile }: Web, o: Options, t?: Trace): number {
  if (ductile) {
    t?.value("IS 13920 6.3.4", "tau_c", 0, "N/mm²", "the concrete carries no shear");
    return 0;
  }
  const pt = (100 * Ast) / (b * d);
  t?.formula(methodOf(o).clauses.tauC, "pt", "100 * Ast / (b * d)", { Ast, b, d }, pt, "%");
  const tau_table = methodOf(o).tauC(pt, fck, t);
  if (!tension) return tau_table;
  // The rule is for a factored force, and working stress has a service one.
  const k_N = tensionFactor((tension.Nt * LOAD_FACTOR) / methodOf(o).loadFactor, b, tension.D, t);
  t?.formula("Note", "tau_c", "k_N * tau_table", { k_N, tau_table }, k_N * tau_table, "N/mm²");
  return k_N * tau_table;
}

/** What the concrete carries, kN. */
export function concreteShear(web: Web, o: Options, t?: Trace): number {
  const tau_c = concreteShearStress(web, o, t);
  const Vc = (tau_c * web.b * web.d) / 1e3;
  t?.formula(methodOf(o).clauses.links, "Vc", "tau_c * b * d / 10^3", { b: web.b, d: web.d, tau_c }, Vc, "kN");
  return Vc;
}

/** The most that the web carries with any links, kN. */
export function crushingShear({ b, d, fck }: Web, o: Options, t?: Trace): number {
  const tau_c_max = methodOf(o).tauCMax(fck, t);
  const limit = (tau_c_max * b * d) / 1e3;
  t?.formula(methodOf(o).clauses.tauCMax, "V_max", "tau_c_max * b * d / 10^3", { b, d, tau_c_max }, limit, "kN");
  return limit;
}

function legArea(links: LinkBar, t?: Trace): number {
  const Asv = linkArea(links);
  t?.formula("Given", "Asv", "n * pi * phi^2 / 4", { n: links.legs, phi: links.diameter }, Asv, "mm²");
  return Asv;
}

/** What concrete and vertical links carry together, kN. */
export function shearCapacity(web: Web, links: Links, o: Options, t?: Trace): number {
  const clause = methodOf(o).clauses.links;
  const Vc = concreteShear(web, o, t);
  const Asv = legArea(links, t);
  const sigma_sv = methodOf(o).linkStress(web.fyv, t);
  const [d, sv] = [web.d, links.spacing];
  const Vus = (sigma_sv * Asv * d) / (sv * 1e3);
  t?.formula(clause, "Vus", "sigma_sv * Asv * d / (sv * 10^3)", { sigma_sv, Asv, d, sv }, Vus, "kN");
  const V_max = crushingShear(web, o, t);
  const capacity = Math.min(Vc + Vus, V_max);
  t?.formula(clause, "VuR", "min(Vc + Vus, V_max)", { Vc, Vus, V_max }, capacity, "kN");
  return capacity;
}

/** The widest spacing that strength, minimum links and maximum spacing all allow, mm, unrounded. Vu is in kN. */
export function requiredSpacing(Vu: number, web: Web, links: LinkBar, o: Options, t?: Trace): number {
  const clause = methodOf(o).clauses.links;
  const Vc = concreteShear(web, o, t);
  const Asv = legArea(links, t);
  const sv_nom = svOfMinimumLinks(Asv, web.b, web.fyv, t);
  const { d } = web;
  const sv_max = svMax(d, t);
  if (Vu <= Vc) {
    t?.say(methodOf(o).clauses.minimumLinks, `The concrete carries the ${figure(Vu)} kN, so minimum links will do.`);
    t?.formula("26.5.1.5", "sv", "min(sv_nom, sv_max)", { sv_nom, sv_max }, Math.min(sv_nom, sv_max), "mm");
    return Math.min(sv_nom, sv_max);
  }
  const sigma_sv = methodOf(o).linkStress(web.fyv, t);
  const sv_req = (sigma_sv * Asv * d) / ((Vu - Vc) * 1e3);
  const spacing = Math.min(sv_req, sv_nom, sv_max);
  t?.formula(clause, "sv_req", "sigma_sv * Asv * d / ((Vu - Vc) * 10^3)", { sigma_sv, Asv, d, Vu, Vc }, sv_req, "mm");
  t?.formula(clause, "sv", "min(sv_req, sv_nom, sv_max)", { sv_req, sv_nom, sv_max }, spacing, "mm");
  return spacing;
}
