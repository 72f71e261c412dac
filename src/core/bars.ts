import { minHorizontalGap, minVerticalGap } from "./is456/detailing";

/** The steel at one face: bars, or an area alone, which has no diameters. */
export interface Steel {
  /** mm². */
  readonly area: number;
  /** The diameter of each bar, largest first, in the layers that were called out, from the face inwards. */
  readonly stack: readonly (readonly number[])[];
  readonly count: number;
  readonly largest: number;
  readonly smallest: number;
  /** Arrangements already worked out, as one call-out serves many rows. */
  readonly layouts: Map<number, Layout>;
}

export interface Links {
  readonly legs: number;
  readonly diameter: number;
  /** mm; 0 while it is still to be found. */
  readonly spacing: number;
}

/** Bars placed between the links. Distances are in mm from the inside of the link. */
export interface Layout {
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

export function barArea(diameter: number): number {
  return (Math.PI / 4) * diameter * diameter;
}

export function linkArea(links: Links): number {
  return links.legs * barArea(links.diameter);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function steelOfArea(area: number): Steel {
  return { area, stack: [], count: 0, largest: 0, smallest: 0, layouts: NO_LAYOUTS };
}
const NO_LAYOUTS = new Map<number, Layout>();

export function steelOfBars(layers: readonly (readonly number[])[]): Steel {
  const stack = layers.map((layer) => [...layer].sort((a, b) => b - a));
  const bars = stack.flat();
  return {
    area: sum(bars.map(barArea)),
    stack,
    count: bars.length,
    largest: Math.max(...bars),
    smallest: Math.min(...bars),
    layouts: new Map(),
  };
}

/** Both together: `extra` joins the innermost layer, or with `newLayer` lies inside it. */
export function addSteel(steel: Steel, extra: Steel, newLayer: boolean): Steel {
  if (steel.count === 0 || extra.count === 0) return steelOfArea(steel.area + extra.area);
  if (newLayer) return steelOfBars([...steel.stack, ...extra.stack]);
  const joined = [...steel.stack[steel.stack.length - 1], ...extra.stack[0]];
  return steelOfBars([...steel.stack.slice(0, -1), joined, ...extra.stack.slice(1)]);
}

/** The form that Excel cannot take for a date: `4-T20+2-T16`, with ` / ` between layers. */
export function barsText(steel: Steel): string {
  if (steel.count === 0) return `${Math.round(steel.area)} mm²`;
  return steel.stack.map(layerText).join(" / ");
}

export function layerText(bars: readonly number[]): string {
  return [...new Set(bars)].map((size) => `${bars.filter((bar) => bar === size).length}-T${size}`).join("+");
}

export function linksText(links: Links): string {
  return `${links.legs}L-T${links.diameter}@${Math.floor(links.spacing * 10 + 1e-6) / 10}`;
}

function widthOf(layer: readonly number[], aggregate: number): number {
  return sum(layer) + (layer.length - 1) * minHorizontalGap(layer[0], aggregate);
}

/** Fills each layer before the next. Two bars always go in, so a web too narrow for them shows as one. */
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

function place(steel: Steel, width: number, aggregate: number): Layout {
  const layers = steel.stack.length > 1 ? steel.stack : fillLayers(steel.stack[0], width, aggregate);
  const gap = minVerticalGap(steel.largest, aggregate);
  const levels = layers.map((_, i) => sum(layers.slice(0, i).map((layer) => layer[0] + gap)));
  const moment = sum(layers.map((layer, i) => sum(layer.map((bar) => barArea(bar) * (levels[i] + bar / 2)))));
  const outer = layers[0];
  return {
    layers,
    levels,
    centroid: moment / steel.area,
    height: levels[layers.length - 1] + layers[layers.length - 1][0],
    outerGap: outer.length > 1 ? (width - sum(outer)) / (outer.length - 1) : 0,
    widthNeeded: Math.max(...layers.map((layer) => widthOf(layer, aggregate))),
  };
}

/** 26.3.2: the bars in layers across the clear width between links. Layers that were called out are kept. */
export function arrange(steel: Steel, width: number, aggregate: number): Layout {
  const key = Math.round(width * 100) * 128 + aggregate;
  let layout = steel.layouts.get(key);
  if (!layout) {
    if (steel.layouts.size > 500) steel.layouts.clear();
    steel.layouts.set(key, (layout = place(steel, width, aggregate)));
  }
  return layout;
}
