import { InputError } from "../../errors";
import { quadraticRoot } from "../../numeric";
import { figure, Trace } from "../../trace";
import {
  BLOCK_FACTOR,
  designYield,
  exactLimitRatio,
  fsc,
  PEAK_FACTOR,
  peakStress,
  YIELD_FACTOR,
} from "../is456/38.1-flexure";
import { strainAt } from "../is456/annex-g-moment";

// R is Mu/bd² in N/mm²; pt and pc are percentages of b d.

type Limits = { k: number; R_lim: number; pt_lim: number };

/** The tables print R to two decimals, so their last row can lie this far above the limit. */
const PRINTED_ROUNDING = 0.005;

/** SP 16 does not round the depth to the block's force, over xu. */
const EXACT_CENTROID = 0.416;

/** SP 16: the lever arm is d less this many times Ast fy / (b fck). */
const ARM_FACTOR = 1.005;

function limits(fck: number, fy: number, t?: Trace): Limits {
  const k = exactLimitRatio(fy, t);
  const R_lim = BLOCK_FACTOR * k * (1 - EXACT_CENTROID * k) * fck;
  const pt_lim = (100 * BLOCK_FACTOR * k * fck) / designYield(fy);
  t?.formula("SP 16", "R_lim", `${BLOCK_FACTOR} * k * (1 - ${EXACT_CENTROID} * k) * fck`, { k, fck }, R_lim, "N/mm²");
  t?.formula(
    "SP 16",
    "pt_lim",
    `100 * ${BLOCK_FACTOR} * k * fck / (${YIELD_FACTOR} * fy)`,
    { k, fck, fy },
    pt_lim,
    "%",
  );
  return { k, R_lim, pt_lim };
}

/** fsc less the displaced concrete, N/mm². */
function netStress(dcOverD: number, k: number, fck: number, fy: number, t?: Trace): number {
  const stress = dcOverD < k ? fsc(strainAt(dcOverD, k, "k"), fy, t) : 0;
  const net = stress - peakStress(fck);
  if (net <= 0)
    throw new InputError(
      `dc_d is ${figure(dcOverD)}: expected well below xu,max/d = ${figure(k)}, or the bars take no compression.`,
    );
  t?.formula("SP 16", "f_net", `fsc - ${PEAK_FACTOR} * fck`, { fsc: stress, fck }, net, "N/mm²");
  return net;
}

/** The steel for R. `dcOverD` is 0 for a singly reinforced section. */
export function sp16Steel(R: number, fck: number, fy: number, dcOverD: number, t?: Trace): { pt: number; pc: number } {
  const { k, R_lim, pt_lim } = limits(fck, fy, t);
  if (R <= R_lim + (dcOverD ? 0 : PRINTED_ROUNDING)) {
    const pt = 100 * quadraticRoot((-ARM_FACTOR * fy) / fck, 1, -R / designYield(fy));
    t?.say("SP 16", `R = ${figure(R)} N/mm² is within the limit, so no compression steel is needed.`);
    t?.formula(
      "SP 16",
      "pt",
      `100 * fck / (2 * ${ARM_FACTOR} * fy) * (1 - sqrt(1 - 4 * ${ARM_FACTOR} * R / (${YIELD_FACTOR} * fck)))`,
      { R, fck, fy },
      pt,
      "%",
    );
    return { pt, pc: 0 };
  }
  if (!dcOverD)
    throw new InputError(
      `dc_d is missing: Mu/bd² = ${figure(R)} is above the limit of ${figure(R_lim)} and needs compression steel.`,
    );
  const f_net = netStress(dcOverD, k, fck, fy, t);
  const pc = (100 * (R - R_lim)) / (f_net * (1 - dcOverD));
  const pt = pt_lim + (pc * f_net) / designYield(fy);
  t?.formula("SP 16", "pc", "100 * (R - R_lim) / (f_net * (1 - r_dc))", { R, R_lim, f_net, r_dc: dcOverD }, pc, "%");
  t?.formula("SP 16", "pt", `pt_lim + pc * f_net / (${YIELD_FACTOR} * fy)`, { pt_lim, pc, f_net, fy }, pt, "%");
  return { pt, pc };
}

/** R for the steel given: the lower of what pt and pc allow. */
export function sp16Moment(pt: number, fck: number, fy: number, pc: number, dcOverD: number, t?: Trace): number {
  const { k, R_lim, pt_lim } = limits(fck, fy, t);
  if (pt <= pt_lim) {
    const R = Math.min(R_lim, ((designYield(fy) * pt) / 100) * (1 - (ARM_FACTOR * pt * fy) / (100 * fck)));
    t?.formula(
      "SP 16",
      "R",
      `min(R_lim, ${YIELD_FACTOR} * fy * pt / 100 * (1 - ${ARM_FACTOR} * pt * fy / (100 * fck)))`,
      { R_lim, fy, pt, fck },
      R,
      "N/mm²",
    );
    return R;
  }
  if (!pc) {
    t?.value("SP 16", "R", R_lim, "N/mm²", "pt is above pt,lim, so the limit holds");
    return R_lim;
  }
  const f_net = netStress(dcOverD, k, fck, fy, t);
  const R = R_lim + (Math.min(designYield(fy) * (pt - pt_lim), f_net * pc) * (1 - dcOverD)) / 100;
  t?.formula(
    "SP 16",
    "R",
    `R_lim + min(${YIELD_FACTOR} * fy * (pt - pt_lim), f_net * pc) * (1 - r_dc) / 100`,
    { R_lim, fy, pt, pt_lim, f_net, pc, r_dc: dcOverD },
    R,
    "N/mm²",
  );
  return R;
}

const DOUBLY_ROWS = 44;

/** The values of R that a table lists: up to the limit, or from it for a doubly reinforced table. */
function tableRows(R_lim: number, doubly: boolean): number[] {
  if (doubly) {
    const first = Math.floor(R_lim * 100) + 1;
    return [first, ...Array.from({ length: DOUBLY_ROWS }, (_, i) => 10 * (Math.floor(first / 10) + 1 + i))].map(
      (n) => n / 100,
    );
  }
  const last = Math.round(R_lim * 100);
  const hundredths: number[] = [];
  for (let n = 30; n < last; n += n < 200 ? 5 : 2) hundredths.push(n);
  return [...hundredths, last].map((n) => n / 100);
}

export function sp16Table(fck: number, fy: number, dcOverD: number, t?: Trace): (string | number)[][] {
  const rows = tableRows(limits(fck, fy, t).R_lim, dcOverD > 0).map((R) => {
    const { pt, pc } = sp16Steel(R, fck, fy, dcOverD);
    return (dcOverD ? [R, pt, pc] : [R, pt]).map((value) => Math.round(value * 1000) / 1000);
  });
  return [dcOverD ? ["Mu/bd²", "pt", "pc"] : ["Mu/bd²", "pt"], ...rows];
}
