import type { PlacedBars, SpanOutline } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { circle, LINE_HEIGHT, polygon, polyline, rectangle, text, type Point, type Shape } from "../shapes";
import { hookedTie, linkLoop } from "./bar-shapes";
import type { BarRow, Cut } from "./cuts";
import { markText, widthOf } from "./lettering";
import { linkCallout, perSet, sideDepths } from "./marked-bars";
import type { Canvas } from "./rows";

// A section is drawn about the middle of its top face.

/** So much of a flange is drawn on each side. */
const FLANGE_STUB: Mm = 100;
/** In pixels: from the concrete to the labels, and between sections. */
const [LEADER, BETWEEN] = [16, 14];

type Dot = readonly [x: Mm, y: Mm, diameter: Mm];

/** What a leader points at, and its lines of text. */
interface Note {
  at: Point;
  lines: string[];
}

function halfWidth({ beam: { b, flange } }: SpanOutline): Mm {
  return Math.min(flange?.bf ?? b, b + 2 * FLANGE_STUB) / 2;
}

function outline(span: SpanOutline): Shape {
  const [{ b, flange }, D, tip] = [span.beam, span.D, halfWidth(span)];
  if (!flange) return rectangle("concrete", [-tip, 0], [tip, D]);
  const half: Point[] = [
    [tip, 0],
    [tip, flange.Df],
    [b / 2, flange.Df],
    [b / 2, D],
  ];
  return polygon("concrete", [...half, ...half.map(([x, y]): Point => [-x, y]).reverse()]);
}

/** The outer link, with inner links and a tie spread evenly across it. */
function linkShapes({ span: { D, cover, beam }, links }: Cut): Shape[] {
  const inner = links.slice(1).flatMap((one) => Array.from({ length: perSet(links, one) }, () => one.placed.bar));
  const ties = inner.filter(({ shape }) => shape === "tie");
  const loops = inner.filter(({ shape }) => shape === "link");
  const across = loops.toSpliced(loops.length >> 1, 0, ...ties);
  const gap = (beam.b - 2 * cover - loops.reduce((all, { legs }) => all + legs[0], 0)) / (across.length + 1);
  let left = cover - beam.b / 2;
  return [links[0].placed.bar, ...across].map(({ shape, legs, diameter }, i) => {
    const [top, bottom, radius] = [cover + diameter / 2, D - cover - diameter / 2, 2.5 * diameter];
    const from = i === 0 ? left : left + gap;
    if (i > 0) left = from + (shape === "tie" ? 0 : legs[0]);
    if (shape === "tie") return hookedTie("link", [from, top], bottom, radius, legs[1]);
    return linkLoop("link", [from + diameter / 2, top], [from + legs[0] - diameter / 2, bottom], radius, legs[2]);
  });
}

/** The bars of a row from left to right, or for side bars from the top down. Those listed first lie outside. */
function dotsOf({ span, links }: Cut, { bars, lapping }: BarRow): Dot[] {
  const inside = span.beam.b / 2 - span.cover - links[0].placed.bar.diameter;
  const each: PlacedBars[] = [];
  for (const { placed } of bars) for (let i = 0; i < placed.count; i++) each.push(placed);
  const { position } = each[0];
  if (position === "side") {
    const depths = sideDepths(span, each.length);
    return each.map(({ bar: { diameter } }, i) => {
      const x = inside - diameter * (lapping ? 1.5 : 0.5);
      return [i % 2 ? -x : x, depths[i >> 1], diameter];
    });
  }
  // After the corners, a bar that has no partner goes to the middle.
  const odd = each.filter((one, i) => i >= 2 && one.count % 2 === 1 && each[i + 1] !== one);
  const ordered = [...each.filter((one, i) => !odd.includes(one) || each[i + 1] === one), ...odd];
  const reach = inside - Math.max(...each.map(({ bar }) => bar.diameter)) / 2;
  return ordered.map(({ depth, bar: { diameter } }, i) => {
    const share = ordered.length > 1 ? 1 - (2 * (i >> 1)) / (ordered.length - 1) : Number(lapping);
    const tucked = lapping ? (position === "top" ? diameter : -diameter) : 0;
    return [Math.round((i % 2 ? -share : share) * reach), depth + tucked, diameter];
  });
}

