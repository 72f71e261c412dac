import type { Detail, PlacedBars, SpanOutline } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { clamp } from "../../../core/numeric";
import { LINE_HEIGHT, text } from "../shapes";
import { markText, widthOf } from "./lettering";
import { linkCallout, middleOf, spanAt, type MarkedLinks } from "./marked-bars";
import { DIMENSION_HEIGHT, measured, type Annotation } from "./rows";

// The part of a line that an elevation shows, and the labels of its spans and links.

/** The spans that one elevation shows, and where it begins and ends. */
export interface View {
  detail: Detail;
  spans: readonly SpanOutline[];
  from: Mm;
  to: Mm;
  pen: Mm;
}

/** Beside a label, in pixels. */
export const GAP = 4;

/** A bar's ends and legs, as far as the view holds them. */
export function inView({ from, to }: View, bars: PlacedBars): { from: Mm; to: Mm; legs: Mm[] } {
  return {
    from: Math.max(from, bars.from),
    to: Math.min(to, bars.to),
    legs: [bars.from < from ? 0 : bars.hooks[0], bars.to > to ? 0 : bars.hooks[1]],
  };
}

/** The middle of a label: over the longest clear length of its bar, and clear of the supports if it can be. */
export function placeOfLabel({ spans, from: left, to: right }: View, from: Mm, to: Mm, width: Mm): Mm {
  const shared = (span: SpanOutline): Mm => Math.min(to, span.to) - Math.max(from, span.from);
  const span = spans.reduce((best, next) => (shared(next) > shared(best) ? next : best));
  const middle = (Math.max(from, span.from) + Math.min(to, span.to)) / 2;
  return width > span.to - span.from
    ? Math.max(Math.min(middle, right - width / 2), left + width / 2)
    : clamp(middle, span.from + width / 2, span.to - width / 2);
}

/** The clear length of a span, and in a line its number and size. */
export function clearSpan({ detail: { spans }, pen }: View, span: SpanOutline): Annotation {
  const length = measured(pen, span.from, span.to, 1, "clear ");
  if (spans.length === 1) return length;
  const name = `Span ${spans.indexOf(span) + 1}: ${span.beam.b} x ${span.D}`;
  const [x, half] = [middleOf(span), (widthOf(name) / 2 + GAP) * pen];
  return {
    from: Math.min(length.from, x - half),
    to: Math.max(length.to, x + half),
    height: length.height + LINE_HEIGHT * pen,
    draw: (top) => [...length.draw(top), text("heading", [x, top + (DIMENSION_HEIGHT + LINE_HEIGHT) * pen], name)],
  };
}

/** A run of links: its length, and under that its call-out, numbers and marks. */
export function linkZone(view: View, run: MarkedLinks): Annotation {
  const { pen } = view;
  const { from, to } = run[0].placed;
  const length = measured(pen, from, to, from + to > 2 * middleOf(spanAt(view.spans, from)) ? -1 : 1);
  const words = [linkCallout(run), ...run.map(({ placed, mark }) => `${placed.count} of ${markText(mark)}`)];
  const whole = `${words[0]}, ${words.slice(1).join(" + ")}`;
  const lines = (widthOf(whole) + GAP) * pen <= to - from ? [whole] : words;
  const width = (Math.max(...lines.map(widthOf)) + GAP) * pen;
  const x = placeOfLabel(view, from, to, width);
  return {
    from: Math.min(length.from, x - width / 2),
    to: Math.max(length.to, x + width / 2),
    height: length.height + lines.length * LINE_HEIGHT * pen,
    draw: (top) => [
      ...length.draw(top),
      ...lines.map((line, i) => text("label", [x, top + (DIMENSION_HEIGHT + (i + 1) * LINE_HEIGHT) * pen], line)),
    ],
  };
}
