/** A section with its compression face at the top, in mm, mm² and N/mm². What it lacks is 0. */
export interface Section {
  /** Width of the web. */
  b: number;
  d: number;
  Ast: number;
  Asc: number;
  dc: number;
  bf: number;
  Df: number;
  fck: number;
  fy: number;
  /** The largest tension bar, which sets σst for mild steel. */
  barSize: number;
}

export type SectionClass = "under-reinforced" | "balanced" | "over-reinforced";
export type SectionType = "singly" | "doubly" | "singly flanged" | "doubly flanged";

export interface Flexure {
  /** Depth of the neutral axis (xu or x) and its limit (xu,max or xc), mm. */
  x: number;
  xLimit: number;
  sectionClass: SectionClass;
  axis: "flange" | "web" | "";
  /** Mu or Mr, kNm. */
  capacity: number;
  /** At that moment: the extreme stress in N/mm², and the forces in the concrete and the compression steel in N. */
  fc: number;
  Cc: number;
  Cs: number;
}

export interface RequiredSteel {
  Ast: number;
  Asc: number;
}

/** Within this share of its limit, the axis is at the limit. */
export const BALANCE_TOLERANCE = 0.001;

export function classOf(x: number, xLimit: number): SectionClass {
  if (Math.abs(x - xLimit) <= BALANCE_TOLERANCE * xLimit) return "balanced";
  return x < xLimit ? "under-reinforced" : "over-reinforced";
}

export const CLASS_SIGN: Record<SectionClass, string> = {
  "under-reinforced": "<",
  balanced: "≈",
  "over-reinforced": ">",
};

export function axisOf(s: Section, x: number): Flexure["axis"] {
  return s.bf === 0 ? "" : x <= s.Df ? "flange" : "web";
}

export function typeOf(s: Section): SectionType {
  if (s.bf > 0) return s.Asc > 0 ? "doubly flanged" : "singly flanged";
  return s.Asc > 0 ? "doubly" : "singly";
}