function noteOf({ bars, lapping }: BarRow, [[x, y]]: readonly Dot[]): Note {
  const [{ layer, placed: first }] = bars;
  const after =
    (first.position === "side" ? ", sides" : layer > 1 ? `, layer ${layer}` : "") + (lapping ? ", lapping" : "");
  const lines = bars.map(
    ({ placed, mark }, i) => `${i > 0 ? "+ " : ""}${markText(mark)} ${placed.count}-T${placed.bar.diameter}${after}`,
  );
  return { at: [x, y], lines };
}

function linkNote({ span: { beam, cover, D }, links }: Cut, notes: readonly Note[]): Note {
  // Half-way down, unless a side bar is there.
  const y = D / 2 + (notes.some(({ at }) => Math.abs(at[1] - D / 2) < D / 10) ? D / 6 : 0);
  const marks = links.map(({ mark }) => markText(mark)).join(" ");
  return { at: [beam.b / 2 - cover, Math.round(y)], lines: [`${marks} ${linkCallout(links)}`] };
}

/** One section with its labels. `draw` takes its top left corner. */
function sectionOf(cut: Cut, pen: Mm): { width: Mm; height: Mm; draw: (corner: Point) => Shape[] } {
  const { span, rows, links, name } = cut;
  const dots = rows.map((row) => dotsOf(cut, row));
  const barNotes = rows.map((row, i) => noteOf(row, dots[i]));
  const notes = [...barNotes, linkNote(cut, barNotes)].sort((a, b) => a.at[1] - b.at[1]);
  const step = LINE_HEIGHT * pen;
  // Each note is level with its bars where there is room: first kept inside the depth, then below the one above.
  const levels = notes.map(({ at }) => at[1]);
  for (let i = notes.length - 1, limit = span.D + step; i >= 0; i--)
    limit = levels[i] = Math.min(levels[i], limit - notes[i].lines.length * step);
  let end = 0;
  for (const [i, { lines }] of notes.entries()) end = (levels[i] = Math.max(levels[i], end)) + lines.length * step;

  const half = halfWidth(span);
  const title = `${name}-${name}: ${span.beam.b} x ${span.D}`;
  const labels = Math.max(...notes.map(({ lines }) => Math.max(...lines.map(widthOf))));
  const head = (LINE_HEIGHT + 10) * pen;
  let key = `section ${span.beam.b} ${span.D} ${span.cover} ${half} ${span.beam.flange?.Df}`;
  for (const one of links) key += ` ${one.mark}x${perSet(links, one)}`;
  for (const row of dots) for (const dot of row) key += ` ${dot[0]},${dot[1]},${dot[2]}`;
  return {
    width: Math.max(2 * half + (LEADER + labels) * pen, widthOf(title) * pen) + BETWEEN * pen,
    height: head + Math.max(span.D, end - step / 2) + 6 * pen,
    draw: ([left, top]) => {
      const [x, y] = [left + half, top + head];
      const edge = x + half + LEADER * pen;
      const shapes: Shape[] = [
        text("heading", [left, top + LINE_HEIGHT * pen], title, "start"),
        {
          kind: "part",
          layer: "concrete",
          key,
          shapes: () => [
            outline(span),
            ...linkShapes(cut),
            ...dots.flat().map(([x, y, diameter]) => circle("steel", [x, y], diameter / 2)),
          ],
          at: [x, y],
          copies: 1,
          pitch: 0,
        },
      ];
      for (const [i, { at, lines }] of notes.entries()) {
        const [from, level] = [y + at[1], y + levels[i]];
        const knee: Point[] = from === level ? [] : [[x + half + 2 * pen, from]];
        shapes.push(polyline("leader", [[x + at[0], from], ...knee, [edge - 2 * pen, level]]));
        for (const [n, words] of lines.entries())
          shapes.push(text("label", [edge, level + 3.5 * pen + n * step], words, "start"));
      }
      return shapes;
    },
  };
}

/** Each different section once, in as many rows as the width needs. */
export function addSections(canvas: Canvas, cuts: readonly Cut[], left: Mm, width: Mm): void {
  let [x, tallest] = [left, 0];
  for (const cut of new Map(cuts.map((one) => [one.name, one])).values()) {
    const section = sectionOf(cut, canvas.pen);
    if (x > left && x + section.width > left + width) [x, canvas.y, tallest] = [left, canvas.y + tallest, 0];
    canvas.shapes.push(...section.draw([x, canvas.y]));
    [x, tallest] = [x + section.width, Math.max(tallest, section.height)];
    canvas.right = Math.max(canvas.right, x);
  }
  canvas.y += tallest;
}
