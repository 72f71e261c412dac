import { interpolate } from "../numeric";
import { figure, type Trace } from "../trace";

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
const TABLE_23 = [
  [0.18, 0.22, 0.29, 0.34, 0.37, 0.4, 0.42, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44],
  [0.18, 0.22, 0.3, 0.35, 0.39, 0.42, 0.45, 0.47, 0.49, 0.51, 0.51, 0.51, 0.51],
  [0.19, 0.23, 0.31, 0.36, 0.4, 0.44, 0.46, 0.49, 0.51, 0.53, 0.55, 0.56, 0.57],
  [0.2, 0.23, 0.31, 0.37, 0.41, 0.45, 0.48, 0.5, 0.53, 0.55, 0.57, 0.58, 0.6],
  [0.2, 0.23, 0.31, 0.37, 0.42, 0.45, 0.49, 0.52, 0.54, 0.56, 0.58, 0.6, 0.62],
  [0.2, 0.23, 0.32, 0.38, 0.42, 0.46, 0.49, 0.52, 0.55, 0.57, 0.6, 0.62, 0.63],
];
const TABLE_20 = [2.5, 2.8, 3.1, 3.5, 3.7, 4];
const TABLE_24 = [1.6, 1.8, 1.9, 2.2, 2.3, 2.5];

/** The tables end at "M40 and above"; a grade between two columns takes the lower. */
function column(fck: number): number {
  return Math.min(5, Math.floor(fck / 5) - 3);
}

function columnName(fck: number): string {
  return `the M${15 + 5 * column(fck)} column`;
}

/** Table 19, or Table 23 in working stress: τc, N/mm². pt is a percentage. */
export function tauC(pt: number, fck: number, workingStress: boolean, t?: Trace): number {
  const stress = interpolate(PT, (workingStress ? TABLE_23 : TABLE_19)[column(fck)], pt);
  t?.value(
    workingStress ? "Table 23" : "Table 19",
    "tau_c",
    stress,
    "N/mm²",
    `${columnName(fck)} at pt = ${figure(pt)}%`,
  );
  return stress;
}

/** Table 20, or Table 24 in working stress: τc,max, N/mm². */
export function tauCMax(fck: number, workingStress: boolean, t?: Trace): number {
  const stress = (workingStress ? TABLE_24 : TABLE_20)[column(fck)];
  t?.value(workingStress ? "Table 24" : "Table 20", "tau_c_max", stress, "N/mm²", columnName(fck));
  return stress;
}

/** 40.1, B-5: nominal shear stress, N/mm², of Vu in kN. */
export function tauV(Vu: number, b: number, d: number, workingStress: boolean, t?: Trace): number {
  const stress = (Vu * 1e3) / (b * d);
  t?.formula(workingStress ? "B-5" : "40.1", "tau_v", "Vu * 10^3 / (b * d)", { Vu, b, d }, stress, "N/mm²");
  return stress;
}

/** 40.4, 26.5.1.6: the strength that links count at, N/mm². */
export function linkStrength(fyv: number, t?: Trace): number {
  if (fyv > 415) t?.once("40.4", `Fe${fyv} links count at no more than 415 N/mm².`);
  return Math.min(fyv, 415);
}

/** 26.5.1.5: greatest spacing of vertical links, mm. */
export function svMax(d: number, t?: Trace): number {
  const spacing = Math.min(0.75 * d, 300);
  t?.formula("26.5.1.5", "sv_max", "min(0.75 * d, 300)", { d }, spacing, "mm");
  return spacing;
}

/** 26.5.1.6: the spacing at which links are just the minimum, mm. */
export function svOfMinimumLinks(Asv: number, b: number, linkGrade: number, t?: Trace): number {
  const fyv = linkStrength(linkGrade, t);
  const spacing = (0.87 * fyv * Asv) / (0.4 * b);
  t?.formula("26.5.1.6", "sv_nom", "0.87 * fyv * Asv / (0.4 * b)", { fyv, Asv, b }, spacing, "mm");
  return spacing;
}
