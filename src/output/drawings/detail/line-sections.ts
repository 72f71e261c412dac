import type { PlacedBars, SpanOutline } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { circle, LINE_HEIGHT, polygon, polyline, rectangle, text, type Point, type Shape } from "../shapes";
import { hookedTie, linkLoop } from "./bar-shapes";
import type { SectionCut, CutLayer } from "./cuts";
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
function linkShapes({ span: { D, cover, beam }, links }: SectionCut): Shape[] {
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
function dotsOf({ span, links }: SectionCut, { bars, lapping }: CutLayer): Dot[] {
  const inside = span.beam.b / 2 - span.cover - links[0].placed.bar.diameter;
  const each = bars.flatMap(({ placed }) => Array<PlacedBars>(placed.count).fill(placed));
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

function noteOf({ bars, lapping }: CutLayer, [x, y, diameter]: Dot): Note {
  const { layer, placed: first } = bars[0];
  const after =
    (first.position === "side" ? ", sides" : layer > 1 ? `, layer ${layer}` : "") + (lapping ? ", lapping" : "");
  const lines = bars.map(
    ({ placed, mark }, i) => `${i > 0 ? "+ " : ""}${markText(mark)} ${placed.count}-T${placed.bar.diameter}${after}`,
  );
  // The leader stops short of the bar, which it would hide.
  return { at: [x + diameter, y], lines };
}

function linkNote({ span: { beam, cover, D }, links }: SectionCut, notes: readonly Note[]): Note {
  // Half-way down, unless a side bar is there.
  const y = D / 2 + (notes.some(({ at }) => Math.abs(at[1] - D / 2) < D / 10) ? D / 6 : 0);
  const marks = links.map(({ mark }) => markText(mark)).join(" ");
  return { at: [beam.b / 2 - cover, Math.round(y)], lines: [`${marks} ${linkCallout(links)}`] };
}

/** From what a note points at, out of the concrete, and then to the level of its text. */
function leader({ at }: Note, level: Mm, half: Mm, pen: Mm): Shape {
  const knee: Point[] = at[1] === level ? [] : [[half + 2 * pen, at[1]]];
  return polyline("leader", [at, ...knee, [half + (LEADER - 2) * pen, level]]);
}

/** Each note is level with its bars where there is room: first kept inside the depth, then below the one above. */
function levelsOf(notes: readonly Note[], D: Mm, step: Mm): Mm[] {
  const levels = notes.map(({ at }) => at[1]);
  for (let i = notes.length - 1, limit = D + step; i >= 0; i--)
    limit = levels[i] = Math.min(levels[i], limit - notes[i].lines.length * step);
  for (let i = 0, end = 0; i < notes.length; i++)
    end = (levels[i] = Math.max(levels[i], end)) + notes[i].lines.length * step;
  return levels;
}

/** The same for sections with the same shapes. Bar marks are left out, as only the notes show them. */
function keyOf({ span, links, rows }: SectionCut, pen: Mm): string {
  let key = `section ${pen} ${span.beam.b} ${span.D} ${span.cover} ${halfWidth(span)} ${span.beam.flange?.Df}`;
  for (const one of links) key += ` ${one.mark}x${perSet(links, one)}`;
  for (const { bars, lapping } of rows) {
    key += `/${bars[0].placed.position} ${lapping}`;
    for (const { placed } of bars) key += ` ${placed.count}T${placed.bar.diameter}@${placed.depth}`;
  }
  return key;
}

/** In pixels: from the top of a section's title to its concrete. */
const HEAD = LINE_HEIGHT + 10;

/** One section with its labels. `draw` takes its top left corner. */
function sectionOf(cut: SectionCut, pen: Mm): { width: Mm; height: Mm; draw: (left: Mm, top: Mm) => Shape[] } {
  const { span, name, rows } = cut;
  const dots = rows.map((row) => dotsOf(cut, row));
  const notes = rows.map((row, i) => noteOf(row, dots[i][0]));
  notes.push(linkNote(cut, notes));
  notes.sort((a, b) => a.at[1] - b.at[1]);
  const step = LINE_HEIGHT * pen;
  const levels = levelsOf(notes, span.D, step);
  const half = halfWidth(span);
  const shapes = [
    outline(span),
    ...linkShapes(cut),
    ...notes.map((note, i) => leader(note, levels[i], half, pen)),
    ...dots.flat().map(([x, y, diameter]) => circle("steel", [x, y], diameter / 2)),
  ];
  const title = `${name}-${name}: ${span.beam.b} x ${span.D}`;
  const labels = Math.max(...notes.flatMap(({ lines }) => lines.map(widthOf)));
  const last = notes.length - 1;
  return {
    width: Math.max(2 * half + (LEADER + labels) * pen, widthOf(title) * pen) + BETWEEN * pen,
    height: (HEAD + 6) * pen + Math.max(span.D, levels[last] + (notes[last].lines.length - 0.5) * step),
    draw: (left, top) => {
      const y = top + HEAD * pen;
      const edge = left + 2 * half + LEADER * pen;
      return [
        text("heading", [left, top + step], title, "start"),
        { kind: "part", layer: "concrete", key: keyOf(cut, pen), shapes, at: [left + half, y], copies: 1, pitch: 0 },
        ...notes.flatMap(({ lines }, i) =>
          lines.map((words, n) => text("label", [edge, y + levels[i] + 3.5 * pen + n * step], words, "start")),
        ),
      ];
    },
  };
}

/** Each different section once, in as many rows as the width needs. */
export function addSections(canvas: Canvas, cuts: readonly SectionCut[], left: Mm, width: Mm): void {
  let x = left;
  let foot = canvas.y;
  for (const cut of new Map(cuts.map((one) => [one.name, one])).values()) {
    const section = sectionOf(cut, canvas.pen);
    if (x > left && x + section.width > left + width) {
      x = left;
      canvas.y = foot;
    }
    canvas.shapes.push(...section.draw(x, canvas.y));
    x += section.width;
    foot = Math.max(foot, canvas.y + section.height);
    canvas.right = Math.max(canvas.right, x);
  }
  canvas.y = foot;
}
