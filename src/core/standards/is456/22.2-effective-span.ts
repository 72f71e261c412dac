import { Trace } from "../../trace";

export type SupportCondition = "simple" | "continuous" | "cantilever";

/** 22.2(a) and (c): effective span, mm, from the clear span and the effective depth. A null width is not known. */
export function effectiveSpan(
  clear: number,
  depth: number,
  supportWidth: number | null,
  cantilever: boolean,
  t?: Trace,
): number {
  const [Ln, d, ws] = [clear, depth, supportWidth];
  if (cantilever) {
    const L = Ln + d / 2;
    t?.formula("22.2", "L", "Ln + d / 2", { Ln, d }, L, "mm");
    return L;
  }
  if (ws === null) {
    const L = Ln + d;
    t?.formula("22.2", "L", "Ln + d", { Ln, d }, L, "mm");
    return L;
  }
  const L = Ln + Math.min(d, ws);
  t?.formula("22.2", "L", "Ln + min(d, ws)", { Ln, d, ws }, L, "mm");
  return L;
}

/** 22.2(c): a cantilever that ends a continuous beam reaches the centre of its support, mm. */
export function overhangSpan(clear: number, supportWidth: number): number {
  return clear + supportWidth / 2;
}
