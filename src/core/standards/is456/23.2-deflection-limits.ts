import { Trace } from "../../trace";

const FINAL_RATIO = 250;
const LATE = { ratio: 350, most: 20 };

/** 23.2(a): the greatest final deflection, mm. */
export function finalDeflectionLimit(L: number, t?: Trace): number {
  t?.formula("23.2", "a_max", `L / ${FINAL_RATIO}`, { L }, L / FINAL_RATIO, "mm");
  return L / FINAL_RATIO;
}

/** 23.2(b): the greatest deflection after partitions and finishes, mm. */
export function lateDeflectionLimit(L: number, t?: Trace): number {
  const limit = Math.min(L / LATE.ratio, LATE.most);
  t?.formula("23.2", "a_max", `min(L / ${LATE.ratio}, ${LATE.most})`, { L }, limit, "mm");
  return limit;
}
