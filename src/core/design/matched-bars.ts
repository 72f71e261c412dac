import { steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { arrange } from "../section/layout";
import { areNested, crowding, siteCost } from "./site";
import type { BarChoice, SectionToFill } from "./space";

// The bars of one face, where the choice in one zone binds another zone or another span.

/** Two ways to place a neighbour's bars in this width: in the neighbour's layers, and in layers filled afresh. */
function placings(steel: Steel, { beam, inset }: SectionToFill): BarChoice[] {
  const width = beam.b - 2 * inset;
  const { layers } = arrange(steelOfBars([steel.stack.flat()]), width, beam.options.aggregate);
  return [steel, steelOfBars(beam.options.preferSite ? layers : [layers.flat()])]
    .map((steel) => ({ steel, layout: arrange(steel, width, beam.options.aggregate) }))
    .filter(({ layout }) => layout.widthNeeded <= width + 1e-9 && layout.layers.every(({ length }) => length > 1));
}

/**
 * The cheapest bars for each zone, with one size at the corners; null where nothing fits. No zone can do with less
 * than its bound. For the site, the lighter zones' bars run through the heavier.
 */
export function matchBars(
  space: SectionToFill,
  face: FaceName,
  bounds: readonly Mm2[],
  serves: (choice: BarChoice, zone: number) => boolean,
): BarChoice[] | null {
  const { site, beam, anchors } = space;
  const shared = space.shared?.[face];
  const costOf = site ? siteCost : ({ steel }: BarChoice): Mm2 => steel.area;
  const suits = (choice: BarChoice, zone: number): boolean =>
    anchors?.(choice, face, zone) !== false && serves(choice, zone);
  let best: BarChoice[] | null = null;
  let leastCost = Infinity;
  for (const choices of space.choices.byCorner) {
    if (shared?.corner && shared.corner !== choices[0]?.steel.largest) continue;
    const offers = beam.zones.map(({ from, to }, i) => {
      const given = shared?.bars[i];
      const least = Math.max(bounds[i], given ? given.area + 1e-6 : 0);
      const taken = given && given.largest === choices[0]?.steel.largest ? placings(given, space) : [];
      const all = [...taken, ...choices.filter(({ steel }) => steel.area >= least)];
      const first = all.findIndex((choice) => suits(choice, i));
      return { length: to - from, taken, choices: first < 0 ? [] : all.slice(first) };
    });
    // A neighbour's bars are priced by area only, so that a heavier choice is never preferred to them.
    const costIn = (zone: number, choice: BarChoice): Mm2 =>
      offers[zone].length * (offers[zone].taken.includes(choice) ? choice.steel.area : costOf(choice));
    if (offers.some((offer) => offer.choices.length === 0)) continue;
    const atBest = offers.map((offer, zone) => costIn(zone, offer.choices[0]));
    const extend = (picks: BarChoice[], spent: Mm2): void => {
      const zone = picks.length;
      if (zone === offers.length) return void ([best, leastCost] = [picks, spent]);
      const rest = atBest.reduce((all, cost, i) => (i > zone ? all + cost : all), spent);
      for (const choice of offers[zone].choices) {
        let cost = costIn(zone, choice);
        if (rest + cost >= leastCost) break;
        if (site && face === "top") cost *= crowding(choice);
        // In a line the two ends follow different neighbours, so they need not be nested in each other.
        const nested = !site || picks.slice(space.shared ? -1 : 0).every((pick) => areNested(pick, choice));
        if (nested && rest + cost < leastCost && suits(choice, zone)) extend([...picks, choice], spent + cost);
      }
    };
    extend([], 0);
  }
  return best;
}
