import { demandOf } from "../analysis/analysed-beam";
import type { Loading } from "../analysis/loading";
import { hasMoment, type Actions } from "../model/forces";
import { leastDepth, type Beam } from "../model/member";
import type { KNm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { leastDuctileSteel } from "../standards/is13920/6.2-longitudinal-steel";
import { Mt } from "../standards/is456/41-torsion";

/** What the bars at one face of one zone must provide. */
export interface Need {
  /** The moment that puts the face in tension, divided by the target utilisation. */
  readonly moment: KNm;
  /** Whether it will be checked as tension steel. */
  readonly inTension: boolean;
  /** The least area for other reasons than its own moment, such as the rules of IS 13920. */
  readonly area: Mm2;
  /** The least number of bars in its outer layer. */
  readonly bars: number;
}

/** One for each zone, at each face. */
export type ByFace<T> = Readonly<Record<FaceName, readonly T[]>>;

/** A larger area or number of bars that one face of one zone turns out to need. */
export interface Shortfall {
  face: FaceName;
  zone: number;
  area?: Mm2;
  bars?: number;
}

/** `needsTorsionSteel` says in which zones the concrete alone does not carry the torsion. */
export function needsOf(beam: Beam, { zones }: Loading, needsTorsionSteel: readonly boolean[]): ByFace<Need> {
  const area = beam.seismic ? leastDuctileSteel(beam.b, leastDepth(beam), beam.fck, beam.fy) : 0;
  const need = (actions: Actions, i: number, hogging: boolean): Need => {
    const moment =
      demandOf(beam, actions, hogging, needsTorsionSteel[i] ? Mt(actions.Tu, beam.b, leastDepth(beam)) : 0) /
      beam.options.target;
    const mayHog = beam.support !== "simple" && (zones.length > 1 || beam.support === "cantilever");
    return { moment, inTension: moment > 0 || (!hasMoment(actions) && (!hogging || mayHog)), area, bars: 2 };
  };
  return {
    bottom: zones.map((actions, i) => need(actions, i, false)),
    top: zones.map((actions, i) => need(actions, i, true)),
  };
}

export function withShortfalls(needs: ByFace<Need>, shortfalls: readonly Shortfall[]): ByFace<Need> {
  return shortfalls.reduce((all, { face, zone, area = 0, bars = 0 }) => {
    const need = all[face][zone];
    const greater = { ...need, area: Math.max(need.area, area), bars: Math.max(need.bars, bars) };
    return { ...all, [face]: all[face].with(zone, greater) };
  }, needs);
}
