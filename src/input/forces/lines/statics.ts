import type { Diagram } from "../../../core/model/forces";
import type { KN, KNm, Mm } from "../../../core/model/units";
import { sum } from "../../../core/numeric";
import type { ExportedBeam } from "../exported-beams";

// What a member's forces say about its supports. The mean of its combinations stands for gravity, as sway cancels in it.

export interface EndForces {
  /** What the joint gives to the member, positive upwards. */
  reaction: KN;
  /** At the joint, sagging positive. */
  moment: KNm;
}

export interface Statics {
  ends: readonly EndForces[];
  /** The greatest sizes along the member. */
  shear: KN;
  moment: KNm;
  /** Times this, the export's shear is the slope of the moment. */
  shearSign: number;
  /** The shear rises along it where it may hog, as it does over a support or under an upward load. */
  pushedUp: boolean;
}

export interface Mean {
  x: Mm;
  M: KNm;
  V: KN;
}

/** The shears must follow the slope of the moments this closely for their sign to be trusted. */
const AGREEMENT = 0.6;
/** Of the greatest shear. A meshed slab causes smaller rises. */
const TELLING_RISE = 0.5;

export function meansOf(diagrams: readonly Diagram[]): Mean[] | null {
  const totals = new Map<Mm, Mean & { count: number }>();
  for (const diagram of diagrams)
    for (const { x, M, V } of diagram) {
      if (M === null || V === null) return null;
      const total = totals.get(x) ?? { x, M: 0, V: 0, count: 0 };
      total.M += M;
      total.V += V;
      total.count++;
      totals.set(x, total);
    }
  const means = [...totals.values()].map(({ x, M, V, count }) => ({ x, M: M / count, V: V / count }));
  return means.length > 2 ? means.sort((a, b) => a.x - b.x) : null;
}

/** Whether the shear rises between two stations, and the tangent at either of them reaches a hogging moment. */
function risesInHogging(from: Mean, to: Mean, shearSign: number): boolean {
  const metres = (to.x - from.x) / 1e3;
  const least = Math.min(from.M, to.M, from.M + shearSign * from.V * metres, to.M - shearSign * to.V * metres);
  return shearSign * (to.V - from.V) > 0 && least <= 0;
}

/** Null where the export has no stations, or its shears have no sign that fits its moments. */
export function staticsOf(beam: ExportedBeam): Statics | null {
  const means = meansOf(beam.forces.diagrams);
  if (!means) return null;
  // Programs differ on the sign of shear.
  const products = means.slice(1).map(({ M, V }, i) => (M - means[i].M) * (V + means[i].V));
  if (Math.abs(sum(products)) < AGREEMENT * sum(products.map(Math.abs))) return null;
  const sign = Math.sign(sum(products)) || 1;
  let [shear, moment, lowest, rise] = [0, 0, Infinity, 0];
  for (const { M, V } of means) {
    shear = Math.max(shear, Math.abs(V));
    moment = Math.max(moment, Math.abs(M));
    lowest = Math.min(lowest, sign * V);
    rise = Math.max(rise, sign * V - lowest);
  }
  const end = ({ M }: Mean, reaction: KN, toJoint: Mm): EndForces => ({
    reaction,
    moment: M - (reaction * toJoint) / 1e3,
  });
  const [first, last] = [means[0], means[means.length - 1]];
  return {
    ends: [end(first, sign * first.V, first.x), end(last, -sign * last.V, beam.span - last.x)],
    shear,
    moment,
    shearSign: sign,
    pushedUp: rise > TELLING_RISE * shear && means.slice(1).some((to, i) => risesInHogging(means[i], to, sign)),
  };
}
