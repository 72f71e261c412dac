import type { AnalysedBeam } from "../../core/analysis/analysed-beam";
import { sideSteel } from "../../core/model/member";
import { barsText, linksText } from "../../core/model/reinforcement";
import type { Share } from "../../core/model/units";
import type { FaceName, Zone, ZoneExtent } from "../../core/model/zone";
import { clamp } from "../../core/numeric";
import { dimension, DRAWING_WIDTH, line, LINE_HEIGHT, polygon, rectangle, text, type Shape } from "./shapes";

// The span from the side. Its length is to scale, and its depth is not.

/** A strip across the elevation, and the ordinate where it ends. */
export interface Band {
  shapes: Shape[];
  bottom: number;
}

const MARGIN = 12;
const DEPTH = 38;
/** From a face to its outer bars, and from one layer to the next. */
const BAR_INSET = 5;
const LAYER_PITCH = 3.5;
const SUPPORT = { width: 12, height: 7 };
/** Links closer than this would print as one block. */
const CLOSEST_LINKS = 2.5;
/** For spacing the links where no span is given, mm. */
const DRAWN_SPAN = 5000;
const CHARACTER_WIDTH = 6;

export function xAt(u: Share): number {
  return MARGIN + u * (DRAWING_WIDTH - 2 * MARGIN);
}

export function middleOf({ from, to }: ZoneExtent): number {
  return xAt((from + to) / 2);
}

/** A call-out in lines that fit the zone, broken before a `+` or a `/`. */
function calloutLines(zone: Zone, face: FaceName): string[] {
  const steel = zone[face];
  const most = (xAt(zone.to) - xAt(zone.from)) / CHARACTER_WIDTH;
  const lines: string[] = [];
  for (const part of steel ? barsText(steel).split(/(?=\+| \/)/) : []) {
    if (lines.length > 0 && lines[lines.length - 1].length + part.length <= most) lines[lines.length - 1] += part;
    else lines.push(part.trim());
  }
  return lines;
}

function callouts(zones: readonly Zone[], face: FaceName, top: number): Band {
  const all = zones.map((zone) => calloutLines(zone, face));
  const rows = Math.max(...all.map((lines) => lines.length));
  const shapes = all.flatMap((lines, i) => {
    const skipped = face === "top" ? rows - lines.length : 0;
    return lines.map((words, n) => text("label", [middleOf(zones[i]), top + (skipped + n + 1) * LINE_HEIGHT], words));
  });
  return { shapes, bottom: top + rows * LINE_HEIGHT };
}

/** The ends that a cantilever may be fixed at: the one that hogs more, or both where the input does not tell. */
export function rootsOf({ loading: { zones } }: AnalysedBeam): Share[] {
  const [left, right] = [zones[0].hogging, zones[zones.length - 1].hogging];
  if (zones.length > 1 && left === right && left > 0) return [0, 1];
  return [right > left ? 1 : 0];
}

function supports(analysed: AnalysedBeam, top: number): Shape[] {
  const { support, restrained } = analysed.loading;
  const { width, height } = SUPPORT;
  const bottom = top + DEPTH;
  const wall = (u: Share): Shape =>
    rectangle("support", [xAt(u), top - height], [xAt(u) + (u === 0 ? -height : height), bottom + height]);
  const knifeEdge = (u: Share): Shape =>
    polygon("support", [
      [xAt(u), bottom],
      [xAt(u) + width / 2, bottom + height],
      [xAt(u) - width / 2, bottom + height],
    ]);
  if (support === "cantilever") return [wall(rootsOf(analysed)[0])];
  return [0, 1].map(restrained ? wall : knifeEdge);
}

function steelIn({ beam, zone, top: upper, bottom: lower }: AnalysedBeam["zones"][number], top: number): Shape[] {
  const [left, right] = [xAt(zone.from), xAt(zone.to)];
  const bottom = top + DEPTH;
  const pitch = ((zone.links?.spacing ?? Infinity) * (xAt(1) - xAt(0))) / (beam.span ?? DRAWN_SPAN);
  const count = zone.links ? clamp(Math.round((right - left) / pitch), 1, (right - left) / CLOSEST_LINKS) : 0;
  const links = Array.from({ length: Math.floor(count) }, (_, i) => {
    const x = left + ((i + 0.5) * (right - left)) / Math.floor(count);
    return line("link", [x, top + BAR_INSET - 2], [x, bottom - BAR_INSET + 2]);
  });
  const bars = [upper, lower].flatMap((face) => {
    const layers = face ? clamp((face.layout?.layers ?? face.steel.stack).length, 1, 3) : 0;
    return Array.from({ length: layers }, (_, i) => {
      const inset = BAR_INSET + i * LAYER_PITCH;
      const y = face === upper ? top + inset : bottom - inset;
      return line("bars", [left + 1, y], [right - 1, y]);
    });
  });
  return [...links, ...bars];
}

function concrete(analysed: AnalysedBeam, top: number): Shape[] {
  const { flange, D } = analysed.beam;
  const overhang = analysed.loading.support === "cantilever" || analysed.loading.restrained ? 0 : SUPPORT.width / 2;
  const [left, right] = [xAt(0) - overhang, xAt(1) + overhang];
  const level = (layer: "limit" | "edge", share: Share): Shape =>
    line(layer, [left, top + share * DEPTH], [right, top + share * DEPTH]);
  return [
    rectangle("concrete", [left, top], [right, top + DEPTH]),
    ...(flange && D ? [level("limit", flange.Df / D)] : []),
    ...(sideSteel(analysed.beam) ? [level("edge", 0.5)] : []),
  ];
}

/** The beam on its supports, with each zone's bars and links called out, and its length. */
export function spanBand(analysed: AnalysedBeam, top: number): Band {
  const { zones, span } = analysed.beam;
  const above = callouts(zones, "top", top);
  const upperFace = above.bottom + SUPPORT.height + 2;
  const below = callouts(zones, "bottom", upperFace + DEPTH + SUPPORT.height - 1);
  const linked = zones.some(({ links }) => links);
  const labelled = below.bottom + (linked ? LINE_HEIGHT : 0);
  const lengthOf = ({ name, from, to }: ZoneExtent): string =>
    [name || "span", span === null ? "" : Math.round(span * (to - from))].join(" ").trim();
  return {
    shapes: [
      ...concrete(analysed, upperFace),
      ...supports(analysed, upperFace),
      ...analysed.zones.flatMap((at) => steelIn(at, upperFace)),
      ...zones.slice(1).map(({ from }) => line("zone", [xAt(from), top + 2], [xAt(from), labelled + 6])),
      ...above.shapes,
      ...below.shapes,
      ...(linked ? zones : []).map((zone) =>
        text("label", [middleOf(zone), labelled], zone.links ? linksText(zone.links) : "no links"),
      ),
      ...zones.map((zone) =>
        dimension([xAt(zone.from), labelled + 4], [xAt(zone.to), labelled + 4], LINE_HEIGHT, lengthOf(zone)),
      ),
    ],
    bottom: labelled + LINE_HEIGHT + 8,
  };
}
