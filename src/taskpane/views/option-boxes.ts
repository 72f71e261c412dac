// The boxes of the options form, each with its option word.
import { EXPOSURES } from "../../core/standards/is456/table-5-exposure";
import { COLUMN_WORDS, FIELDS, headingOf, type Field } from "../../input/fields";

/** A box to type in, with an example; or one to choose from, with each value's label. The value "" leaves the word out. */
export type Box = [word: string, label: string, holds: string | Record<string, string>];

/** A box has room for the words and the unit that a heading leaves out. */
const LABELS: Partial<Record<Field, string>> = {
  fck: "Concrete",
  fy: "Steel",
  cover: "Cover, mm",
  Size: "Size b x D, mm",
  b: "Width b, mm",
  D: "Overall depth D, mm",
  d_eff: "Effective depth, mm",
  dc: "Depth dc, mm",
  bf: "Flange width, mm",
  Df: "Flange thickness, mm",
  Side: "Side-face bars",
  fyv: "Steel of the links",
  Pu: "Axial force Pu, kN",
  Nt: "Axial tension Nt, kN",
  Dead: "Dead load, kN/m",
  Imposed: "Imposed load, kN/m",
  Span: "Effective span, m",
  Fire: "Fire resistance, hours",
  Seismic: "Seismic (IS 13920), yes or no",
  Vg: "Gravity shear Vg, kN",
  clear_span: "Clear span, m",
  support_width: "Support width, mm",
  Unbraced: "Unbraced length, m",
  Anchorage: "Anchorage, mm",
  L0: "L0 at a support, mm",
};

function boxOf(field: Field): Box {
  return [field, LABELS[field] ?? headingOf(field), FIELDS[field].example ?? ""];
}

function oneOf(words: readonly string[]): Record<string, string> {
  return { "": "Not given", ...Object.fromEntries(words.map((word) => [word, word])) };
}

/** The inputs that are most often the same for a whole sheet. */
export const USUAL: Box[] = [
  ...(["fck", "fy", "cover", "support_width"] as const).map(boxOf),
  ["exposure", "Exposure", oneOf(EXPOSURES)],
  ["support", "Support", oneOf(["simple", "continuous", "cantilever"])],
  ["sign", "A positive moment is", oneOf(["sagging", "hogging"])],
];

/** Every other field that an option can give, but for a beam's own steel and actions. */
export const FURTHER = COLUMN_WORDS.filter(
  (field) => !FIELDS[field].zoned && !USUAL.some(([word]) => word === field || word === field.toLowerCase()),
).map(boxOf);

export const DESIGN: Box[] = [
  ["prefer", "Choose bars for", { site: "Easy fixing", steel: "Least steel" }],
  ["target", "Highest utilisation", "0.9"],
  ["bars", "Bars to design with", "12,16,20"],
  ["links", "Links to design with", "8,10"],
  ["types", "Most types of one size", "10"],
  ["stock", "Stock length, m", "12"],
];

export const ANALYSIS: Box = [
  "analysis",
  "Moments and shears from",
  { "": "Elastic analysis", coefficients: "Tables 12 and 13" },
];
export const END_KINDS = { pinned: "Pinned", fixed: "Fixed", free: "Free (an overhang)" };

export const TICKED = [
  ["method", "wsm", "Working stress (Annex B)"],
  ["torsion", "compatibility", "Disregard compatibility torsion (41.1)"],
  ["critical", "d", "Take shear at d from the face (22.6.2.1)"],
  ["xumax", "exact", "Unrounded xu,max/d"],
  ["mu", "g11b", "G-1.1(b) as printed"],
  ["doubly", "superposition", "Doubly reinforced by superposition"],
  ["fsc", "table", "fsc from SP 16 Table F"],
  ["fcc", "ignore", "Do not deduct displaced concrete"],
  ["web", "ignore", "Working stress: no web compression"],
];
