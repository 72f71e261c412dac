import { InputError } from "../core/errors";
import { sp16Moment, sp16Steel, sp16Table } from "../core/standards/sp16/flexure-tables";
import { Trace } from "../core/trace";
import { positiveUpTo, readPercentage } from "../notation/quantities";
import { grades, optional, required } from "./arguments";
import { inCell } from "./call";

const readMomentFactor = positiveUpTo(50, "Mu/bd² in N/mm²");
const readDepthRatio = positiveUpTo(0.4, "the ratio dc/d");

function percentages(Mu_bd2: unknown, fck: unknown, fy: unknown, dc_d: unknown, t?: Trace): { pt: number; pc: number } {
  const R = required("Mu_bd2", Mu_bd2, readMomentFactor);
  return sp16Steel(R, ...grades(fck, fy), optional("dc_d", dc_d, readDepthRatio) ?? 0, t);
}

/**
 * Tension steel for Mu/bd² as SP 16 computes it, % of b d.
 * @customfunction
 * @param Mu_bd2 Mu/bd², N/mm².
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc_d] The ratio dc/d, for compression steel.
 */
export function SP16_PT(Mu_bd2: unknown, fck: unknown, fy: unknown, dc_d?: unknown): number {
  return inCell((t) => percentages(Mu_bd2, fck, fy, dc_d, t).pt);
}

/**
 * Compression steel for Mu/bd² as SP 16 computes it, % of b d.
 * @customfunction
 * @param Mu_bd2 Mu/bd², N/mm².
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc_d] The ratio dc/d, for compression steel.
 */
export function SP16_PC(Mu_bd2: unknown, fck: unknown, fy: unknown, dc_d?: unknown): number {
  return inCell((t) => percentages(Mu_bd2, fck, fy, dc_d, t).pc);
}

/**
 * Mu/bd² for percentages of steel as SP 16 computes it, N/mm².
 * @customfunction
 * @param pt Tension steel, % of b d.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [pc] Compression steel, % of b d.
 * @param [dc_d] The ratio dc/d, for compression steel.
 */
export function SP16_MU(pt: unknown, fck: unknown, fy: unknown, pc?: unknown, dc_d?: unknown): number {
  return inCell((t) => {
    const compression = optional("pc", pc, readPercentage) ?? 0;
    const ratio = optional("dc_d", dc_d, readDepthRatio) ?? 0;
    if (compression && !ratio) throw new InputError("dc_d is blank: compression steel needs the ratio dc/d.");
    return sp16Moment(required("pt", pt, readPercentage), ...grades(fck, fy), compression, ratio, t);
  });
}

/**
 * A table of Mu/bd² against steel in the layout of SP 16: singly reinforced, or doubly with dc_d.
 * @customfunction
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [dc_d] The ratio dc/d, for compression steel.
 */
export function SP16_TABLE(fck: unknown, fy: unknown, dc_d?: unknown): unknown[][] {
  return inCell((t) => sp16Table(...grades(fck, fy), optional("dc_d", dc_d, readDepthRatio) ?? 0, t));
}
