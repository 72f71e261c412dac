// The strength of one section, from IS 456 alone. Units are N and mm.

export type Face = "top" | "bottom";

export interface Bar {
  face: Face;
  diameter: number;
  /** From its own face to its centre. */
  inset: number;
  /** The stresses that bond can give it here. Without them, it is fully developed. */
  bond?: { tension: number; compression: number };
}

export interface Links {
  legs: number;
  diameter: number;
  spacing: number;
}

export interface Concrete {
  b: number;
  D: number;
  cover: number;
  fck: number;
  fy: number;
  bf?: number;
  Df?: number;
}

export interface Section extends Concrete {
  bars: Bar[];
  links: Links;
}

// Jest is slow to look up a global, and the stress block asks very often.
const { max, min } = Math;

const ES = 200_000;
const AGGREGATE = 20;
export const areaOf = ({ diameter }: { diameter: number }) => (Math.PI * diameter ** 2) / 4;
export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Straight lines between the points, and level beyond them. */
function interpolate(xs: number[], ys: number[], x: number) {
  const i = xs.findIndex((each) => each > x);
  if (i <= 0) return ys.at(i)!;
  return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
}

export function readLinks(callOut: string): Links {
  const [, legs, diameter, spacing] = /^(\d+)L-[A-Z](\d+)@(\d+)$/.exec(callOut)!.map(Number);
  return { legs, diameter, spacing };
}

/** The diameter of each bar of "2-T20+1-T16", thickest first. */
export function readBars(callOut: string): number[] {
  return [...callOut.matchAll(/(\d+)-[A-Z](\d+)/g)]
    .flatMap(([, count, diameter]) => Array(Number(count)).fill(Number(diameter)))
    .sort((a, b) => b - a);
}

/** Fills each layer before the next, with the least gaps of 26.3.2. A "/" starts a new layer. */
export const placeBars = (callOut: string, face: Face, concrete: Concrete, links: Links) =>
  placeInOrder(callOut.split("/").map(readBars), face, concrete, links);

/** Places diameters in the order given. Each part starts a new layer. */
export function placeInOrder(parts: number[][], face: Face, { b, cover }: Concrete, links: Links): Bar[] {
  const room = b - 2 * (cover + links.diameter);
  const layers: number[][] = [];
  for (const part of parts) {
    layers.push([]);
    for (const diameter of part) {
      const layer = layers.at(-1)!;
      const gap = max(AGGREGATE + 5, diameter, ...layer);
      if (sum(layer) + diameter + layer.length * gap <= room) layer.push(diameter);
      else layers.push([diameter]);
    }
  }
  const gap = max(15, (2 * AGGREGATE) / 3, ...layers.flat());
  return layers.flatMap((layer, i) => {
    const seat = cover + links.diameter + sum(layers.slice(0, i).map((outer) => max(...outer) + gap));
    return layer.map((diameter) => ({ face, diameter, inset: seat + diameter / 2 }));
  });
}

/** Fig. 21. Compression is positive. */
function concreteStress(fck: number, strain: number) {
  const r = min(max(strain / 0.002, 0), 1);
  return ((0.67 * fck) / 1.5) * (2 * r - r * r);
}

/** Fig. 23B for mild steel and 23A for the rest. */
function steelCurve(fy: number) {
  const stresses = (fy === 250 ? [0, 1] : [0, 0.8, 0.85, 0.9, 0.95, 0.975, 1]).map((share) => share * 0.87 * fy);
  const inelastic = fy === 250 ? [0, 0] : [0, 0, 0.0001, 0.0003, 0.0007, 0.001, 0.002];
  const strains = stresses.map((stress, i) => stress / ES + inelastic[i]);
  return (strain: number) => Math.sign(strain) * interpolate(strains, stresses, Math.abs(strain));
}

/** The thrust, and its moment about mid-depth, with a strain of 0.0035 at the face opposite `stretched` (38.1). */
function resultants(section: Section, stretched: Face, xu: number) {
  const { b, D, fck, fy, bf = b, Df = 0, bars } = section;
  const strainAt = (depth: number) => 0.0035 * (1 - depth / xu);
  const steelStress = steelCurve(fy);
  const total = { thrust: 0, moment: 0 };
  const add = (force: number, depth: number) => {
    total.thrust += force;
    total.moment += force * (D / 2 - depth);
  };
  const addConcrete = (width: number, depth: number, strips = 50) => {
    for (let i = 0.5; i < strips; i++) {
      const y = (depth * i) / strips;
      add((concreteStress(fck, strainAt(y)) * width * depth) / strips, y);
    }
  };
  addConcrete(b, xu);
  if (stretched === "bottom" && bf > b) addConcrete(bf - b, min(xu, Df));
  for (const bar of bars) {
    const depth = bar.face === stretched ? D - bar.inset : bar.inset;
    const { tension = Infinity, compression = Infinity } = bar.bond ?? {};
    const stress = max(-tension, min(compression, steelStress(strainAt(depth))));
    add(areaOf(bar) * (stress - concreteStress(fck, strainAt(depth))), depth);
  }
  return total;
}

/** The greatest moment that stretches a face, beside an axial tension. It is negative where the other face must help. */
export function momentCapacity(section: Section, stretched: Face, tension = 0) {
  if (tension >= 0.87 * section.fy * sum(section.bars.map(areaOf))) return -Infinity;
  let [low, high] = [0, section.D];
  while (high - low > 1e-4) {
    const xu = (low + high) / 2;
    if (resultants(section, stretched, xu).thrust + tension > 0) high = xu;
    else low = xu;
  }
  return resultants(section, stretched, high).moment;
}

const TABLE_19_PT = [0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3];
const TABLE_19 = {
  20: [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82],
  25: [0.29, 0.36, 0.49, 0.57, 0.64, 0.7, 0.74, 0.78, 0.82, 0.85, 0.88, 0.9, 0.92],
  30: [0.29, 0.37, 0.5, 0.59, 0.66, 0.71, 0.76, 0.8, 0.84, 0.88, 0.91, 0.94, 0.96],
  35: [0.29, 0.37, 0.5, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.9, 0.93, 0.96, 0.99],
  40: [0.3, 0.38, 0.51, 0.6, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01],
};
const TABLE_20 = { 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4 };

const barsOn = ({ bars }: Section, face: Face) => bars.filter((bar) => bar.face === face);

export function effectiveDepth(section: Section, stretched: Face) {
  const steel = barsOn(section, stretched);
  return section.D - sum(steel.map((bar) => areaOf(bar) * bar.inset)) / sum(steel.map(areaOf));
}

/** 40.4(a), up to Table 20. */
export function linkCapacity({ b, fck, fy, links }: Section, d: number, byConcrete = 0) {
  const byLinks = (0.87 * min(fy, 415) * links.legs * areaOf(links) * d) / links.spacing;
  return min(byConcrete + byLinks, TABLE_20[fck] * b * d);
}

/** The standard has no rule for tension, so τc falls by that of ACI 318. */
export function shearCapacity(section: Section, stretched: Face, tension = 0) {
  const { b, D, fck } = section;
  const area = sum(barsOn(section, stretched).map(areaOf));
  if (area === 0) return 0;
  const d = effectiveDepth(section, stretched);
  const tauC = interpolate(TABLE_19_PT, TABLE_19[fck], (100 * area) / (b * d));
  return linkCapacity(section, d, tauC * max(0, 1 - tension / (3.45 * b * D)) * b * d);
}
