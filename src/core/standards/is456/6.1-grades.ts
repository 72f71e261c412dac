import { Trace } from "../../trace";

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
