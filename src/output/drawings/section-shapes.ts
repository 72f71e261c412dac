import { sideFaceHeight } from "../../core/checks/side-face";
import { sideSteel } from "../../core/model/member";
import { barsText, linksText } from "../../core/model/reinforcement";
import type { Mm } from "../../core/model/units";
import type { Face } from "../../core/section/geometry";
import { arrange } from "../../core/section/layout";
import { methodOf } from "../../core/section/method";
import { figure } from "../../core/trace";
import { scaleOf, type Analysed, type Scale } from "./drawing-scale";
import {
  circle,
  dimension,
  DRAWING_WIDTH,
  line,
  LINE_HEIGHT,
  polygon,
  rectangle,
  text,
  type Drawing,
  type Point,
  type Shape,
} from "./shapes";

const CENTRE = 128;
/** For drawing only, where no cover is given: from the side to the inside of the link, mm. */
const DRAWN_INSET = 33;

/** The larger bars go to the corners, and an odd one to the middle. */
function across(layer: readonly number[]): number[] {
  const odd =
    layer.length % 2 === 1 ? layer.findLastIndex((size) => layer.filter((bar) => bar === size).length % 2 === 1) : -1;
  const paired = layer.filter((_, i) => i !== odd);
  return [
    ...paired.filter((_, i) => i % 2 === 0),
    ...(odd >= 0 ? [layer[odd]] : []),
    ...paired.filter((_, i) => i % 2 === 1).reverse(),
  ];
}

/** Between the insides of the link, mm. */
function widthInLink({ beam, bending }: Analysed): Mm {
  return Math.max(0, beam.b - 2 * (beam.cover ? beam.cover + bending.at.link : DRAWN_INSET));
}

function bar({ k }: Scale, x: Mm, y: number, diameter: Mm): Shape {
  return circle("steel", [CENTRE + k * x, y], Math.max(1.2, (k * diameter) / 2));
}

/** `centroid` is from the compression face, mm; `inwards` is +1 where further layers lie deeper. */
function mainBars(of: Analysed, scale: Scale, face: Face, centroid: Mm, inwards: number): Shape[] {
  const width = widthInLink(of);
  const half = Math.max(1, (scale.k * width) / 2);
  if (face.steel.count === 0)
    return [line("bars", [CENTRE - half, scale.y(centroid)], [CENTRE + half, scale.y(centroid)])];
  const layout = face.layout ?? arrange(face.steel, width, of.beam.options.aggregate);
  return layout.layers.flatMap((layer, i) =>
    across(layer).map((size, n) => {
      const x = layer.length === 1 ? 0 : (n / (layer.length - 1) - 0.5) * (width - layer[0]);
      return bar(scale, x, scale.y(centroid + inwards * (layout.levels[i] + size / 2 - layout.centroid)), size);
    }),
  );
}

/** Half on each face, at the spacing that the side-face check takes. */
function sideBars(of: Analysed, scale: Scale): Shape[] {
  const { beam } = of;
  const side = sideSteel(beam);
  if (!side) return [];
  const height = sideFaceHeight(beam);
  const start = beam.flange?.Df ?? (scale.depth - height) / 2;
  const y = (share: number): number => scale.top + scale.k * (start + share * height);
  const x = (widthInLink(of) - side.largest) / 2;
  if (side.count === 0)
    return [-x, x].map((at) => line("bars", [CENTRE + scale.k * at, y(0.25)], [CENTRE + scale.k * at, y(0.75)]));
  const rows = Math.ceil(side.count / 2);
  return side.stack.flat().map((size, i) => bar(scale, i % 2 ? x : -x, y((Math.floor(i / 2) + 1) / (rows + 1)), size));
}

function outline({ beam: { b, flange } }: Analysed, { k, top, bottom, width }: Scale): Shape {
  const [web, tip, Df] = [(k * b) / 2, (k * width) / 2, k * (flange?.Df ?? 0)];
  const broken: Point[] = [
    [tip, top + 0.3 * Df],
    [tip + 3, top + 0.4 * Df],
    [tip - 3, top + 0.6 * Df],
    [tip, top + 0.7 * Df],
  ];
  const half: Point[] = [
    [tip, top],
    ...(flange && flange.bf > width ? broken : []),
    [tip, top + Df],
    [web, top + Df],
    [web, bottom],
  ];
  const side = (sign: number): Point[] => half.map(([x, y]) => [CENTRE + sign * x, y]);
  return polygon("concrete", [...side(1), ...side(-1).reverse()]);
}

