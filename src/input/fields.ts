import { lineLoad, pointLoads } from "../core/model/loads";
import type { Beam } from "../core/model/member";
import { ZONE_NAMES } from "../core/model/zone";
import { pointLoadsText } from "../notation/point-loads";
import { spanCell } from "../notation/quantities";
import type { Dimension } from "../notation/units";

/** One thing that a column can mean. Lists are plain words with commas between them; case and spaces do not count. */
export interface FieldEntry {
  /** The usual heading, where it is not the field's key. The key is its option word and its result column. */
  heading?: string;
  /** Other headings. */
  names?: string;
  /** Words that may stand before and after any of its names. */
  before?: string;
  after?: string;
  unit?: Dimension;
  /** A heading may add a zone to these. */
  zoned?: "action" | "steel" | "links";
  /** It says nothing about the beam itself. */
  label?: true;
  /** No option gives it. */
  columnOnly?: true;
  example: string;
  /** The cell that gives a beam's value again, in a result column or in the `Options` of a design. */
  of?: (beam: Beam) => string | number | null | undefined;
}

// The comment on each entry is its line in the manual. Where two entries share a name, the first has it.
const TABLE = {
  /** The beam's name, or a group of names */
  Mark: {
    names:
      "marks, label, id, ref, name, tag, group, designation, beam, beams, member, members, beam number, beams number, beam numbers, beams numbers, member number, members number, member numbers, members numbers",
    before: "beam, member, frame",
    after: "no, nos",
    label: true,
    columnOnly: true,
    example: "B1 to B4",
  },
  /** The storey. With the mark, it names a beam */
  Story: { names: "storey, stories, floor, level", after: "name, no", label: true, example: "L1" },
  /** Rows of one storey with the same name are the spans of a [continuous beam](continuous.md) */
  Line: { label: true, example: "A", of: (beam) => beam.line || null },
  /** Width and overall depth */
  Size: {
    names: "dimension, dimensions, dim, dims, b x D, b x h, w x D, w x h, width x depth",
    before: "beam, section",
    after: "of beam, b x D, b x h, w x D, w x h, width x depth",
    unit: "length",
    example: "230x450",
  },
  /** Overall depth and width, in that order */
  DepthByWidth: {
    heading: "D x b",
    names: "D x w, h x b, h x w, depth x width",
    before: "beam, section, size",
    unit: "length",
    columnOnly: true,
    example: "450x230",
  },
  /** A section's name, which may hold a size and a grade. `C45/55` is fck 55 */
  Section: {
    before: "design, analysis, frame, cross",
    after: "name, property",
    unit: "length",
    columnOnly: true,
    example: "B230X450M20",
  },
  /** Width of the web */
  b: {
    names: "bw, width, breadth, web width, web breadth, rib width, rib breadth, beam width, beam breadth",
    after: "of beam, of web",
    unit: "length",
    example: "230",
    of: (beam) => beam.b,
  },
  /** Overall depth */
  D: {
    names:
      "h, height, overall depth, total depth, gross depth, beam depth, overall D, total D, gross D, beam D, depth overall, depth total, depth of beam, D overall",
    unit: "length",
    example: "450",
    of: (beam) => beam.D,
  },
  /** Effective depth. It wins over the depth that follows from the cover and the bars */
  d_eff: {
    names: "de, def, effective depth, effective d, eff depth, eff d, depth effective, depth eff, d effective",
    unit: "length",
    example: "410",
    of: (beam) => beam.d,
  },
  /** The overall or the effective depth, as explained below */
  Depth: {
    names:
      "d, d0, d1, d2, d3, d4, d5, d6, d7, d8, d9, depth 0, depth 1, depth 2, depth 3, depth 4, depth 5, depth 6, depth 7, depth 8, depth 9",
    unit: "length",
    columnOnly: true,
    example: "450",
  },
  /** Depth to the centre of the compression steel */
  dc: {
    names:
      "d prime, d dash, compression cover, compression depth, compression steel cover, compression steel depth, comp cover, comp depth, comp steel cover, comp steel depth",
    unit: "length",
    example: "40",
    of: (beam) => beam.dc,
  },
  /** Nominal cover to the link */
  cover: {
    names: "clear cover, nominal cover, nom cover, concrete cover, cc, c nom",
    unit: "length",
    example: "25",
    of: (beam) => beam.cover,
  },
  /** Distance from each face to the centre of its bars */
  EffectiveCover: { heading: "Effective cover", names: "eff cover", unit: "length", columnOnly: true, example: "40" },
  /** Width of the flange */
  bf: {
    names: "b eff, flange width, effective flange width, eff flange width, width of flange",
    unit: "length",
    example: "1200",
    of: (beam) => beam.flange?.bf,
  },
  /** Thickness of the flange */
  Df: {
    names:
      "tf, hf, flange depth, flange thickness, flange thick, flange thk, slab depth, slab thickness, slab thick, slab thk, depth of flange, depth of slab, thickness of flange, thickness of slab",
    unit: "length",
    example: "120",
    of: (beam) => beam.flange?.Df,
  },
  /** Tension steel */
  Ast: { names: "tension, tensile, tension Ast", unit: "area", zoned: "steel", example: "3-T16" },
  /** Compression steel */
  Asc: { names: "compression, comp, compn, compression Asc", unit: "area", zoned: "steel", example: "2-T12" },
  /** Steel at the bottom face */
  Bottom: { names: "bot, bott, btm", before: "As, Ast", after: "Ast", unit: "area", zoned: "steel", example: "3-T16" },
  /** Steel at the top face */
  Top: {
    names: "hanger, hangers, anchor, anchors",
    before: "As, Ast, Asc",
    after: "Ast, Asc",
    unit: "area",
    zoned: "steel",
    example: "2-T12",
  },
  /** Side-face bars of both faces together. Add `EF` for each face */
  Side: {
    names: "side face, skin, SFR",
    after: "bar, bars, steel, reinf, reinforcement",
    unit: "area",
    example: "2-T12 EF",
  },
  /** Grade of the concrete */
  fck: {
    names:
      "fcu, grade, mix, concrete, concrete grade, concrete mix, concrete strength, conc, conc grade, conc mix, conc strength, grade of concrete, grade of conc",
    unit: "stress",
    example: "M25",
    of: (beam) => beam.fck,
  },
  /** Grade of the bars */
  fy: {
    names:
      "fyk, steel, steel grade, rebar grade, bar grade, reinforcement grade, grade of steel, yield strength, yield stress",
    unit: "stress",
    example: "Fe500",
    of: (beam) => beam.fy,
  },
  /** Grade of the links, if it is not `fy` */
  fyv: {
    names:
      "fys, fyw, stirrup grade, stirrups grade, link grade, links grade, stirrup steel grade, stirrups steel grade, link steel grade, links steel grade, stirrup fy, stirrups fy, link fy, links fy, stirrup steel fy, stirrups steel fy, link steel fy, links steel fy, fy stirrup, fy stirrups, fy link, fy links",
    unit: "stress",
    example: "Fe415",
    of: (beam) => beam.fyv,
  },
  /** The grades of the concrete, the bars and the links in one cell */
  Material: { names: "materials", after: "grade, grades", columnOnly: true, example: "M20:Fe415:Fe250" },
  /** Links */
  Stirrups: {
    names: "stirrup, strip, strips, stp, stps, link, links, ties, ring, rings, hoop, hoops",
    before: "shear, vertical",
    unit: "length",
    zoned: "links",
    example: "2L-T8@150",
  },
  /** Factored moment. A negative one hogs; `Mu+` and `Mu-` give both senses */
  Mu: {
    names: "M, Mz, M3, Muz, Mu3, M33, MEd, BM, moment, moments, moment M, moment Mu, Mu moment",
    unit: "moment",
    zoned: "action",
    example: "85",
  },
  /** Factored shear */
  Vu: {
    names: "V, Vy, V2, Vuy, Vu2, V22, VEd, SF, shear, shears, shear V, shear Vu, Vu shear",
    unit: "force",
    zoned: "action",
    example: "90",
  },
  /** Factored torsion */
  Tu: {
    names: "TEd, torque, torsion, torsional, torsion moment, torsional moment",
    after: "Tu",
    unit: "moment",
    zoned: "action",
    example: "12",
  },
  /** Factored axial force. A positive one is compression, and a negative one is tension */
  Pu: { names: "P, axial, axial force, axial load", unit: "force", example: "50", of: (beam) => beam.Pu },
  /** Factored axial tension */
  Nt: { names: "axial tension", after: "Nt", unit: "force", example: "50", of: (beam) => beam.Nt },
  /** Service dead load along the span, besides the self-weight */
  Dead: {
    names: "DL, SDL, SIDL, wd",
    before: "superimposed, service",
    after: "load, loads",
    unit: "line load",
    example: "15",
    of: (beam) => lineLoad(beam.loads, "dead") || null,
  },
  /** Service imposed load along the span */
  Imposed: {
    names: "live, LL, IL",
    before: "service",
    after: "load, loads",
    unit: "line load",
    example: "10",
    of: (beam) => lineLoad(beam.loads, "imposed") || null,
  },
  /** Service dead [point loads](continuous.md#point-loads): kN at metres from the left */
  point_dead: {
    heading: "Point dead",
    names: "point DL, dead point",
    after: "load, loads",
    unit: "force",
    example: "40@2.5",
    of: (beam) => pointLoadsText(pointLoads(beam.loads, "dead")),
  },
  /** Service imposed point loads */
  point_imposed: {
    heading: "Point imposed",
    names: "point live, point LL, imposed point, live point",
    after: "load, loads",
    unit: "force",
    example: "25@4",
    of: (beam) => pointLoadsText(pointLoads(beam.loads, "imposed")),
  },
  /** [Service moment](serviceability.md#service-moments) at mid-span, or at a cantilever's root */
  Ms: { names: "service moment", unit: "moment", example: "60", of: (beam) => beam.Ms },
  /** The share of the service load that lasts, above 0 and up to 1 */
  Permanent: { names: "permanent share, lasting share", example: "0.7", of: (beam) => beam.permanent },
  /** Effective span. A figure up to 50 is in metres, and one from 500 is in mm */
  Span: {
    names:
      "L, L eff, length, span length, c/c span, span c/c, effective span, effective length, eff span, eff length, beam span, beam length",
    unit: "length",
    example: "4.5",
    of: (beam) => beam.span && spanCell(beam.span),
  },
  /** Fire resistance in hours, up to 4 */
  Fire: { after: "rating, resistance, period, h, hr, hrs, hour, hours", example: "2", of: (beam) => beam.fire },
  /** `yes` or `no`: the beam is part of the lateral system, and [IS 13920](seismic.md) applies */
  Seismic: {
    names: "ductile",
    after: "detailing",
    example: "yes",
    of: ({ seismic }) => (seismic === null ? null : seismic ? "yes" : "no"),
  },
  /** For `Seismic`: the end shear of the simply supported span under 1.2 (DL + LL) */
  Vg: { unit: "force", example: "115", of: (beam) => beam.Vg },
  /** Distance between the faces of the supports, in metres or mm */
  clear_span: {
    heading: "Clear span",
    names: "clear length, span clear, Ln",
    unit: "length",
    example: "4.2",
    of: (beam) => beam.clearSpan && spanCell(beam.clearSpan),
  },
  /** `simple`, `continuous` or `cantilever` */
  Support: {
    names: "supports, end condition, end conditions, span type, type of support",
    after: "type, condition, conditions",
    example: "simple",
    of: (beam) => beam.support,
  },
  /** Width of each support. With `Span`, it gives the clear span */
  support_width: {
    heading: "Support width",
    names: "width of support, width of supports, bearing width",
    unit: "length",
    example: "300",
    of: (beam) => beam.supportWidth,
  },
  /** `mild`, `moderate`, `severe`, `very severe` or `extreme` */
  Exposure: { after: "class, condition, conditions", example: "moderate", of: (beam) => beam.exposure },
  /** Clear distance between lateral restraints, in metres or mm, if it is not the span */
  Unbraced: {
    names: "unrestrained",
    after: "length",
    unit: "length",
    example: "3",
    of: (beam) => beam.unbraced && spanCell(beam.unbraced),
  },
  /** Embedment beyond the section of greatest moment */
  Anchorage: { names: "embedment", after: "length", unit: "length", example: "900", of: (beam) => beam.anchorage },
  /** Anchorage beyond the centre of a simple support */
  L0: { names: "Lo", unit: "length", example: "200", of: (beam) => beam.L0 },
  /** [Option words](methods.md#options) for this row */
  Options: { names: "option", columnOnly: true, example: "method=wsm" },
  /** A note from `ENVELOPE`, which the row's message repeats */
  Warning: { names: "warnings", label: true, columnOnly: true, example: "" },
  /** An earlier verdict. A row of a design that has no steel keeps its `FAIL` while no steel will do */
  Status: { label: true, columnOnly: true, example: "PASS" },
} satisfies Record<string, FieldEntry>;

export type Field = keyof typeof TABLE;

/** The one list of inputs: headings, option words, result columns, the pane's forms and the manual all come from it. */
export const FIELDS: Record<Field, FieldEntry> = TABLE;

export function fieldsWhere(test: (entry: FieldEntry) => unknown): readonly Field[] {
  return (Object.keys(FIELDS) as Field[]).filter((field) => test(FIELDS[field]));
}

export const STEEL_FIELDS = fieldsWhere(({ zoned }) => zoned === "steel");
export const ACTION_FIELDS = fieldsWhere(({ zoned }) => zoned === "action");
export const ZONED_FIELDS = fieldsWhere(({ zoned }) => zoned);
export const LABEL_FIELDS = fieldsWhere(({ label }) => label);
/** The fields whose value an option can give. */
export const COLUMN_WORDS = fieldsWhere(({ columnOnly }) => !columnOnly);

export function dimensionOf(field: Field): Dimension {
  return FIELDS[field].unit ?? "number";
}

export function headingOf(field: Field): string {
  return FIELDS[field].heading ?? field;
}

export function byZone(names: string[]): string[] {
  return names.flatMap((name) => ZONE_NAMES.map((zone) => `${name} ${zone}`));
}
