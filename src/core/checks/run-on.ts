import type { AnalysedBeam, AnalysedZone } from "../analysis/analysed-beam";
import { isFailure } from "../model/finding";
import type { Beam } from "../model/member";
import { addSteel, layerText, steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { zoneOf, type FaceName, type Zone } from "../model/zone";
import { exceeds, sum } from "../numeric";
import { minHorizontalGap } from "../standards/is456/26.3-bar-spacing";
import { figure } from "../trace";
import { checkBeam } from "./check-beam";
import { flexure } from "./flexure";

// Bars that run on to a support must fit there. They can over-reinforce it, and they raise a hinge moment (IS 13920 6.3.3).

/** Diameters, layer by layer from the face. */
export type Layers = readonly (readonly Mm[])[];

/** The bars that reach the left (0) or the right (1) end of a span. Those that its zone calls out may be among them. */
export type BarsAtEnd = (face: FaceName, end: number) => Layers;

export function hasHinges({ seismic, support }: Beam): boolean {
  return seismic === true && support !== "cantilever";
}

/** The bars in `layers` that the zone does not call out. A bar counts as called out only in the same layer. */
function barsBeyond(at: AnalysedZone, face: FaceName, layers: Layers): Mm[][] {
  return layers.map((layer, i) => {
    const extra = [...layer];
    for (const bar of at[face]?.layout?.layers[i] ?? []) if (extra.includes(bar)) extra.splice(extra.indexOf(bar), 1);
    return extra;
  });
}

/** Bars that overlap may touch in pairs (26.1.1), with the gap of 26.3.2 between the pairs. */
function crowding(at: AnalysedZone, face: FaceName, extra: Layers): string {
  const { layers = [], width = Infinity } = at[face]?.layout ?? {};
  for (const [i, more] of extra.entries()) {
    if (more.length === 0) continue;
    const bars = [...(layers[i] ?? []), ...more].sort((a, b) => b - a);
    const needed = sum(bars) + (Math.ceil(bars.length / 2) - 1) * minHorizontalGap(bars[0], at.beam.options.aggregate);
    if (exceeds(needed / width))
      return `Even in pairs, ${layerText(bars)} need ${figure(needed)} mm between the links, and have ${figure(width)} mm (26.3.2)`;
  }
  return "";
}

/** Why a span fails with those bars; empty where it holds. Without hinges, bottom bars only overlap at a support. */
export function failureWith({ given, zones: analysed }: AnalysedBeam, barsAt: BarsAtEnd): string {
  const hinges = hasHinges(given);
  const faces: FaceName[] = hinges ? ["top", "bottom"] : ["top"];
  let zones: readonly Zone[] = given.zones;
  for (const [end, index] of [0, zones.length - 1].entries())
    for (const face of faces) {
      const extra = barsBeyond(analysed[index], face, barsAt(face, end));
      if (extra.flat().length === 0) continue;
      const crowded = crowding(analysed[index], face, extra);
      if (crowded) return crowded;
      const zone = zones[index];
      const built = { ...zone, [face]: addSteel(zone[face] as Steel, steelOfBars([extra.flat()]), false) };
      zones = zones.with(index, zoneOf(zone, built.top, built.bottom, zone.links));
    }
  if (zones === given.zones) return "";
  const [worst] = checkBeam({ ...given, zones })
    .findings.filter(isFailure)
    .filter(({ check }) => hinges || check === flexure.name)
    .sort((a, b) => b.utilisation - a.utilisation);
  return worst ? `${worst.rule.failure(worst.demand, worst.limit, worst.at)} (${worst.clause})` : "";
}
