import { Trace } from "../../trace";

/** 26.2.3.3(a): one part in so many of the sagging steel runs into the support. */
const STEEL_PARTS = { simple: 3, continuous: 4 };

/** 26.2.3.3(a): it runs in by one part in so many of its development length. */
const LENGTH_PARTS = 3;

/** 26.2.3.3(a): least sagging steel that runs into a support, mm². */
export function saggingSteelAtSupport(Ast_mid: number, continuous: boolean, t?: Trace): number {
  const parts = continuous ? STEEL_PARTS.continuous : STEEL_PARTS.simple;
  const area = Ast_mid / parts;
  t?.formula("26.2.3.3", "Ast_support", `Ast_mid / ${parts}`, { Ast_mid }, area, "mm²");
  return area;
}

/** 26.2.3.3(a): least length of that steel beyond the face of the support, mm. */
export function embedmentInSupport(Ld: number, t?: Trace): number {
  const length = Ld / LENGTH_PARTS;
  t?.formula("26.2.3.3", "L_embed", `Ld / ${LENGTH_PARTS}`, { Ld }, length, "mm");
  return length;
}

/** 26.2.3.1: a bar runs on by this much past the point where it is no longer needed, mm. */
export function extensionPastCutOff(d: number, phi: number): number {
  return Math.max(d, 12 * phi);
}

/** 26.2.3.2(a) and (c): whether bars may end in a tension zone. The areas are those of the bars that continue. */
export function mayEndInTension(V: number, capacity: number, phi: number, needed: number, continuing: number): boolean {
  return V <= (2 / 3) * capacity || (phi <= 36 && continuing >= 2 * needed && V <= (3 / 4) * capacity);
}

/** 26.2.3.4: the share of a support's hogging steel that passes the point of inflection. */
export const PAST_INFLECTION = 1 / 3;

/** 26.2.3.4: how far it passes, mm. */
export function extensionPastInflection(d: number, phi: number, clearSpan: number): number {
  return Math.max(extensionPastCutOff(d, phi), clearSpan / 16);
}
