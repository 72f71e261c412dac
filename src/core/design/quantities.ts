import { sideSteel, type Beam } from "../model/member";
import { barArea, STEEL_DENSITY } from "../model/reinforcement";

/** Each end of a link is hooked by this many diameters. */
const HOOK = 10;

/** The web over the span, m³; null without Span and D. */
export function concreteVolume({ b, D, span }: Beam): number | null {
  return span === null || D === null ? null : (b * D * span) / 1e9;
}

/** Main bars, side bars and links over the span, kg, with no laps, anchorage or waste; null without Span and D. */
export function steelMass(beam: Beam): number | null {
  const { b, D, span } = beam;
  if (span === null || D === null) return null;
  const cover = beam.cover ?? 0;
  let volume = (sideSteel(beam)?.area ?? 0) * span;
  for (const { from, to, top, bottom, links } of beam.zones) {
    const length = span * (to - from);
    volume += ((top?.area ?? 0) + (bottom?.area ?? 0)) * length;
    if (!links) continue;
    const { legs, diameter, spacing } = links;
    const cutLength = 2 * (b - 2 * cover) + legs * (D - 2 * cover + HOOK * diameter);
    volume += (barArea(diameter) * cutLength * length) / spacing;
  }
  return volume * STEEL_DENSITY;
}
