import { bracketedRoot } from "../numeric";
import { DEFAULT_OPTIONS } from "../options";
import { designYield, fsc, limitingDepth } from "../standards/is456/38.1-flexure";
import { strainAt } from "../standards/is456/annex-g-moment";
import { Trace } from "../trace";
import { balancedBlock } from "./neutral-axis";
import type { Section } from "./section";
import { barStress, blockMoment, type Block } from "./stress-block";

const LEAST_SHARE = 1e-6;

/** The moment by strain compatibility with no cap at Mu,lim, kNm. A low one would be unsafe, so no option applies. */
export function hingeMoment(s: Section, symbol: string, t?: Trace): number {
  const xuMax = limitingDepth(s.d, s.fy, false);
  const stressWith = ({ xu }: Block): number => -fsc(strainAt(s.d, xu, "xu"), s.fy);
  let block = balancedBlock(s, xuMax, DEFAULT_OPTIONS);
  if (stressWith(block) < designYield(s.fy)) {
    // Bars at a share of their yield stress pull like that share of their area at yield.
    const blockAt = (share: number): Block => balancedBlock({ ...s, Ast: share * s.Ast }, xuMax, DEFAULT_OPTIONS);
    block = blockAt(bracketedRoot((share) => share - stressWith(blockAt(share)) / designYield(s.fy), LEAST_SHARE, 1));
  }
  t?.value("38.1", "xu", block.xu, "mm", "by strain compatibility, with no cap");
  t?.value("38.1", "fst", stressWith(block), "N/mm²");
  if (s.Asc === 0) return blockMoment(s, block, symbol, "xu", t);
  const Mu1 = blockMoment(s, block, "Mu1", "xu", t);
  const bars = barStress(s, block.xu, false, DEFAULT_OPTIONS, t);
  const moment = Mu1 + ((bars.fsc - bars.fcc) * s.Asc * (s.d - s.dc)) / 1e6;
  t?.formula("G-1.2", symbol, "Mu1 + (fsc - fcc) * Asc * (d - dc) / 10^6", { ...s, ...bars, Mu1 }, moment, "kNm");
  return moment;
}
