import { clamp, interpolate } from "../../numeric";
import { Trace } from "../../trace";
import { CREEP_COEFFICIENT, SHRINKAGE_STRAIN } from "./6.2-concrete";

/** C-2.1, kNm. */
export function crackingMoment(fcr: number, Igr: number, yt: number, t?: Trace): number {
  const Mcr = (fcr * Igr) / yt / 1e6;
  t?.formula("C-2.1", "Mcr", "fcr * Igr / yt / 10^6", { fcr, Igr, yt }, Mcr, "kNm");
  return Mcr;
}

/** A cracked section, in mm and kNm. `bf` is a flange in compression, or 0. */
export type Stiffness = Record<"Icr" | "Igr" | "Mcr" | "x" | "d" | "b" | "bf", number>;

const DIVISOR = 1.2;

/** C-2.1, mm⁴. The formula is used below Mcr too. Where Icr exceeds Igr, the lesser stands. */
export function effectiveInertia(s: Stiffness, M: number, t?: Trace): number {
  const { Icr, Igr, Mcr, x, d, b, bf } = s;
  const k_I = DIVISOR - (Mcr / M) * (1 - x / (3 * d)) * (1 - x / d) * (bf ? b / bf : 1);
  const formula = `${DIVISOR} - Mcr / M * (1 - x / (3 * d)) * (1 - x / d)`;
  t?.formula("C-2.1", "k_I", bf ? `${formula} * (b / bf)` : formula, { ...s, M }, k_I, "");
  const Ieff = k_I > 0 ? Math.min(Igr, Math.max(Icr, Icr / k_I)) : Igr;
  t?.formula("C-2.1", "Ieff", k_I > 0 ? "min(Igr, max(Icr, Icr / k_I))" : "Igr", { Igr, Icr, k_I }, Ieff, "mm⁴");
  return Ieff;
}

const TABLE_25 = {
  k2: [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4],
  k1: [0, 0.03, 0.08, 0.16, 0.3, 0.5, 0.73, 0.91, 0.97, 1],
};

/** Table 25: the weight of the supports, read linearly. */
export function supportWeight(k2: number, t?: Trace): number {
  const k1 = interpolate(TABLE_25.k2, TABLE_25.k1, k2);
  t?.value("Table 25", "k1", k1, "");
  return k1;
}

const K3 = { cantilever: 0.5, "simply supported": 0.125, "one end continuous": 0.086, "both ends continuous": 0.063 };

export type Continuity = keyof typeof K3;

/** C-3.1: k4. The annex starts at pt − pc = 0.25, and its formula is continued from there down to 0. */
export function shrinkageFactor(pt: number, pc: number, t?: Trace): number {
  const factor = pt - pc < 1 ? 0.72 : 0.65;
  const k4 = clamp((factor * (pt - pc)) / Math.sqrt(pt), 0, 1);
  t?.formula("C-3.1", "k4", `min(1, max(0, ${factor} * (pt - pc) / sqrt(pt)))`, { pt, pc }, k4, "");
  return k4;
}

/** C-3.1, mm. */
export function shrinkageDeflection(restraint: Continuity, k4: number, L: number, D: number, t?: Trace): number {
  const [k3, eps_cs] = [K3[restraint], SHRINKAGE_STRAIN];
  t?.value("C-3.1", "k3", k3, "", restraint);
  const acs = (k3 * k4 * eps_cs * L * L) / D;
  t?.formula("C-3.1", "acs", "k3 * k4 * eps_cs * L^2 / D", { k3, k4, eps_cs, L, D }, acs, "mm");
  return acs;
}

/** C-4.1, N/mm². */
export function creepModulus(Ec: number, t?: Trace): number {
  const Ece = Ec / (1 + CREEP_COEFFICIENT);
  t?.formula("C-4.1", "Ece", `Ec / (1 + ${CREEP_COEFFICIENT})`, { Ec }, Ece, "N/mm²");
  return Ece;
}
