import { sum } from "../numeric";
import type { Layout } from "../section/layout";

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

export function barArea(diameter: number): number {
  return (Math.PI / 4) * diameter * diameter;
}

export function linkArea(links: Links): number {
  return links.legs * barArea(links.diameter);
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
