import type { KN, KNm, Mm, Mm2 } from "../model/units";
import { bracketedRoot } from "../numeric";
import { fcc, fsc } from "../standards/is456/38.1-flexure";
import { flangeBlockDepth, strainAt } from "../standards/is456/annex-g-moment";
import { figure, type Trace } from "../trace";
import type { Section } from "./section";
import { blockForce, blockMoment, type StressBlock } from "./stress-block";

/** Bars at one depth from the face in compression. */
export interface BarLayer {
  area: Mm2;
  depth: Mm;
}

/** Axial compression, which acts at half the overall depth. */
export interface Thrust {
  Pu: KN;
  D: Mm;
}

/** A section whose steel is known only by the centroid of each face. */
export function layersAtCentroids({ Ast, d, Asc, dc }: Section): BarLayer[] {
  return [{ area: Ast, depth: d }, ...(Asc > 0 ? [{ area: Asc, depth: dc }] : [])];
}

function blockAt({ bf, Df }: Section, xu: Mm): StressBlock {
  return { xu, yf: bf > 0 && xu > Df ? Math.min(Df, flangeBlockDepth(xu, Df, "xu")) : 0 };
}

/** N, compression positive, less the concrete that the bars displace. */
function forceIn({ area, depth }: BarLayer, xu: Mm, { fck, fy }: Section): number {
  const strain = strainAt(depth, xu, "xu");
  return area * (fsc(strain, fy) - fcc(strain, fck));
}

/** The moment by strain compatibility with no cap at Mu,lim. No option applies, as a lower moment would give too low a shear. */
export function hingeMoment(
  s: Section,
  layers: readonly BarLayer[],
  thrust: Thrust | null,
  symbol: string,
  t?: Trace,
): KNm {
  const Pu = thrust?.Pu ?? 0;
  const surplus = (xu: Mm): number =>
    layers.reduce((force, layer) => force + forceIn(layer, xu, s), blockForce(s, blockAt(s, xu)) - 1e3 * Pu);
  let deepest = s.d / 2;
  while (surplus(deepest) < 0) deepest *= 2;
  const xu = bracketedRoot(surplus, 1e-9 * s.d, deepest);
  t?.value("38.1", "xu", xu, "mm", "by strain compatibility, with no cap");
  const Mu1 = blockMoment(s, blockAt(s, xu), "Mu1", "xu", t);
  let M_bars = 0;
  for (const layer of layers) {
    const force = forceIn(layer, xu, s) / 1e3;
    const name = force > 0 ? "Cs" : "T";
    t?.value("38.1", name, Math.abs(force), "kN", `in the bars at a depth of ${figure(layer.depth)} mm`);
    M_bars += (force * (s.d - layer.depth)) / 1e3;
  }
  t?.value("38.1", "M_bars", M_bars, "kNm", `of those forces, about the depth d = ${figure(s.d)} mm`);
  if (!thrust) {
    t?.formula("38.1", symbol, "Mu1 + M_bars", { Mu1, M_bars }, Mu1 + M_bars, "kNm");
    return Mu1 + M_bars;
  }
  const moment = Mu1 + M_bars - (Pu * (s.d - thrust.D / 2)) / 1e3;
  const values = { ...thrust, Mu1, M_bars, d: s.d };
  t?.formula("38.1", symbol, "Mu1 + M_bars - Pu * (d - D / 2) / 10^3", values, moment, "kNm");
  return moment;
}
