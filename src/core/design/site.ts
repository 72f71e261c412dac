import type { Verdict } from "../checks/check-beam";
import type { Beam } from "../model/member";
import { steelOfBars, type Links, type Steel } from "../model/reinforcement";
import type { Mm, Mm2 } from "../model/units";
import { zoneOf } from "../model/zone";
import { sum } from "../numeric";
import type { Face } from "../section/geometry";
import { place } from "../section/layout";
import type { BarChoice } from "./space";

// prefer=site: what a detailer would draw. Effort on site is priced as an area of steel.

const COST_OF_BAR: Mm2 = 140;
const COST_OF_MIXING: Mm2 = 70;
/** Each further layer adds this share. */
const COST_OF_LAYER = 0.25;
/** The clear gap that a needle vibrator needs between the top bars. */
const VIBRATOR_GAP: Mm = 50;
/** Top bars that are this much closer cost double. */
const FAR_TOO_CLOSE: Mm = 15;
const MOST_SMALLER_BARS = 3;
/** Two sizes are mixed only if they are at least as close as 12 is to 16. */
const LEAST_SIZE_RATIO = 0.75;

const ROUND_SPACINGS: Mm[] = [300, 250, 200, 150, 125, 100];
/** The links at the two ends are made equal where one spacing is at most this many times the other. */
const LITTLE_DIFFERENCE = 1.34;

export function siteCost({ steel, layout }: BarChoice): Mm2 {
  const mixing = steel.smallest < steel.largest ? COST_OF_MIXING : 0;
  return (steel.area + COST_OF_BAR * steel.count + mixing) * (1 + COST_OF_LAYER * (layout.layers.length - 1));
}

/** What the cost of top bars is multiplied by: little for a gap that is nearly enough, and then steeply more. */
export function crowding({ layout }: BarChoice): number {
  return 1 + (Math.max(0, VIBRATOR_GAP - layout.outerGap) / FAR_TOO_CLOSE) ** 2;
}

/** The cost of a design's main bars over its span; without prefer=site, their volume. */
export function costOfBars({ analysed: { beam, zones } }: Verdict): number {
  const costOf = (face: Face | null): Mm2 =>
    beam.options.preferSite ? siteCost(face as BarChoice) : (face as Face).steel.area;
  return (
    (beam.span ?? 1) * sum(zones.map(({ zone, top, bottom }) => (zone.to - zone.from) * (costOf(top) + costOf(bottom))))
  );
}

/** One size or two neighbours, in layers that are called out. A second layer begins only when the first is well filled. */
export function siteChoices(
  corner: Mm,
  sizes: readonly Mm[],
  width: Mm,
  aggregate: Mm,
  mostLayers: number,
): BarChoice[] {
  const smaller = sizes.findLast((size) => size < corner && size >= LEAST_SIZE_RATIO * corner);
  const choices: BarChoice[] = [];
  const choiceOf = (...layers: Mm[][]): BarChoice => {
    const steel = steelOfBars(layers);
    return { steel, layout: place(steel, width, aggregate) };
  };
  const row = (count: number, size = 0): Mm[] => Array<Mm>(count).fill(size);
  const fits = (layer: Mm[]): boolean => {
    const { layout } = choiceOf(layer);
    return layout.layers.length === 1 && layout.widthNeeded <= width;
  };
  for (let count = 2; fits(row(count, corner)); count++)
    for (let n = 0; n <= (smaller ? MOST_SMALLER_BARS : 0); n++) {
      const outer = [...row(count, corner), ...row(n, smaller)];
      if ((count * n) % 2 === 1 || !fits(outer)) continue;
      const single = choiceOf(outer);
      choices.push(single);
      const hasRoom = single.layout.outerGap * (outer.length - 1) - corner >= VIBRATOR_GAP * outer.length;
      if (hasRoom || (n > 0 && count > 2)) continue;
      for (let full = [outer]; full.length < mostLayers; full = [...full, outer])
        for (const size of smaller ? [corner, smaller] : [corner])
          for (let last = 2; last <= (size === corner ? count : outer.length); last++)
            choices.push(choiceOf(...full, row(last, size)));
    }
  return choices.sort((a, b) => siteCost(a) - siteCost(b));
}

/** Whether the heavier is the lighter with extra bars, so that the lighter runs through both. */
export function areNested(a: BarChoice, b: BarChoice): boolean {
  if (a.steel.area > b.steel.area) return areNested(b, a);
  const count = (layer: readonly Mm[] = [], size: Mm): number => layer.filter((bar) => bar === size).length;
  return a.layout.layers.every((layer, i) =>
    layer.every((size) => count(layer, size) <= count(b.layout.layers[i], size)),
  );
}

/** The beam with its links at round spacings, none wider than it was. */
export function withRoundLinks(beam: Beam): Beam {
  const links = beam.zones.map(
    ({ links }): Links | null =>
      links && { ...links, spacing: ROUND_SPACINGS.find((spacing) => spacing <= links.spacing) ?? links.spacing },
  );
  const [left, , right] = links;
  if (left && right && left.legs === right.legs) {
    const [close, wide] = left.spacing < right.spacing ? [left, right] : [right, left];
    if (wide.spacing <= LITTLE_DIFFERENCE * close.spacing) links[0] = links[2] = close;
  }
  return { ...beam, zones: beam.zones.map((zone, i) => zoneOf(zone, zone.top, zone.bottom, links[i])) };
}

/** The beam that was checked, with the layers that its bars fell into called out. */
export function withLayersShown({ analysed: { given, zones } }: Verdict): Beam {
  const shown = (face: Face | null): Steel | null => (face?.layout ? steelOfBars(face.layout.layers) : null);
  return { ...given, zones: zones.map(({ zone, top, bottom }) => zoneOf(zone, shown(top), shown(bottom), zone.links)) };
}
