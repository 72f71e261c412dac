import type { Trace } from "../../trace";

export type SupportCondition = "simple" | "continuous" | "cantilever";

/** 22.2(a) and (c): effective span, mm, from the clear span Ln, the effective depth d and the width ws of a support, if known. */
export function effectiveSpan(Ln: number, d: number, ws: number | null, cantilever: boolean, t?: Trace): number {
  const [allowance, formula] = cantilever ? [d / 2, "d / 2"] : ws === null ? [d, "d"] : [Math.min(d, ws), "min(d, ws)"];
  const L = Ln + allowance;
  t?.formula("22.2", "L", `Ln + ${formula}`, { Ln, d, ws: ws ?? 0 }, L, "mm");
  return L;
}

/** 22.2(c): a cantilever that ends a continuous beam reaches the centre of its support, mm. */
export function overhangSpan(clear: number, supportWidth: number): number {
  return clear + supportWidth / 2;
}