function link({ beam, bending: { at } }: Analysed, { k, top, bottom }: Scale): Shape[] {
  const { links } = at.zone;
  if (!links) return [];
  const inset = k * (beam.cover ? beam.cover + at.link / 2 : DRAWN_INSET - 4);
  const half = Math.max(0, (k * beam.b) / 2 - inset);
  const innerLegs = Array.from({ length: Math.max(0, links.legs - 2) }, (_, i) => {
    const x = CENTRE + half * ((2 * (i + 1)) / (links.legs - 1) - 1);
    return line("link", [x, top + inset], [x, bottom - inset]);
  });
  return [rectangle("link", [CENTRE - half, top + inset], [CENTRE + half, bottom - inset]), ...innerLegs];
}

function neutralAxis({ beam, flexure }: Analysed, scale: Scale): Shape[] {
  const { axis, axisLimit } = methodOf(beam.options).symbols;
  const [yAxis, yLimit] = [scale.y(Math.min(flexure.x, scale.depth)), scale.y(flexure.xLimit)];
  // Labels that would touch are moved apart.
  const nudge = (Math.max(0, LINE_HEIGHT - Math.abs(yAxis - yLimit)) / 2) * (yAxis <= yLimit ? -1 : 1);
  const [left, right] = [CENTRE - (scale.k * beam.b) / 2, CENTRE + (scale.k * scale.width) / 2 + 6];
  return [
    line("limit", [left, yLimit], [right, yLimit]),
    line("axis", [left, yAxis], [right, yAxis]),
    text("axis-label", [right + 3, yAxis + nudge + 4], `${axis} = ${flexure.x.toFixed(1)}`, "start"),
    text("label", [right + 3, yLimit - nudge + 4], `${axisLimit} = ${flexure.xLimit.toFixed(1)}`, "start"),
  ];
}

function dimensions(
  { beam: { b, D, flange }, section: { d } }: Analysed,
  { k, top, bottom, width, y }: Scale,
): Shape[] {
  const [web, tip] = [(k * b) / 2, (k * width) / 2];
  const left = CENTRE - tip;
  const mm = (size: Mm): string => String(Number(size.toFixed(1)));
  const shapes = [
    dimension([CENTRE - web, bottom], [CENTRE + web, bottom], 17, `b = ${mm(b)}`),
    dimension([left, y(0)], [left, y(d)], -11, `d = ${mm(d)}`),
  ];
  if (D !== null) shapes.push(dimension([left, top], [left, bottom], -29, `D = ${mm(D)}`));
  if (flange)
    shapes.push(dimension([left, top], [CENTRE + tip, top], -8, `bf = ${mm(flange.bf)}, Df = ${mm(flange.Df)}`));
  return shapes;
}

/** The section to scale, with its dimensions, bars and link, and the neutral axis against its limit. */
export function sectionDrawingOf(of: Analysed): Drawing {
  const { beam, bending, section, flexure } = of;
  const { tension, compression } = bending;
  const scale = scaleOf(of);
  const { top, bottom, links } = bending.at.zone;
  const side = sideSteel(beam);
  const notes = [
    bottom && `Bottom ${barsText(bottom)}`,
    links && `Links ${linksText(links)}`,
    side && `Side faces ${barsText(side)} in all`,
  ].filter((note) => note !== null);
  const firstNote = scale.bottom + 32;
  const { axis, axisLimit } = methodOf(beam.options).symbols;
  return {
    width: DRAWING_WIDTH,
    height: firstNote + (notes.length - 1) * LINE_HEIGHT + 5,
    description: `The section to scale. ${axis} is ${figure(flexure.x)} mm and ${axisLimit} is ${figure(flexure.xLimit)} mm.`,
    shapes: [
      outline(of, scale),
      ...link(of, scale),
      ...(tension ? mainBars(of, scale, tension, section.d, -1) : []),
      ...(compression && section.dc > 0 ? mainBars(of, scale, compression, section.dc, 1) : []),
      ...sideBars(of, scale),
      ...neutralAxis(of, scale),
      ...dimensions(of, scale),
      ...(top ? [text("label", [CENTRE, LINE_HEIGHT + 1], `Top ${barsText(top)}`)] : []),
      ...notes.map((note, i) => text("label", [CENTRE, firstNote + i * LINE_HEIGHT], note)),
    ],
  };
}
