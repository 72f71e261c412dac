import { InputError } from "../../errors";
import type { Options } from "../../options";
import { Trace } from "../../trace";
import { MILD_STEEL } from "./5.6-steel";

const TABLE_21: Partial<Record<number, number>> = {
  15: 5,
  20: 7,
  25: 8.5,
  30: 10,
  35: 11.5,
  40: 13,
  45: 14.5,
  50: 16,
  55: 17.5,
};

function overridden(symbol: string, value: number, t?: Trace): number {
  t?.value("Option", symbol, value, symbol === "m" ? "" : "N/mm²", `${symbol}=${value} overrides Annex B`);
  return value;
}

/** Table 21: permissible stress in bending compression, N/mm². */
export function sigmaCbc(fck: number, o: Options, t?: Trace): number {
  if (o.sigmaCbc) return overridden("sigma_cbc", o.sigmaCbc, t);
  const stress = TABLE_21[fck];
  if (!stress) throw new InputError(`fck is ${fck}: Table 21 has no such grade. Give sigma_cbc= in the options.`);
  t?.value("Table 21", "sigma_cbc", stress, "N/mm²", `M${fck}`);
  return stress;
}

/** B-1.3(d): three times m σcbc, N/mm². */
const MODULAR_CONSTANT = 280;

/** B-1.3(d): modular ratio. */
export function modularRatio(sigma_cbc: number, o: Options, t?: Trace): number {
  if (o.m) return overridden("m", o.m, t);
  const m = MODULAR_CONSTANT / (3 * sigma_cbc);
  t?.formula("B-1.3", "m", `${MODULAR_CONSTANT} / (3 * sigma_cbc)`, { sigma_cbc }, m, "");
  return m;
}

function requireTable22(name: string, fy: number, remedy: string): void {
  if (fy === MILD_STEEL || fy === 415 || fy === 500) return;
  throw new InputError(`${name} is ${fy}: Table 22 has only Fe250, Fe415 and Fe500. ${remedy}`);
}

/** Table 22(i): mild steel bars above this diameter, mm, take the lower stress. */
const THIN_BAR = 20;

/** Table 22(i): permissible tension, N/mm². `barSize` is the largest diameter, or 0 where it is not known. */
export function sigmaSt(fy: number, barSize: number, o: Options, t?: Trace): number {
  if (o.sigmaSt) return overridden("sigma_st", o.sigmaSt, t);
  requireTable22("fy", fy, "Give sigma_st= in the options.");
  if (fy !== MILD_STEEL) {
    const stress = fy === 415 ? 230 : 275;
    t?.value("Table 22", "sigma_st", stress, "N/mm²", `Fe${fy}`);
    return stress;
  }
  const stress = barSize > THIN_BAR ? 130 : 140;
  if (!barSize)
    t?.once("Assumed", `The bar size is not given, so the mild steel bars are taken as ${THIN_BAR} mm or less.`);
  t?.value(
    "Table 22",
    "sigma_st",
    stress,
    "N/mm²",
    `mild steel ${barSize > THIN_BAR ? "over" : "up to"} ${THIN_BAR} mm`,
  );
  return stress;
}

/** Table 22(iii): a compression bar's stress over m times that of the concrete beside it. */
export const COMPRESSION_BAR_FACTOR = 1.5;

/** Table 22(iii): the modular ratio of a compression bar. */
export function compressionRatio(m: number): number {
  return COMPRESSION_BAR_FACTOR * m;
}

/** Table 22(iii): the most that compression bars may carry, N/mm². */
export function sigmaSc(fy: number, o: Options, t?: Trace): number {
  if (o.sigmaSc) return overridden("sigma_sc", o.sigmaSc, t);
  requireTable22("fy", fy, "Give sigma_sc= in the options.");
  const stress = fy === MILD_STEEL ? 130 : 190;
  t?.value("Table 22", "sigma_sc", stress, "N/mm²", `Fe${fy}`);
  return stress;
}

/** B-5.4: permissible tension in links, N/mm², never above 230. */
export function sigmaSv(fyv: number, t?: Trace): number {
  if (fyv < 415) requireTable22("fyv", fyv, "Use one of those for links.");
  const stress = fyv === MILD_STEEL ? 140 : 230;
  t?.value("B-5.4", "sigma_sv", stress, "N/mm²", `Fe${fyv} links`);
  return stress;
}

/** Table 21: plain bars in tension, from M15 upwards in steps of 5. */
const PERMISSIBLE_BOND = [0.6, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4];

/** Table 21: bond stress of plain bars in tension, N/mm². */
export function permissibleBond(fck: number): number {
  return PERMISSIBLE_BOND[Math.min(PERMISSIBLE_BOND.length - 1, Math.floor(fck / 5) - 3)];
}
