import type { Detail } from "../../core/model/detail";
import type { Mm } from "../../core/model/units";
import { consecutive } from "../../core/sequences";
import { FIRST_LINK } from "../../core/standards/is13920/6.3-links";
import type { DetailedLine } from "../../run/detailed-lines";
import { bySpan, namesOf, notesOfAlike, titleOfAlike, type AlikeLines } from "./detail/alike";
import { cutsOf } from "./detail/cuts";
import { oneLine, widthOf, wrapped } from "./detail/lettering";
import { addElevation, viewOf } from "./detail/line-elevation";
import { addSections } from "./detail/line-sections";
import { cageOf } from "./detail/marked-bars";
import type { Canvas } from "./detail/rows";
import { LINE_HEIGHT, text, type Drawing, type DrawingLayer } from "./shapes";

// The drawing of a beam or a line for the site, full size in mm.

/** Capitals of 2.5 mm when it is plotted at 1:25. */
export const SITE_PEN: Mm = 8;
/** In pixels: the room for the length of a leg beside a support, and the limits of a line of text. */
const [MARGIN, NARROWEST, WIDEST] = [36, 420, 800];

export const DRAWING_NOTES = [
  "Lengths are in mm. A number in square brackets is a bar mark of the bending schedule. L is the cutting length.",
  "Each bar is drawn again above or below its beam, with its legs shortened. The length of a leg stands beside it.",
  `Cut-offs are measured from a face of a support. An end with no dimension runs to the cover. The first link is ${FIRST_LINK} from the face.`,
  "In a section, the bars of a layer are listed from the outside inwards. Cover is to the links.",
  "The drawings need an engineer's check.",
];

function distinct(values: readonly (string | number)[]): string {
  return [...new Set(values)].join(", ");
}

/** The sizes, the grades and the cover. */
export function materialsOf({ spans }: Detail): string {
  const sizes = spans.map(({ beam, D }) => `${beam.b} x ${D}`);
  const [{ fy }, links] = [spans[0].beam, distinct(spans.map(({ beam }) => `Fe${beam.fyv}`))];
  return [
    bySpan(sizes),
    bySpan(spans.map(({ beam }) => `M${beam.fck}`)),
    links === `Fe${fy}` ? links : `Fe${fy}, links ${links}`,
    `cover ${bySpan(spans.map(({ cover }) => String(cover)))}`,
  ].join(", ");
}

function canvasAt(left: Mm, pen: Mm): Canvas {
  return { pen, shapes: [], y: 0, right: left };
}

function addText(canvas: Canvas, layer: DrawingLayer, words: string, left: Mm, width: number): void {
  for (const line of wrapped(words, width)) {
    canvas.y += (LINE_HEIGHT + 1) * canvas.pen;
    canvas.shapes.push(text(layer, [left, canvas.y], line, "start"));
    // Bold letters are wider.
    canvas.right = Math.max(canvas.right, left + 1.1 * widthOf(line) * canvas.pen);
  }
}

function finished({ pen, shapes, y, right }: Canvas, left: Mm, description: string): Drawing {
  return { left, width: right + 2 * pen - left, height: y + 5 * pen, pen, description: oneLine(description), shapes };
}

/** Lines of text, as a drawing. */
export function notesDrawing(heading: string, notes: readonly string[]): Drawing {
  const canvas = canvasAt(0, SITE_PEN);
  addText(canvas, "heading", heading, 0, WIDEST);
  for (const note of notes) addText(canvas, "label", note, 0, WIDEST);
  return finished(canvas, 0, [heading, ...notes].join(" "));
}

/** The title, the elevation, the sections and the notes of lines that are alike, or why they have none. */
export function drawingOfAlike(lines: AlikeLines): Drawing {
  const { detail, barMarks, fault } = lines[0];
  if (!detail) return notesDrawing(namesOf(lines), [`Not drawn. ${fault?.status}: ${fault?.why}`]);
  const cage = cageOf(detail, barMarks);
  const view = viewOf(cage, detail.spans, SITE_PEN);
  const cuts = cutsOf(cage);
  const names = titleOfAlike(lines);
  const canvas = canvasAt(view.to, SITE_PEN);
  const width = Math.max(NARROWEST, (view.to - view.from) / SITE_PEN);
  addText(canvas, "heading", names, view.from, Math.min(width, WIDEST));
  addText(canvas, "label", materialsOf(detail), view.from, Math.min(width, WIDEST));
  canvas.y += 6 * SITE_PEN;
  addElevation(canvas, cage, view, cuts);
  canvas.y += 6 * SITE_PEN;
  addSections(canvas, cuts, view.from, width * SITE_PEN);
  for (const note of notesOfAlike(lines)) addText(canvas, "label", `Note: ${note}`, view.from, Math.min(width, WIDEST));
  const description = `Elevation and sections of ${names}, with each bar and its mark.`;
  return finished(canvas, view.from - MARGIN * SITE_PEN, description);
}

export function lineDrawing(line: DetailedLine): Drawing {
  return drawingOfAlike([line]);
}

/** On a page, an elevation shows at most this length, unless one span is longer. */
const LONGEST_STRIP: Mm = 10_500;
/** The least mm to a pixel on a page: of an elevation, and of sections. */
const [ELEVATION_PEN, SECTION_PEN] = [7, 3.4];
/** No section on a page is deeper than this, in pixels. */
const DEEPEST_SECTION = 210;

/** A line's drawing in parts that are at most `width` pixels wide: each strip of its elevation, then the sections on that. */
export function pageDrawings(detail: Detail, barMarks: readonly number[], width: number): Drawing[] {
  const cage = cageOf(detail, barMarks);
  const cuts = cutsOf(cage);
  const strips = consecutive(detail.spans, (span, [first]) => span.to - first.from <= LONGEST_STRIP);
  const lengths = strips.map((spans) => viewOf(cage, spans, 1)).map(({ from, to }) => to - from);
  const pen = Math.max(ELEVATION_PEN, Math.max(...lengths) / (width - 2 * MARGIN));
  const sectionPen = Math.max(SECTION_PEN, ...detail.spans.map(({ D }) => D / DEEPEST_SECTION));
  return strips.flatMap((spans) => {
    const view = viewOf(cage, spans, pen);
    const [elevation, sections] = [canvasAt(view.to + MARGIN * pen, pen), canvasAt(0, sectionPen)];
    addElevation(elevation, cage, view, cuts);
    const here = cuts.filter(({ span }) => spans.includes(span));
    addSections(sections, here, 0, width * sectionPen);
    return [
      finished(elevation, view.from - MARGIN * pen, "Elevation, with each bar and its mark."),
      finished(sections, -2 * sectionPen, "Sections, with each bar and its mark."),
    ];
  });
}
