import { leastDepth, sideSteel, type Beam } from "../model/member";
import { barsText, linkArea, linksText } from "../model/reinforcement";
import type { Mm2 } from "../model/units";
import { THREE_ZONES, type Zone } from "../model/zone";
import { sum } from "../numeric";
import { figure } from "../trace";

// A beam's bars and links, in the forms in which beams are compared.

/** Left, mid and right. A beam of one zone has it in all three. */
export function threeZones({ zones }: Beam): Zone[] {
  return THREE_ZONES.map((_, i) => zones[i] ?? zones[0]);
}

export function sizeOf(beam: Beam): string {
  return `${figure(beam.b)}x${figure(leastDepth(beam))}`;
}

/** The same for beams of one size with the same bars and links. */
export function arrangementOf(beam: Beam): string {
  const side = sideSteel(beam);
  const zones = threeZones(beam).map(({ top, bottom, links }) => [
    top && barsText(top),
    bottom && barsText(bottom),
    links && linksText(links),
  ]);
  return [sizeOf(beam), zones, side && barsText(side)].join();
}

/** Each face and the links of each zone, and the side bars, as areas over the whole span. */
export function steelParts(beam: Beam): Mm2[] {
  const legLength = beam.b + leastDepth(beam);
  const parts = threeZones(beam).flatMap(({ top, bottom, links }, i) => {
    const share = THREE_ZONES[i].to - THREE_ZONES[i].from;
    const inLinks = links ? (linkArea(links) * legLength) / links.spacing : 0;
    return [share * (top?.area ?? 0), share * (bottom?.area ?? 0), share * inLinks];
  });
  return [sideSteel(beam)?.area ?? 0, ...parts];
}

export function steelPerMetre(beam: Beam): Mm2 {
  return sum(steelParts(beam));
}

/** The top and bottom bars, as an area over the whole span. */
export function mainSteel({ zones }: Beam): Mm2 {
  return sum(zones.map(({ from, to, top, bottom }) => ((top?.area ?? 0) + (bottom?.area ?? 0)) * (to - from)));
}
