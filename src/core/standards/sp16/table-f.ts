import { InputError } from "../../errors";
import { interpolate } from "../../numeric";
import { figure, Trace } from "../../trace";

const TABLE_F_RATIOS = [0.05, 0.1, 0.15, 0.2];
const FIRST_RATIO = Math.min(...TABLE_F_RATIOS);
const LAST_RATIO = Math.max(...TABLE_F_RATIOS);

const TABLE_F: Partial<Record<number, number[]>> = {
  250: [217, 217, 217, 217],
  415: [355, 353, 342, 329],
  500: [424, 412, 395, 370],
};

/** SP 16 Table F: fsc at xu,max, N/mm². Below dc/d = 0.05 the first entry errs on the safe side. */
export function fscFromTableF(dcOverD: number, fy: number, t?: Trace): number {
  const row = TABLE_F[fy];
  if (!row) throw new InputError(`fy is ${fy}: SP 16 Table F has only Fe250, Fe415 and Fe500. Leave out fsc=table.`);
  if (dcOverD > LAST_RATIO + 1e-9)
    throw new InputError(`dc/d is ${figure(dcOverD)}: SP 16 Table F ends at ${LAST_RATIO}. Leave out fsc=table.`);
  const stress = interpolate(TABLE_F_RATIOS, row, dcOverD);
  t?.once("Option", "fsc=table: the stress in compression steel at xu,max is read from SP 16 Table F.");
  t?.value("SP 16", "fsc", stress, "N/mm²", `Table F at dc/d = ${figure(Math.max(FIRST_RATIO, dcOverD))}`);
  return stress;
}
