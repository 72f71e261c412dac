import { isFailure, type Measure } from "../model/finding";
import type { Beam } from "../model/member";
import { addSteel, steelOfBars, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { zoneOf, type FaceName, type Zone } from "../model/zone";
import { checkBeam } from "./check-beam";
import { flexure } from "./flexure";

// Bars that run on to a support can make its section over-reinforced, and they raise a hinge moment (IS 13920 6.3.3).

/** The diameters of the bars at the left (0) or the right (1) end of a span that its zone does not call out. */
export type BarsRunOn = (face: FaceName, end: number) => readonly Mm[];

/** The bars of `all` that `known` does not account for. */
export function barsBeyond(all: readonly Mm[], known: readonly Mm[] = []): Mm[] {
  const extra = [...all];
  for (const bar of known) if (extra.includes(bar)) extra.splice(extra.indexOf(bar), 1);
  return extra;
}

export function hasHinges({ seismic, support }: Beam): boolean {
  return seismic === true && support !== "cantilever";
}

/** The worst failure of a span with such bars. Without hinges, bottom bars only overlap at a support, and do not count. */
export function failureWith(beam: Beam, runOn: BarsRunOn): Measure | undefined {
  const hinges = hasHinges(beam);
  const built = (zone: Zone, face: FaceName, end: number): Steel | null => {
    const [steel, extra] = [zone[face], face === "top" || hinges ? runOn(face, end) : []];
    return steel && extra.length > 0 ? addSteel(steel, steelOfBars([[...extra]]), false) : steel;
  };
  const builtUp = (zone: Zone, end: number): Zone =>
    zoneOf(zone, built(zone, "top", end), built(zone, "bottom", end), zone.links);
  const zones = beam.zones.map((zone, i) => {
    const left = i === 0 ? builtUp(zone, 0) : zone;
    return i === beam.zones.length - 1 ? builtUp(left, 1) : left;
  });
  if (zones.every(({ top, bottom }, i) => top === beam.zones[i].top && bottom === beam.zones[i].bottom))
    return undefined;
  return checkBeam({ ...beam, zones })
    .findings.filter(isFailure)
    .filter(({ check }) => hinges || check === flexure.name)
    .sort((a, b) => b.utilisation - a.utilisation)[0];
}
