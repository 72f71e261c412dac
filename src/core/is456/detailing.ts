import { InputError } from "../errors";
import type { Options } from "../options";
import type { Trace } from "../trace";
import { MILD_STEEL } from "./materials";
import { sigmaSt } from "./permissible";

/** 26.5.1.1(a): least tension steel, mm². b is the width of the web. */
export function AstMin(b: number, d: number, fy: number, t?: Trace): number {
  const area = (0.85 * b * d) / fy;
  t?.formula("26.5.1.1", "Ast_min", "0.85 * b * d / fy", { b, d, fy }, area, "mm²");
  return area;
}

/** 26.5.1.1(b), 26.5.1.2: most steel at either face, mm². */
export function AsMax(b: number, D: number, t?: Trace): number {
  t?.formula("26.5.1.1", "As_max", "0.04 * b * D", { b, D }, 0.04 * b * D, "mm²");
  return 0.04 * b * D;
}

/** 26.3.2(a): least clear gap between bars in a layer, mm. */
export function minHorizontalGap(phi: number, aggregate: number, t?: Trace): number {
  const gap = Math.max(phi, aggregate + 5);
  t?.formula("26.3.2", "s_min", "max(phi, h_agg + 5)", { phi, h_agg: aggregate }, gap, "mm");
  return gap;
}

/** 26.3.2(c): least clear gap between layers, mm. */
export function minVerticalGap(phi: number, aggregate: number, t?: Trace): number {
  const gap = Math.max(15, (2 * aggregate) / 3, phi);
  t?.formula("26.3.2", "s_layer", "max(15, 2 * h_agg / 3, phi)", { phi, h_agg: aggregate }, gap, "mm");
  return gap;
}

/** 26.3.3, Table 15 with no redistribution: greatest clear gap between tension bars, mm. Its entries follow 75000/fy. */
export function maxGap(fy: number, t?: Trace): number {
  const gap = fy === 415 ? 180 : 75_000 / fy;
  if (fy !== MILD_STEEL && fy !== 415 && fy !== 500)
    t?.once("Note", `Table 15 has no row for Fe${fy}; 75000/fy, which its rows follow, is used.`);
  t?.value("26.3.3", "s_max", gap, "mm", "Table 15, no redistribution");
  return gap;
}

/** 26.5.1.3, 26.5.1.7(b): whether side-face bars are required. */
export function needsSideBars(b: number, D: number, webDepth: number, torsion: boolean): boolean {
  return webDepth > 750 || (torsion && Math.max(b, D) > 450);
}

/** 26.5.1.3: side-face steel on both faces together, mm². */
export function sideFaceArea(b: number, Dw: number, t?: Trace): number {
  t?.formula("26.5.1.3", "As_side", "0.001 * b * Dw", { b, Dw }, 0.001 * b * Dw, "mm²");
  return 0.001 * b * Dw;
}

/** 26.5.1.3: greatest spacing of side-face bars, mm. */
export function sideFaceSpacing(b: number, t?: Trace): number {
  t?.formula("26.5.1.3", "s_max", "min(300, b)", { b }, Math.min(300, b), "mm");
  return Math.min(300, b);
}

/** 26.5.3.2(c): greatest pitch of the links round compression bars, mm. */
export function tiePitch(b: number, phi_min: number, t?: Trace): number {
  const pitch = Math.min(b, 16 * phi_min, 300);
  t?.formula("26.5.3.2", "sv_tie", "min(b, 16 * phi_min, 300)", { b, phi_min }, pitch, "mm");
  return pitch;
}

/** 26.5.3.2(c): least diameter of those links, mm. */
export function tieDiameter(largestBar: number): number {
  return Math.max(largestBar / 4, 6);
}

// Plain bars in tension, M15 upwards in steps of 5. The limit state table has no M15.
const DESIGN_BOND = [0, 1.2, 1.4, 1.5, 1.7, 1.9];
const PERMISSIBLE_BOND = [0.6, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4];

/** 26.2.1.1, Table 21: bond stress of plain bars in tension, N/mm²; 0 where the standard gives none. */
export function plainBond(fck: number, workingStress: boolean): number {
  const table = workingStress ? PERMISSIBLE_BOND : DESIGN_BOND;
  return table[Math.min(table.length - 1, Math.floor(fck / 5) - 3)];
}

/** 26.2.1: development length of a fully stressed bar, mm. Every grade but Fe250 is taken as deformed. */
export function Ld(phi: number, fck: number, fy: number, compression: boolean, o: Options, t?: Trace): number {
  const tau_plain = plainBond(fck, o.workingStress);
  if (!tau_plain) throw new InputError(`fck is ${fck}: 26.2.1.1 gives no bond stress below M20.`);
  const tau_bd = tau_plain * (fy === MILD_STEEL ? 1 : 1.6) * (compression ? 1.25 : 1);
  t?.formula(
    o.workingStress ? "B-2.1.2" : "26.2.1.1",
    "tau_bd",
    `${fy === MILD_STEEL ? "" : "1.6 * "}${compression ? "1.25 * " : ""}tau_plain`,
    { tau_plain },
    tau_bd,
    "N/mm²",
  );
  const sigma_s = o.workingStress ? sigmaSt(fy, phi, o) : 0.87 * fy;
  const length = (phi * sigma_s) / (4 * tau_bd);
  t?.formula("26.2.1", "Ld", "phi * sigma_s / (4 * tau_bd)", { phi, sigma_s, tau_bd }, length, "mm");
  return length;
}
