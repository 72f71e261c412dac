import type { Support } from "./22.2-effective-span";

/** 29.1: span/D below which a beam is deep. The clause omits cantilevers; one is taken as half a simple span. */
export function deepBeamRatio(support: Support): number {
  return support === "continuous" ? 2.5 : support === "simple" ? 2 : 1;
}
