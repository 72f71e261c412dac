import { Trace } from "../../trace";

/** Table 5: the least grade for reinforced concrete. */
export const LEAST_GRADE = 20;

/** Table 2, as Amendment 4 has it: the highest grade of standard concrete. */
const HIGHEST_STANDARD_GRADE = 60;

/** The strongest steel that the standard gives figures for, N/mm². */
const HIGHEST_FY = 500;

/** Says where a grade lies outside what the standard covers. */
export function noteGrades(fck: number, fy: number, t: Trace): void {
  if (fck < LEAST_GRADE)
    t.once("Table 5", `M${fck} is below M${LEAST_GRADE}, the least grade allowed for reinforced concrete in new work.`);
  if (fck > HIGHEST_STANDARD_GRADE)
    t.once(
      "Note",
      `The standard warns that its design parameters may not hold above M${HIGHEST_STANDARD_GRADE}; M${fck} is an extrapolation.`,
    );
  if (fy > HIGHEST_FY) t.once("Note", `The standard gives no figures for Fe${fy}; its formulas are extrapolated.`);
}
