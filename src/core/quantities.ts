import type { BeamState } from "./checks/state";
import { barArea } from "./model/reinforcement";

/** IS 1786: kg for each mm³. */
const STEEL_DENSITY = 7.85e-6;
/** Each end of a link is hooked by this many diameters. */
const HOOK = 10;

/** The web over the span, m³; null without Span and D. */
export function concreteVolume({ beam }: BeamState): number | null {
  return beam.span && beam.D ? (beam.b * beam.D * beam.span) / 1e9 : null;
}

/** Main bars, side bars and links over the span, kg, with no laps, anchorage or waste; null without Span and D. */
export function steelMass({ beam, zones }: BeamState): number | null {
  if (!beam.span || !beam.D) return null;
  let volume = (beam.side?.area ?? 0) * beam.span;
  for (const { zone } of zones) {
    const length = beam.span * (zone.name === "" ? 1 : zone.name === "mid" ? 0.5 : 0.25);
    volume += ((zone.top?.area ?? 0) + (zone.bottom?.area ?? 0)) * length;
    if (!zone.links) continue;
    const { legs, diameter, spacing } = zone.links;
    const cutLength = 2 * (beam.b - 2 * beam.cover) + legs * (beam.D - 2 * beam.cover + HOOK * diameter);
    volume += (barArea(diameter) * cutLength * length) / spacing;
  }
  return volume * STEEL_DENSITY;
}
