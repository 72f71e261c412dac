import { ZONE_NAMES } from "../core/model/zone";
import type { Dimension } from "../notation/units";

/** What a column can mean: its plain heading, its dimension, and its other names as letters and digits only. */
export const FIELDS = {
  Mark: [
    "number",
    /^(?:beam|member|frame)?(?:marks?|label|id|ref|name|tag|group|designation)(?:nos?)?$|^(?:beam|member)s?(?:nos?|numbers?)?$/,
  ],
  Story: ["number", /^(?:stor(?:e?y|ies)|floor|level)(?:name|no)?$/],
  Size: [
    "length",
    /^(?:beam|section)?(?:size|dimensions?|dims?)(?:ofbeam)?(?:[bw]x[dh]|widthxdepth)?$|^(?:section)?[bw]x[dh]$|^widthxdepth$/,
  ],
  DepthByWidth: ["length", /^(?:beam|section)?(?:size)?(?:[dh]x[bw]|depthxwidth)$/],
  Section: ["length", /^(?:design|analysis|frame|cross)?section(?:name|property)?$/],
  b: ["length", /^(?:b|bw|(?:beam|web|rib)?(?:width|breadth)(?:of(?:beam|web))?)$/],
  D: ["length", /^(?:h|height|(?:overall|total|gross|beam)(?:depth|d)|depth(?:overall|total|ofbeam)|doverall)$/],
  d_eff: ["length", /^(?:deff?|de|eff(?:ective)?(?:depth|d)|(?:depth|d)eff(?:ective)?)$/],
  Depth: ["length", /^(?:d\d?|depth\d?)$/],
  dc: ["length", /^(?:dc|dprime|ddash|comp(?:ression)?(?:steel)?(?:cover|depth))$/],
  cover: ["length", /^(?:(?:clear|nominal|nom|concrete)?cover|cc|cnom)$/],
  EffectiveCover: ["length", /^eff(?:ective)?cover$/],
  bf: ["length", /^(?:bf|beff|(?:eff(?:ective)?)?flangewidth|widthofflange)$/],
  Df: ["length", /^(?:df|tf|hf|(?:flange|slab)(?:depth|thk|thick(?:ness)?)|(?:depth|thickness)of(?:flange|slab))$/],
  fck: ["stress", /^(?:fck|fcu|grade|mix|conc(?:rete)?(?:grade|mix|strength)?|gradeof(?:conc|concrete))$/],
  fy: ["stress", /^(?:fy|fyk|steel|(?:steel|rebar|bar|reinforcement)grade|gradeofsteel|yield(?:strength|stress))$/],
  fyv: ["stress", /^(?:fyv|fys|fyw|(?:stirrups?|links?)(?:steel)?(?:grade|fy)|fy(?:stirrups?|links?))$/],
  Material: ["number", /^materials?(?:grades?)?$/],
  Span: ["length", /^(?:l|leff|(?:eff(?:ective)?|beam)?(?:span|length)|spanlength|ccspan|spancc)$/],
  clear_span: ["length", /^(?:clear(?:span|length)|spanclear|ln)$/],
  support_width: ["length", /^(?:supportwidth|widthofsupports?|bearingwidth)$/],
  Fire: ["number", /^fire(?:rating|resistance|period)?(?:h|hrs?|hours?)?$/],
  Support: ["number", /^(?:supports?(?:type|conditions?)?|endconditions?|spantype|typeofsupport)$/],
  Exposure: ["number", /^exposure(?:class|conditions?)?$/],
  Dead: ["line load", /^(?:s?dl|sidl|wd|(?:superimposed|service)?dead(?:loads?)?)$/],
  Imposed: ["line load", /^(?:ll|il|(?:service)?(?:imposed|live)(?:loads?)?)$/],
  Pu: ["force", /^(?:pu?|axial(?:force|load)?)$/],
  Nt: ["force", /^(?:nt|axialtension(?:nt)?)$/],
  Side: ["area", /^(?:side(?:face)?|skin)(?:bars?|steel|reinf(?:orcement)?)?$|^sfr$/],
  Unbraced: ["length", /^(?:unbraced|unrestrained)(?:length)?$/],
  Anchorage: ["length", /^(?:anchorage|embedment)(?:length)?$/],
  L0: ["length", /^l[0o]$/],
  Options: ["number", /^options?$/],
  Warning: ["number", /^warnings?$/],
  Status: ["number", /^status$/],
  // These may name a zone, and are matched once the words that qualify them are taken out.
  Mu: ["moment", /^(?:mu?[z3]?|b?m|moments?|momentmu?|mumoment|med|m33)$/],
  Vu: ["force", /^(?:vu?[y2]?|sf|shears?|shearvu?|vushear|ved|v22)$/],
  Tu: ["moment", /^(?:tu|torsion(?:al)?(?:moment)?(?:tu)?|torque|ted)$/],
  Stirrups: ["length", /^(?:shear|vertical)?(?:stirrups?|strips?|stps?|links?|ties|rings?|hoops?)$/],
  Ast: ["area", /^(?:ast|tension|tensile|tensionast)$/],
  Asc: ["area", /^(?:asc|comp|compn|compression|compressionasc)$/],
  Bottom: ["area", /^(?:ast?)?(?:bottom|bott?|btm)(?:ast)?$/],
  Top: ["area", /^(?:as[tc]?)?top(?:as[tc])?$|^(?:hanger|anchor)s?$/],
} as const satisfies Record<string, readonly [Dimension, RegExp]>;

export type Field = keyof typeof FIELDS;

export const STEEL_FIELDS: readonly Field[] = ["Ast", "Asc", "Bottom", "Top"];
export const ACTION_FIELDS: readonly Field[] = ["Mu", "Vu", "Tu"];
export const ZONED_FIELDS: readonly Field[] = [...ACTION_FIELDS, ...STEEL_FIELDS, "Stirrups"];
/** Fields that say nothing about the beam itself. */
export const LABEL_FIELDS: readonly Field[] = ["Mark", "Story", "Warning", "Status"];

export function dimensionOf(field: Field): Dimension {
  return FIELDS[field][0];
}

export function byZone(names: string[]): string[] {
  return names.flatMap((name) => ZONE_NAMES.map((zone) => `${name} ${zone}`));
}
