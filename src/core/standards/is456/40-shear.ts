import { interpolate } from "../../numeric";
import { figure, Trace } from "../../trace";
import type { Clause } from "../clauses";
import { designYield, YIELD_FACTOR } from "./38.1-flexure";

const PT = [0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3];

// One row a grade, M15 to M40.
const TABLE_19 = [
  [0.28, 0.35, 0.46, 0.54, 0.6, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71],
  [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82],
  [0.29, 0.36, 0.49, 0.57, 0.64, 0.7, 0.74, 0.78, 0.82, 0.85, 0.88, 0.9, 0.92],
  [0.29, 0.37, 0.5, 0.59, 0.66, 0.71, 0.76, 0.8, 0.84, 0.88, 0.91, 0.94, 0.96],
  [0.29, 0.37, 0.5, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.9, 0.93, 0.96, 0.99],
  [0.3, 0.38, 0.51, 0.6, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01],
];

const TABLE_20 = [2.5, 2.8, 3.1, 3.5, 3.7, 4];

/** The tables end at "M40 and above"; a grade between two columns takes the lower. */
function column(fck: number): number {
  return Math.min(5, Math.floor(fck / 5) - 3);
}

function columnName(fck: number): string {
  return `the M${15 + 5 * column(fck)} column`;
}

/** A table of τc by grade and pt, or of τc,max by grade, and the name that the standard gives it. */
export function tauCFrom(table: number[][], name: Clause, pt: number, fck: number, t?: Trace): number {
  const stress = interpolate(PT, table[column(fck)], pt);
  t?.value(name, "tau_c", stress, "N/mm²", `${columnName(fck)} at pt = ${figure(pt)}%`);
  return stress;
}

export function tauCMaxFrom(table: number[], name: Clause, fck: number, t?: Trace): number {
  const stress = table[column(fck)];
  t?.value(name, "tau_c_max", stress, "N/mm²", columnName(fck));
  return stress;
}

/** Table 19: τc, N/mm². pt is a percentage. */
export function tauC(pt: number, fck: number, t?: Trace): number {
  return tauCFrom(TABLE_19, "Table 19", pt, fck, t);
}

/** Table 20: τc,max, N/mm². */
export function tauCMax(fck: number, t?: Trace): number {
  return tauCMaxFrom(TABLE_20, "Table 20", fck, t);
}

/** 40.1, which B-5 repeats: nominal shear stress, N/mm², of Vu in kN. */
export function tauV(Vu: number, b: number, d: number, clause: Clause, t?: Trace): number {
  const stress = (Vu * 1e3) / (b * d);
  t?.formula(clause, "tau_v", "Vu * 10^3 / (b * d)", { Vu, b, d }, stress, "N/mm²");
  return stress;
}

/** 40.4, 26.5.1.6: N/mm². */
const STRONGEST_LINK = 415;

/** 40.4, 26.5.1.6: the strength that links count at, N/mm². */
export function linkStrength(fyv: number, t?: Trace): number {
  if (fyv > STRONGEST_LINK) t?.once("40.4", `Fe${fyv} links count at no more than ${STRONGEST_LINK} N/mm².`);
  return Math.min(fyv, STRONGEST_LINK);
}

/** 40.4: the design stress in links, N/mm². */
export function linkStress(grade: number, t?: Trace): number {
  const fyv = linkStrength(grade, t);
  t?.formula("40.4", "sigma_sv", `${YIELD_FACTOR} * fyv`, { fyv }, designYield(fyv), "N/mm²");
  return designYield(fyv);
}

/** The standard has no rule for τc under axial tension; this is ACI 318's. At this factored stress, N/mm², none is left. */
const TENSION_WITH_NO_SHEAR = 3.45;

/** The share of τc that a factored axial tension in kN leaves. */
export function tensionFactor(Nu: number, b: number, D: number, t?: Trace): number {
  const delta = Math.max(0, 1 - (Nu * 1e3) / (TENSION_WITH_NO_SHEAR * b * D));
  t?.once("Note", "IS 456 gives no rule for shear under axial tension, so that of ACI 318 is taken.");
  t?.formula("Note", "k_N", `max(0, 1 - Nu * 10^3 / (${TENSION_WITH_NO_SHEAR} * b * D))`, { Nu, b, D }, delta, "");
  return delta;
}
