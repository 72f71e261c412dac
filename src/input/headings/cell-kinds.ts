import { textOf, tidy } from "../../notation/cell";

/** What a cell's own text shows it to be, whatever its heading. */
const SHAPES = {
  // A force at a place, unless the figures are a link's diameter and spacing: 8@150 or 8@6".
  points: /kn ?(?:@|at )|^(?!0?(?:[68]|1[026]|20)\D*@ ?(?:\d\d\d?\b|.*"))[-\d., ]+(?:[knt]\D*)?@/i,
  links: /^[\dlty#øφ -]+(?:mm|dia)? ?@ ?\d/i,
  bars: /^\d\d?[ -]*(?:nos?\.?[ -]*)?(?:[ty#øφ] ?\d\d\b|\d\d ?(?:mm )?(?:dia|[øφ]))/i,
  load: /^(?:-?[\d.,]+ ?kn[ .·/-]?m?|[-\d., ]*(?:t|tonne|kgf?)[ .·/-]m)$/i,
  concrete: /^m[ -]*[1-8][05]$/i,
  steel: /^fe[ -]*\d{3}\w?$/i,
  cantilever: /^cant(?:\.|ilever(?:ed| beam)?)?$/i,
  support: /^(?:simple|simply supported|continuous)$/i,
  severe: /^(?:(?:very )?severe|extreme)$/i,
  exposure: /^(?:mild|moderate)$/i,
  method: /^(?:wsm|working stress(?: method)?)$/i,
  figure: /^[-+(]?\.?\d/,
  yes: /^(?:y|true|[✓✔√]|x$)/i,
};

export type CellKind = keyof typeof SHAPES;

const KINDS = Object.keys(SHAPES) as CellKind[];

export function kindOf(cell: unknown): CellKind | "" {
  if (typeof cell === "number") return cell === 0 ? "" : "figure";
  const text = tidy(textOf(cell).slice(0, 80));
  return KINDS.find((kind) => SHAPES[kind].test(text)) ?? "";
}
