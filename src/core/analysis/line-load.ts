import { selfWeight } from "../standards/is456/19.2.1-dead-load";
import { Trace } from "../trace";

/** A determinate span under uniform load. Lengths are in mm; `dead` is in kN/m, besides the self-weight. */
export interface LoadedSpan {
  span: number;
  b: number;
  D: number;
  dead: number;
  cantilever: boolean;
  loadFactor: number;
}

/** The design load, kN/m. */
export function designLoad(s: LoadedSpan, imposed: number, t?: Trace): number {
  const w_self = selfWeight(s.b, s.D, t);
  const gamma_f = s.loadFactor;
  const w = gamma_f * (w_self + s.dead + imposed);
  t?.formula(
    "Table 18",
    "w",
    "gamma_f * (w_self + w_dead + w_imposed)",
    { gamma_f, w_self, w_dead: s.dead, w_imposed: imposed },
    w,
    "kN/m",
  );
  return w;
}

/** The greatest moment under a design load, kNm. */
export function greatestMoment(s: LoadedSpan, w: number, t?: Trace): number {
  const L = s.span / 1e3;
  const divisor = s.cantilever ? 2 : 8;
  t?.formula("Note", "Mu", `w * L^2 / ${divisor}`, { w, L }, (w * L * L) / divisor, "kNm");
  return (w * L * L) / divisor;
}

/** The shear at the support, kN. */
export function greatestShear(s: LoadedSpan, w: number, t?: Trace): number {
  const L = s.span / 1e3;
  const shear = s.cantilever ? w * L : (w * L) / 2;
  t?.formula("Note", "Vu", s.cantilever ? "w * L" : "w * L / 2", { w, L }, shear, "kN");
  return shear;
}

/** The service imposed load that a moment capacity leaves room for, kN/m; negative where the dead load is too much. */
export function imposedLoad(s: LoadedSpan, Mu: number, t?: Trace): number {
  const L = s.span / 1e3;
  const divisor = s.cantilever ? 2 : 8;
  const w_self = selfWeight(s.b, s.D, t);
  const gamma_f = s.loadFactor;
  const load = (divisor * Mu) / (gamma_f * L * L) - w_self - s.dead;
  t?.formula(
    "Table 18",
    "w_imposed",
    `${divisor} * Mu / (gamma_f * L^2) - w_self - w_dead`,
    { Mu, gamma_f, L, w_self, w_dead: s.dead },
    load,
    "kN/m",
  );
  return load;
}
