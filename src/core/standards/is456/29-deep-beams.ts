import type { Support } from "./22.2-effective-span";

/** 29.1: span/D below which a beam is deep. The clause omits cantilevers; one is taken as half a simple span. */
export function deepBeamRatio(support: Support): number {
  return support === "continuous" ? 2.5 : support === "simple" ? 2 : 1;
}

/** 29.2: the lesser of the span and 1.15 times the clear span, where that is known, mm. */
export function deepBeamSpan(span: number, clearSpan: number | null): number {
  return clearSpan === null ? span : Math.min(span, 1.15 * clearSpan);
}
