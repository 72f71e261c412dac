import type { Beam } from "../beam";
import { InputError } from "../errors";
import { barsText, layerText, type Steel } from "../model/reinforcement";
import { minVerticalGap } from "../standards/is456/26.3-bar-spacing";
import { figure, Trace } from "../trace";
import { arrange, type Layout } from "./layout";
import type { Section } from "./section";

/** The steel at the top or the bottom of a zone, placed in the section. */
export interface Face {
  name: "top" | "bottom";
  steel: Steel;
  /** Null where the cover or the bars are not known. */
  layout: Layout | null;
  /** From the face to the centroid of the bars, mm; 0 where there is no layout. */
  offset: number;
}

export function clearWidth(beam: Beam, link: number): number {
  return beam.b - 2 * (beam.cover + link);
}

export function placeFace(beam: Beam, name: Face["name"], steel: Steel, link: number): Face {
  if (!beam.cover || steel.count === 0) return { name, steel, layout: null, offset: 0 };
  const layout = arrange(steel, clearWidth(beam, link), beam.options.aggregate);
  return { name, steel, layout, offset: beam.cover + link + layout.centroid };
}

/** Records how the bars lie. */
export function explainFace(beam: Beam, face: Face, link: number, t: Trace): void {
  const { layout } = face;
  if (!layout) return;
  const { aggregate } = beam.options;
  const layers =
    layout.layers.length === 1
      ? "one layer"
      : `${layout.layers.length} layers (${layout.layers.map(layerText).join(", then ")})`;
  t.say("26.3.2", `The ${face.name} bars lie in ${layers}, with ${aggregate} mm aggregate.`);
  if (layout.layers.length > 1) minVerticalGap(face.steel.largest, aggregate, t);
  t.formula(
    "26.4.1",
    `e_${face.name}`,
    "c + phi_v + y_bars",
    { c: beam.cover, phi_v: link, y_bars: layout.centroid },
    face.offset,
    "mm",
  );
}

export function effectiveDepth(beam: Beam, face: Face): number {
  if (beam.d) return beam.d;
  if (!beam.cover)
    throw new InputError("d_eff and cover are both missing: give one, as a column or as an option such as cover=25.");
  if (!face.layout)
    throw new InputError(
      `d_eff is missing: it cannot be found from an area of ${barsText(face.steel)}. Give d_eff, or call out the bars.`,
    );
  if (face.offset >= beam.D)
    throw new InputError(
      `D is ${figure(beam.D)}: ${barsText(face.steel)} under ${beam.cover} mm of cover does not fit in it.`,
    );
  return beam.D - face.offset;
}

/** The section as it bends. A flange in tension counts for nothing, and so do compression bars of unknown depth. */
export function sectionOf(beam: Beam, tension: Face, compression: Face | null): Section {
  const d = effectiveDepth(beam, tension);
  const dc = compression ? beam.dc || compression.offset : 0;
  if (compression && !dc && beam.steelByRole)
    throw new InputError("dc is missing: compression steel needs its depth. Give dc, or the cover and the bars.");
  if (dc >= d) throw new InputError(`dc is ${figure(dc)}: expected less than d = ${figure(d)}.`);
  const flanged = tension.name === "bottom";
  return {
    b: beam.b,
    d,
    Ast: tension.steel.area,
    Asc: compression && dc ? compression.steel.area : 0,
    dc,
    bf: flanged ? beam.bf : 0,
    Df: flanged ? beam.Df : 0,
    fck: beam.fck,
    fy: beam.fy,
    barSize: tension.steel.largest,
  };
}

/** Refuses dimensions that no beam has. A 0 is one that is not given. */
export function requirePossibleShape(
  shape: { b: number; d: number; dc: number; bf: number; Df: number },
  D: number,
): void {
  const { b, d, dc, bf, Df } = shape;
  const refuse = (name: string, value: number, expected: string): never => {
    throw new InputError(`${name} is ${figure(value)}: expected ${expected}.`);
  };
  if (D && d >= D) refuse("d_eff", d, `less than D = ${figure(D)}`);
  const depth = d || D;
  if (dc >= depth) refuse("dc", dc, `less than ${d ? "d" : "D"} = ${figure(depth)}`);
  if (bf && !Df) throw new InputError("Df is missing: a flange needs its depth as well as its width bf.");
  if (Df && !bf) throw new InputError("bf is missing: a flange needs its width as well as its depth Df.");
  if (bf && bf < b) refuse("bf", bf, `at least the web width b = ${figure(b)}`);
  if (Df >= depth) refuse("Df", Df, `less than ${d ? "d" : "D"} = ${figure(depth)}`);
}
