import { memoize } from "../memo";
import { sum } from "../numeric";
import type { Mm } from "./units";

/** The steel at one face: bars, or an area alone, which has no diameters. */
export interface Steel {
  /** mm². */
  readonly area: number;
  /** The diameter of each bar, largest first, in the layers that were called out, from the face inwards. */
  readonly stack: readonly (readonly number[])[];
  readonly count: number;
  readonly largest: number;
  readonly smallest: number;
}

/** The bar of a link, whatever its spacing. */
export interface LinkBar {
  readonly legs: number;
  readonly diameter: Mm;
}

export interface Links extends LinkBar {
  readonly spacing: Mm;
}

/** IS 1786: kg for each mm³. */
export const STEEL_DENSITY = 7.85e-6;

export function barArea(diameter: number): number {
  return (Math.PI / 4) * diameter * diameter;
}

export function linkArea(links: LinkBar): number {
  return links.legs * barArea(links.diameter);
}

export function steelOfArea(area: number): Steel {
  return { area, stack: [], count: 0, largest: 0, smallest: 0 };
}

export function steelOfBars(layers: readonly (readonly number[])[]): Steel {
  const stack = layers.map((layer) => [...layer].sort((a, b) => b - a));
  const bars = stack.flat();
  return {
    area: sum(bars.map(barArea)),
    stack,
    count: bars.length,
    largest: Math.max(...bars),
    smallest: Math.min(...bars),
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
  return steel.count === 0 ? `${Math.round(steel.area)} mm²` : callOutOf(steel);
}

/** One set of bars serves many rows. */
const callOutOf = memoize((steel: Steel) => steel.stack.map(layerText).join(" / "));

export function layerText(bars: readonly number[]): string {
  return [...new Set(bars)].map((size) => `${bars.filter((bar) => bar === size).length}-T${size}`).join("+");
}

export function linksText(links: Links): string {
  return `${links.legs}L-T${links.diameter}@${Math.floor(links.spacing * 10 + 1e-6) / 10}`;
}

/** Of so much bar, to the gram. */
export function kilograms(diameter: Mm, length: Mm): number {
  return Math.round(barArea(diameter) * length * STEEL_DENSITY * 1000) / 1000;
}
