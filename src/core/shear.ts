import { linkArea, type Links } from "./bars";
import { sigmaSv } from "./is456/permissible";
import { linkStrength, svMax, svOfMinimumLinks, tauC, tauCMax } from "./is456/shear";
import type { Options } from "./options";
import { figure, type Trace } from "./trace";

/** What shear depends on. Ast is the steel at the face in tension. */
export interface Web {
  b: number;
  d: number;
  Ast: number;
  fck: number;
  fyv: number;
}

/** τc, N/mm². */
export function concreteShearStress({ b, d, Ast, fck }: Web, o: Options, t?: Trace): number {
  const pt = (100 * Ast) / (b * d);
  t?.formula(o.workingStress ? "Table 23" : "Table 19", "pt", "100 * Ast / (b * d)", { Ast, b, d }, pt, "%");
  return tauC(pt, fck, o.workingStress, t);
}

/** What the concrete carries, kN. */
export function concreteShear(web: Web, o: Options, t?: Trace): number {
  const tau_c = concreteShearStress(web, o, t);
  const Vc = (tau_c * web.b * web.d) / 1e3;
  t?.formula(o.workingStress ? "B-5.4" : "40.4", "Vc", "tau_c * b * d / 10^3", { ...web, tau_c }, Vc, "kN");
  return Vc;
}

/** The most that the web carries with any links, kN. */
export function crushingShear(web: Web, o: Options, t?: Trace): number {
  const tau_c_max = tauCMax(web.fck, o.workingStress, t);
  const limit = (tau_c_max * web.b * web.d) / 1e3;
  t?.formula(
    o.workingStress ? "Table 24" : "Table 20",
    "V_max",
    "tau_c_max * b * d / 10^3",
    { ...web, tau_c_max },
    limit,
    "kN",
  );
  return limit;
}

/** The design stress in links, N/mm². */
function linkStress(grade: number, o: Options, t?: Trace): number {
  if (o.workingStress) return sigmaSv(grade, t);
  const fyv = linkStrength(grade, t);
  t?.formula("40.4", "sigma_sv", "0.87 * fyv", { fyv }, 0.87 * fyv, "N/mm²");
  return 0.87 * fyv;
}

function legArea(links: Links, t?: Trace): number {
  const Asv = linkArea(links);
  t?.formula("Given", "Asv", "n * pi * phi^2 / 4", { n: links.legs, phi: links.diameter }, Asv, "mm²");
  return Asv;
}

/** What concrete and vertical links carry together, kN. */
export function shearCapacity(web: Web, links: Links, o: Options, t?: Trace): number {
  const clause = o.workingStress ? "B-5.4" : "40.4";
  const Vc = concreteShear(web, o, t);
  const Asv = legArea(links, t);
  const sigma_sv = linkStress(web.fyv, o, t);
  const Vus = (sigma_sv * Asv * web.d) / (links.spacing * 1e3);
  t?.formula(
    clause,
    "Vus",
    "sigma_sv * Asv * d / (sv * 10^3)",
    { sigma_sv, Asv, d: web.d, sv: links.spacing },
    Vus,
    "kN",
  );
  const V_max = crushingShear(web, o, t);
  const capacity = Math.min(Vc + Vus, V_max);
  t?.formula(clause, "V_cap", "min(Vc + Vus, V_max)", { Vc, Vus, V_max }, capacity, "kN");
  return capacity;
}

/** The widest spacing that strength, minimum links and maximum spacing all allow, mm, unrounded. Vu is in kN. */
export function requiredSpacing(Vu: number, web: Web, links: Links, o: Options, t?: Trace): number {
  const clause = o.workingStress ? "B-5.4" : "40.4";
  const Vc = concreteShear(web, o, t);
  const Asv = legArea(links, t);
  const sv_nom = svOfMinimumLinks(Asv, web.b, web.fyv, t);
  const sv_max = svMax(web.d, t);
  if (Vu <= Vc) {
    t?.say(o.workingStress ? "B-5" : "40.3", `The concrete carries the ${figure(Vu)} kN, so minimum links will do.`);
    t?.formula("26.5.1.5", "sv", "min(sv_nom, sv_max)", { sv_nom, sv_max }, Math.min(sv_nom, sv_max), "mm");
    return Math.min(sv_nom, sv_max);
  }
  const sigma_sv = linkStress(web.fyv, o, t);
  const sv_req = (sigma_sv * Asv * web.d) / ((Vu - Vc) * 1e3);
  const spacing = Math.min(sv_req, sv_nom, sv_max);
  t?.formula(
    clause,
    "sv_req",
    "sigma_sv * Asv * d / ((Vu - Vc) * 10^3)",
    { sigma_sv, Asv, d: web.d, Vu, Vc },
    sv_req,
    "mm",
  );
  t?.formula(clause, "sv", "min(sv_req, sv_nom, sv_max)", { sv_req, sv_nom, sv_max }, spacing, "mm");
  return spacing;
}
