import { clamp } from "../../numeric";
import { Trace } from "../../trace";
import type { SupportCondition } from "./22.2-effective-span";

/** 29.1: span/D below which a beam is deep. The clause omits cantilevers; one is taken as half a simple span. */
export function deepBeamRatio(support: SupportCondition): number {
  return support === "continuous" ? 2.5 : support === "simple" ? 2 : 1;
}

/** 29.2: the lesser of the span and 1.15 times the clear span, where that is known, mm. */
export function deepBeamSpan(span: number, clearSpan: number | null): number {
  return clearSpan === null ? span : Math.min(span, 1.15 * clearSpan);
}

/** 29.2: the lever arm, mm. Its two formulas meet at L = D, and the lesser is the one that applies. */
export function deepLeverArm(L_deep: number, D: number, simple: boolean, t?: Trace): number {
  const [depths, short] = simple ? [2, 0.6] : [1.5, 0.5];
  const z = Math.min(0.2 * (L_deep + depths * D), short * L_deep);
  t?.formula("29.2", "z", `min(0.2 * (L_deep + ${depths} * D), ${short} * L_deep)`, { L_deep, D }, z, "mm");
  return z;
}

/** 29.3.1(b): the length beyond the face of a support that develops 80% of the design stress, mm. */
export function deepEmbedment(Ld: number, t?: Trace): number {
  const length = 0.8 * Ld;
  t?.formula("29.3.1", "L_embed", "0.8 * Ld", { Ld }, length, "mm");
  return length;
}

/** 29.3.1(c): the depth above the soffit that holds the sagging steel, mm. */
export function saggingZoneDepth(span: number, D: number): number {
  return 0.25 * D - 0.05 * span;
}

/** 29.3.2(a): the share of the hogging steel that runs the whole span. The rest may stop as many times D from the face. */
export const HOGGING_THROUGH = 0.5;

/** 29.3.2(b): the hogging steel that is not at the top lies between these shares of D from it. */
export const HOGGING_BAND = { from: 0.2, to: 0.8 };

/** 29.3.2(b): the share of the hogging steel within 0.2 D of the top. An even spread over 0.8 D puts a quarter there. */
export function hoggingShareAtTop(Ln: number, D: number, t?: Trace): number {
  const share = clamp(0.5 * (Ln / D - 0.5), 0.25, 1);
  t?.formula("29.3.2", "k_top", "min(1, max(0.25, 0.5 * (Ln / D - 0.5)))", { Ln, D }, share, "");
  return share;
}

/** 32.5: deformed bars up to 16 mm, of Fe415 or more, earn the lower ratios. A size of 0 is not known. */
function isFineDeformed(fy: number, size: number): boolean {
  return fy >= 415 && size > 0 && size <= 16;
}

/** 29.3.4, 32.5(a): the spacing at which links are just the least vertical steel, mm. */
export function svOfWebSteel(Asv: number, b: number, fyv: number, size: number, t?: Trace): number {
  const ratio = isFineDeformed(fyv, size) ? 0.0012 : 0.0015;
  const spacing = Asv / (ratio * b);
  t?.formula("29.3.4", "sv_web", `Asv / (${ratio} * b)`, { Asv, b }, spacing, "mm");
  return spacing;
}

/** 29.3.4, 32.5(c): least horizontal steel, on both faces together, mm². */
export function horizontalWebSteel(b: number, D: number, fy: number, size: number, t?: Trace): number {
  const ratio = isFineDeformed(fy, size) ? 0.002 : 0.0025;
  const area = ratio * b * D;
  t?.formula("29.3.4", "As_h", `${ratio} * b * D`, { b, D }, area, "mm²");
  return area;
}

/** 29.3.4, 32.5(b) and (d): greatest spacing of web steel, either way, mm. */
export function webSteelSpacing(b: number, t?: Trace): number {
  const spacing = Math.min(3 * b, 450);
  t?.formula("29.3.4", "s_web", "min(3 * b, 450)", { b }, spacing, "mm");
  return spacing;
}
