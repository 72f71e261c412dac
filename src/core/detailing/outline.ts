import type { AnalysedBeam } from "../analysis/analysed-beam";
import { insetOf } from "../analysis/diagrams";
import { spanFromClear } from "../analysis/support";
import { sideBarsRequired } from "../checks/side-face";
import { InputError, inSpan } from "../errors";
import type { SpanOutline, SupportOutline } from "../model/detail";
import { faceDistance, requireDepth, sideSteel } from "../model/member";
import { facesOf } from "../model/support";
import type { Mm, Share } from "../model/units";

// Where the spans and supports of a line lie.

export interface PlacedSpan extends SpanOutline {
  analysed: AnalysedBeam;
  /** Where the shares 0 and 1 of its forces and zones lie. */
  ends: readonly [Mm, Mm];
}

export function placeOfShare({ ends }: PlacedSpan, u: Share): Mm {
  return ends[0] + u * (ends[1] - ends[0]);
}

export function shareOfPlace({ ends }: PlacedSpan, x: Mm): Share {
  return (x - ends[0]) / (ends[1] - ends[0]);
}

/** A clear span says nothing of the supports if it gave the span, or came from the widths that are known. */
function widthOf({ given: beam, loading }: AnalysedBeam, end: number): Mm {
  const faces = facesOf(beam.supports);
  const derived = faces.some(Boolean) || (beam.clearSpan !== null && beam.span === spanFromClear(beam, beam.clearSpan));
  const width =
    2 * (faces[end] ?? 0) || (beam.supportWidth ?? (derived ? 0 : 2 * (faceDistance(beam, loading.support) ?? 0)));
  if (width > 0) return width;
  throw new InputError("Support width is missing: bar lengths need it, as a column or as the option support_width=.");
}

/** Which end has no support: 0 for the left, 1 for the right, or null. */
function tipOf({ beam, loading }: AnalysedBeam, index: number, spans: number): number | null {
  if (loading.support !== "cantilever") return null;
  if (beam.support === null)
    throw new InputError("Support is missing: the moments look like a cantilever's, and bar lengths need to know.");
  if (spans > 1) return index === 0 ? 0 : 1;
  return loading.zones[loading.zones.length - 1].hogging > loading.zones[0].hogging ? 0 : 1;
}

function requireBars({ beam, zones }: AnalysedBeam): void {
  for (const { zone } of zones) {
    const place = zone.name && ` in the ${zone.name} zone`;
    const lacking = !zone.bottom ? "Bottom" : !zone.top ? "Top" : !zone.links ? "Stirrups" : "";
    if (lacking) throw new InputError(`${lacking} is missing${place}: a bending schedule needs all the bars.`);
    if ([zone.top, zone.bottom, beam.side].some((steel) => steel !== "none" && steel && steel.count < 2))
      throw new InputError(`A bending schedule needs two bars or more called out at each face${place}, as 3-T16.`);
  }
}

/** A check may pass with a remark that steel is not given. Bars cannot be cut without it. */
function requireWebSteel({ beam, zones, deep }: AnalysedBeam): void {
  if (!sideSteel(beam) && (deep || sideBarsRequired(beam, zones)))
    throw new InputError(
      `Side is missing: this web needs side bars (${deep ? "29.3.4" : "26.5.1.3"}), such as 2-T12 EF.`,
    );
  if (zones.some(({ zone }) => zone.links?.legs === 1))
    throw new InputError("Stirrups has one leg: a bending schedule needs closed links, such as 2L-T8@150.");
}

/** From the centre of a support, or a tip, to the next. Each span brings its own half of a support between two. */
export function outlineOf(line: readonly AnalysedBeam[]): PlacedSpan[] {
  let [start, previous]: [Mm | null, SupportOutline | null] = [null, null];
  const spanOf = (analysed: AnalysedBeam, index: number): PlacedSpan => {
    const { beam } = analysed;
    const { span, cover } = beam;
    if (span === null) throw new InputError("Span is missing: bar lengths need it.");
    if (cover === null) throw new InputError("cover is missing: bar lengths need it.");
    if (beam.fy !== line[0].beam.fy) throw new InputError("fy changes along the line: its bars need one grade.");
    if (cover !== line[0].beam.cover)
      throw new InputError(
        "cover changes along the line: its top bars run straight, so give every span the greatest cover.",
      );
    const D = requireDepth(beam, "a bending schedule");
    requireBars(analysed);
    requireWebSteel(analysed);
    const tip = tipOf(analysed, index, line.length);
    const [left, right] = [0, 1].map((end) => (end === tip ? 0 : widthOf(analysed, end) / 2));
    if (left + right >= span) throw new InputError("Its supports are wider than its span: check offsets= and Span.");
    const length =
      beam.clearSpan === null || facesOf(beam.supports).some(Boolean) ? span : beam.clearSpan + left + right;
    const from = start ?? (tip === 0 ? -length : 0);
    const to = from + length;
    const supportAt = (centre: Mm, half: Mm): SupportOutline => ({ centre, from: centre - half, to: centre + half });
    if (previous) previous.to = from + left;
    const supports = [
      tip === 0 ? null : (previous ?? supportAt(from, left)),
      tip === 1 ? null : supportAt(to, right),
    ] as const;
    [start, previous] = [to, supports[1]];

    const origin = tip === 0 ? from : tip === 1 ? to - span : (from + to - span) / 2;
    const inset = insetOf(beam);
    const ends = [origin + inset[0], origin + span - inset[1]] as const;
    return { analysed, beam, D, cover, from: from + left, to: to - right, supports, ends };
  };
  return line.map((span, index) => inSpan(index, () => spanOf(span, index)));
}
