import { InputError } from "../errors";
import { memoize } from "../memo";
import { interpolate } from "../numeric";
import { figure, type Trace } from "../trace";

/** 5.6.3, N/mm². */
export const Es = 200_000;
/** 38.1(b): strain of the extreme fibre at collapse. */
export const ULTIMATE_STRAIN = 0.0035;
/** Fig. 21: strain at which concrete reaches its peak stress. */
export const PEAK_STRAIN = 0.002;
export const MILD_STEEL = 250;

/** Fig. 23A: stress as a share of the design yield, 0.87 fy as in Annex G, and the inelastic strain there. */
const COLD_WORKED = [
  [0.8, 0],
  [0.85, 0.0001],
  [0.9, 0.0003],
  [0.95, 0.0007],
  [0.975, 0.001],
  [1, 0.002],
];
const DEFINITE_YIELD = [[1, 0]];

export interface SteelCurve {
  strains: number[];
  stresses: number[];
}

/** Fig. 23, from yield in tension (negative) to yield in compression. */
export const steelCurve: (fy: number) => SteelCurve = memoize((fy: number) => {
  const points = fy === MILD_STEEL ? DEFINITE_YIELD : COLD_WORKED;
  const stresses = points.map(([share]) => share * 0.87 * fy);
  const strains = points.map(([, inelastic], i) => stresses[i] / Es + inelastic);
  const mirrored = (half: number[]): number[] => [...half.map((value) => -value).reverse(), 0, ...half];
  return { strains: mirrored(strains), stresses: mirrored(stresses) };
});

/** Fig. 23: design stress in a bar, N/mm², compression positive. */
export function fsc(strain: number, fy: number, t?: Trace): number {
  const { strains, stresses } = steelCurve(fy);
  const stress = interpolate(strains, stresses, strain);
  t?.value(fy === MILD_STEEL ? "Fig. 23B" : "Fig. 23A", "fsc", stress, "N/mm²", `at a strain of ${figure(strain)}`);
  return stress;
}

/** Fig. 21: design stress in concrete, N/mm². It takes no tension. */
export function fcc(strain: number, fck: number, t?: Trace): number {
  if (strain <= 0) {
    t?.value("38.1", "fcc", 0, "N/mm²", "the bars lie below the neutral axis, in tension");
    return 0;
  }
  if (strain >= PEAK_STRAIN) {
    t?.formula("Fig. 21", "fcc", "0.446 * fck", { fck }, 0.446 * fck, "N/mm²");
    return 0.446 * fck;
  }
  const r = strain / PEAK_STRAIN;
  const stress = 0.446 * fck * (2 * r - r * r);
  t?.formula(
    "Fig. 21",
    "fcc",
    "0.446 * fck * (2 * eps_sc / 0.002 - (eps_sc / 0.002)^2)",
    { fck, eps_sc: strain },
    stress,
    "N/mm²",
  );
  return stress;
}

const TABLE_F_RATIOS = [0.05, 0.1, 0.15, 0.2];
const TABLE_F: Partial<Record<number, number[]>> = {
  250: [217, 217, 217, 217],
  415: [355, 353, 342, 329],
  500: [424, 412, 395, 370],
};

/** SP 16 Table F: fsc at xu,max, N/mm². Below dc/d = 0.05 the first entry errs on the safe side. */
export function fscFromTableF(dcOverD: number, fy: number, t?: Trace): number {
  const row = TABLE_F[fy];
  if (!row) throw new InputError(`fy is ${fy}: SP 16 Table F has only Fe250, Fe415 and Fe500. Leave out fsc=table.`);
  if (dcOverD > 0.2 + 1e-9)
    throw new InputError(`dc/d is ${figure(dcOverD)}: SP 16 Table F ends at 0.2. Leave out fsc=table.`);
  const stress = interpolate(TABLE_F_RATIOS, row, dcOverD);
  t?.once("Option", "fsc=table: the stress in compression steel at xu,max is read from SP 16 Table F.");
  t?.value("SP 16", "fsc", stress, "N/mm²", `Table F at dc/d = ${figure(Math.max(0.05, dcOverD))}`);
  return stress;
}

/** Says where a grade lies outside what the standard covers. */
export function noteGrades(fck: number, fy: number, t: Trace): void {
  if (fck < 20) t.once("Table 5", `M${fck} is below M20, the least grade allowed for reinforced concrete in new work.`);
  if (fck > 55)
    t.once(
      "Note",
      `The standard warns that its design parameters may not hold above M55; M${fck} is an extrapolation.`,
    );
  if (fy > 500) t.once("Note", `The standard gives no figures for Fe${fy}; its formulas are extrapolated.`);
}
