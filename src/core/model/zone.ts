import type { Links, Steel } from "./reinforcement";
import type { Share } from "./units";

/** A length of a span, as shares of it from the left. */
export interface ZoneExtent {
  readonly name: ZoneName;
  readonly from: Share;
  readonly to: Share;
}

export const ZONE_NAMES = ["left", "mid", "right"] as const;
/** A beam of one zone leaves it unnamed. */
export type ZoneName = (typeof ZONE_NAMES)[number] | "";

export const WHOLE_SPAN: readonly ZoneExtent[] = [{ name: "", from: 0, to: 1 }];
/** The outer quarters of a span and its middle half. */
export const THREE_ZONES: readonly ZoneExtent[] = [
  { name: "left", from: 0, to: 0.25 },
  { name: "mid", from: 0.25, to: 0.75 },
  { name: "right", from: 0.75, to: 1 },
];

export type FaceName = "top" | "bottom";

/** The bars and links along a stretch. They count as fully effective within it. */
export interface Zone extends ZoneExtent {
  readonly top: Steel | null;
  readonly bottom: Steel | null;
  readonly links: Links | null;
}

export function zoneOf(
  { name, from, to }: ZoneExtent,
  top: Steel | null,
  bottom: Steel | null,
  links: Links | null,
): Zone {
  return { name, from, to, top, bottom, links };
}

function isSame(a: Steel | null, b: Steel | null): boolean {
  return a === b || (a?.area === b?.area && a?.stack.join("/") === b?.stack.join("/"));
}

export function hasSameSteel(a: Zone, b: Zone): boolean {
  return (
    a.links?.spacing === b.links?.spacing &&
    a.links?.diameter === b.links?.diameter &&
    a.links?.legs === b.links?.legs &&
    isSame(a.top, b.top) &&
    isSame(a.bottom, b.bottom)
  );
}

export function isEndZone({ name }: ZoneExtent): boolean {
  return name === "left" || name === "right";
}

/** Joining these afresh slows a check of three zones by about an eighth. */
const PLACES = {
  left: ["left, sagging", "left, hogging"],
  mid: ["mid, sagging", "mid, hogging"],
  right: ["right, sagging", "right, hogging"],
};

/** Names a zone and a sense of bending. A beam of one zone that bends one way needs no name. */
export function placeOf(zone: ZoneName, hogging: boolean, bothSenses: boolean): string {
  if (zone !== "") return PLACES[zone][hogging ? 1 : 0];
  return bothSenses ? (hogging ? "hogging" : "sagging") : "";
}

/** These lengths with the bars and links of those zones. A lone zone serves them all. */
export function withBarsOf(extents: readonly ZoneExtent[], zones: readonly Zone[]): Zone[] {
  return extents.map((extent, i) => {
    const { top, bottom, links } = zones[i] ?? zones[0];
    return zoneOf(extent, top, bottom, links);
  });
}
