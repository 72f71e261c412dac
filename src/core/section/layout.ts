import { memoize } from "../memo";
import { barArea, layerText, type Steel } from "../model/reinforcement";
import { sum } from "../numeric";
import { minHorizontalGap, minVerticalGap } from "../standards/is456/26.3-bar-spacing";

/** Bars placed between the links. Distances are in mm from the inside of the link. */
export interface BarLayout {
  /** The clear width between the links. */
  readonly width: number;
  readonly layers: readonly (readonly number[])[];
  /** Where each layer begins. */
  readonly levels: readonly number[];
  readonly centroid: number;
  readonly height: number;
  /** Clear gap between the bars of the outer layer; 0 for a lone bar. */
  readonly outerGap: number;
  /** The width that the fullest layer needs at the least gap of 26.3.2. */
  readonly widthNeeded: number;
}

function widthOf(layer: readonly number[], aggregate: number): number {
  return sum(layer) + (layer.length - 1) * minHorizontalGap(layer[0], aggregate);
}

/** Fills each layer before the next. A layer always takes two bars, so that a narrow web fails the check of spacing. */
function fillLayers(bars: readonly number[], width: number, aggregate: number): number[][] {
  const layers: number[][] = [[]];
  let used = 0;
  for (const bar of bars) {
    const layer = layers[layers.length - 1];
    const next = layer.length === 0 ? bar : used + minHorizontalGap(layer[0], aggregate) + bar;
    const fits = layer.length < 2 || next <= width + 1e-9;
    if (fits) layer.push(bar);
    else layers.push([bar]);
    used = fits ? next : bar;
  }
  return layers;
}

/** As `arrange`, for bars that are seldom met again. */
export function place(steel: Steel, width: number, aggregate: number): BarLayout {
  const layers = steel.stack.length > 1 ? steel.stack : fillLayers(steel.stack[0], width, aggregate);
  const gap = minVerticalGap(steel.largest, aggregate);
  const levels = layers.map((_, i) => sum(layers.slice(0, i).map((layer) => layer[0] + gap)));
  const moment = sum(layers.map((layer, i) => sum(layer.map((bar) => barArea(bar) * (levels[i] + bar / 2)))));
  const outer = layers[0];
  return {
    width,
    layers,
    levels,
    centroid: moment / steel.area,
    height: levels[layers.length - 1] + layers[layers.length - 1][0],
    outerGap: outer.length > 1 ? (width - sum(outer)) / (outer.length - 1) : 0,
    widthNeeded: Math.max(...layers.map((layer) => widthOf(layer, aggregate))),
  };
}

/** Many rows have the same bars in the same width. */
const layouts = memoize(
  (aggregate: number) => memoize((steel: Steel) => memoize((width: number) => place(steel, width, aggregate), 500)),
  20,
);

/** 26.3.2: the bars in layers across the clear width between links. Layers that were called out are kept. */
export function arrange(steel: Steel, width: number, aggregate: number): BarLayout {
  return layouts(aggregate)(steel)(width);
}

export function layersText({ layers }: BarLayout): string {
  return layers.map(layerText).join(", then ");
}
