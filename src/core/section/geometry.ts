import { InputError } from "../errors";
import { leastDepth, type Beam } from "../model/member";
import { barsText, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import type { FaceName } from "../model/zone";
import { minVerticalGap } from "../standards/is456/26.3-bar-spacing";
import { figure, Trace } from "../trace";
import { arrange, layersText, type BarLayout } from "./layout";
import type { Section } from "./section";

/** The steel at the top or the bottom of a zone, placed in the section. */
export interface Face {
  name: FaceName;
  steel: Steel;
  /** Null where the cover or the bars are not known. */
  layout: BarLayout | null;
  /** From the face to the centroid of the bars, where there is a layout. */
  offset: Mm | null;
}

export function clearWidth(b: Mm, cover: Mm, link: Mm): Mm {
  return b - 2 * (cover + link);
}

export function placeFace(beam: Beam, name: FaceName, steel: Steel, link: number): Face {
  if (beam.cover === null || steel.count === 0) return { name, steel, layout: null, offset: null };
  const layout = arrange(steel, clearWidth(beam.b, beam.cover, link), beam.options.aggregate);
  return { name, steel, layout, offset: beam.cover + link + layout.centroid };
}

/** Records how the bars lie. */
export function explainFace(beam: Beam, face: Face, link: number, t: Trace): void {
  const { layout, offset } = face;
  if (!layout || offset === null || beam.cover === null) return;
  const { aggregate } = beam.options;
  const count = layout.layers.length;
  const layers = count === 1 ? "one layer" : `${count} layers (${layersText(layout)})`;
  t.say("26.3.2", `The ${face.name} bars lie in ${layers}, with ${aggregate} mm aggregate.`);
  if (count > 1) minVerticalGap(face.steel.largest, aggregate, t);
  const values = { c: beam.cover, phi_v: link, y_bars: layout.centroid };
  t.formula("26.4.1", `e_${face.name}`, "c + phi_v + y_bars", values, offset, "mm");
}

export function effectiveDepth(beam: Beam, face: Face): number {
  if (beam.d !== null) return beam.d;
  if (beam.cover === null)
    throw new InputError("d_eff and cover are both missing: give one, as a column or as an option such as cover=25.");
  if (face.offset === null)
    throw new InputError(
      `d_eff is missing: it cannot be found from an area of ${barsText(face.steel)}. Give d_eff, or call out the bars.`,
    );
  const D = leastDepth(beam);
  if (face.offset >= D)
    throw new InputError(
      `D is ${figure(D)}: ${barsText(face.steel)} under ${beam.cover} mm of cover does not fit in it.`,
    );
  return D - face.offset;
}

/** The section as it bends. A flange in tension counts for nothing, and so do compression bars of unknown depth. */
export function sectionOf(beam: Beam, tension: Face, compression: Face | null): Section {
  const d = effectiveDepth(beam, tension);
  const dc = compression ? (beam.dc ?? compression.offset ?? 0) : 0;
  if (compression && !dc && beam.steelByRole)
    throw new InputError("dc is missing: compression steel needs its depth. Give dc, or the cover and the bars.");
  if (dc >= d) throw new InputError(`dc is ${figure(dc)}: expected less than d = ${figure(d)}.`);
  const flange = tension.name === "bottom" ? beam.flange : null;
  return {
    b: beam.b,
    d,
    Ast: tension.steel.area,
    Asc: compression && dc ? compression.steel.area : 0,
    dc,
    bf: flange?.bf ?? 0,
    Df: flange?.Df ?? 0,
    fck: beam.fck,
    fy: beam.fy,
    barSize: tension.steel.largest,
  };
}

/** Refuses dimensions that no beam has. What the section lacks is 0. */
export function requirePossibleShape(shape: Pick<Section, "b" | "d" | "dc" | "bf" | "Df">, D: Mm | null): void {
  const { b, d, dc, bf, Df } = shape;
  const refuse = (name: string, value: number, expected: string): never => {
    throw new InputError(`${name} is ${figure(value)}: expected ${expected}.`);
  };
  if (D && d >= D) refuse("d_eff", d, `less than D = ${figure(D)}`);
  const depth = d || (D ?? Infinity);
  if (dc >= depth) refuse("dc", dc, `less than ${d ? "d" : "D"} = ${figure(depth)}`);
  if (bf && !Df) throw new InputError("Df is missing: a flange needs its depth as well as its width bf.");
  if (Df && !bf) throw new InputError("bf is missing: a flange needs its width as well as its depth Df.");
  if (bf && bf < b) refuse("bf", bf, `at least the web width b = ${figure(b)}`);
  if (Df >= depth) refuse("Df", Df, `less than ${d ? "d" : "D"} = ${figure(depth)}`);
}
