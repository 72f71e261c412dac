import { InputError } from "../errors";
import { steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { nominalLink, type Options } from "../options";
import { clearWidth } from "../section/geometry";
import { arrange, layersText } from "../section/layout";
import { firstIndexWhere } from "../sequences";
import { maxGap } from "../standards/is456/26.3-bar-spacing";
import { figure, type Trace } from "../trace";
import { siteChoices, siteCost } from "./site";
import type { BarChoice, Catalogue } from "./space";

export const USUAL_SIZES = [12, 16, 20, 25, 32];
const MOST_BARS = 120;
const MOST_SMALLER_BARS = 8;

function isSymmetric(layer: readonly number[]): boolean {
  const large = layer.filter((bar) => bar === layer[0]).length;
  return layer.length >= 2 && (large % 2 === 0 || (layer.length - large) % 2 === 0);
}

/** Small bars are not piled up where larger ones would do. */
function mostLayers(corner: number, sizes: readonly number[]): number {
  const larger = sizes.filter((size) => size > corner).length;
  return larger === 0 ? 4 : corner >= 20 ? 3 : corner >= 16 ? 2 : 1;
}

function choicesWithCorner(corner: number, sizes: readonly number[], width: number, aggregate: number): BarChoice[] {
  const choices: BarChoice[] = [];
  const add = (count: number, smallerCount: number, smaller: number): boolean => {
    const steel = steelOfBars([[...Array<Mm>(count).fill(corner), ...Array<Mm>(smallerCount).fill(smaller)]]);
    const layout = arrange(steel, width, aggregate);
    if (layout.widthNeeded > width + 1e-9 || layout.layers.length > mostLayers(corner, sizes)) return false;
    if (layout.layers.every(isSymmetric)) choices.push({ steel, layout });
    return true;
  };
  const partners = sizes.filter((size) => size < corner).slice(-2);
  for (let count = 2; count <= MOST_BARS && add(count, 0, 0); count++) {
    for (const smaller of partners) {
      for (let n = 1; n <= Math.min(MOST_SMALLER_BARS, 2 * count) && add(count, n, smaller); n++);
    }
  }
  return choices.sort(byArea);
}

function byArea(a: BarChoice, b: BarChoice): number {
  const difference = a.steel.area - b.steel.area;
  return Math.abs(difference) > 1e-6 ? difference : a.steel.count - b.steel.count;
}

function build(sizes: readonly Mm[], aggregate: Mm, width: Mm, site: boolean): Catalogue {
  const byCorner = sizes.map((corner) =>
    site
      ? siteChoices(corner, sizes, width, aggregate, Math.min(3, mostLayers(corner, sizes)))
      : choicesWithCorner(corner, sizes, width, aggregate),
  );
  return { all: byCorner.flat().sort(site ? (a, b) => siteCost(a) - siteCost(b) : byArea), byCorner };
}

/** A catalogue takes far longer to build than a design, and a schedule has few widths. */
const catalogues = new Map<string, Catalogue>();
const MOST_CATALOGUES = 1000;

/** Symmetric sets of one or two sizes that fit between the links. Unless asked for, no bar is thicker than the cover (26.4.1). */
export function catalogue(width: Mm, cover: Mm, o: Options, site = false): Catalogue {
  const sizes = o.barSizes ?? sizesWithin(USUAL_SIZES, cover);
  const key = `${site} ${width} ${o.aggregate} ${sizes.join()}`;
  let choices = catalogues.get(key);
  if (!choices) {
    if (catalogues.size >= MOST_CATALOGUES) catalogues.clear();
    catalogues.set(key, (choices = build(sizes, o.aggregate, width, site)));
  }
  return choices;
}

/** The sizes that are no thicker than the cover. The smallest is always allowed. */
export function sizesWithin(sizes: readonly Mm[], cover: Mm): Mm[] {
  return sizes.filter((size, i) => i === 0 || size <= cover);
}

/** The index of the first choice with at least this area. */
export function firstWithArea(choices: readonly BarChoice[], area: number): number {
  return firstIndexWhere(choices, ({ steel }) => steel.area >= area);
}

/** The least bars with this area. With no grade given, the gap between them is held to Fe500's, the strictest in Table 15. */
export function barsForArea(area: number, b: number, cover: number, fy: number | null, o: Options, t?: Trace): Steel {
  const link = nominalLink(o);
  const width = clearWidth(b, cover, link);
  t?.formula("26.3.2", "b_clear", "b - 2 * (c + phi_v)", { b, c: cover, phi_v: link }, width, "mm");
  if (!fy) t?.say("Assumed", "No fy= is given, so the greatest gap is that for Fe500.");
  const widest = maxGap(fy ?? 500, t);
  const firstIn = (site: boolean): BarChoice | undefined =>
    catalogue(width, cover, o, site).all.find(
      ({ steel, layout }) => steel.area >= area - 1e-6 && layout.outerGap <= widest,
    );
  const choice = firstIn(o.preferSite) ?? firstIn(false);
  if (!choice)
    throw new InputError(
      `area is ${figure(area)}: no bars that give it fit the ${figure(width)} mm between the links. Widen b, or allow larger bars with bars=.`,
    );
  t?.value("26.3.2", "As", choice.steel.area, "mm²", `layers from the face: ${layersText(choice.layout)}`);
  return choice.steel;
}
