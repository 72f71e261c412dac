import { reanalysed } from "../analysis/analysed-line";
import { deepSpanOf } from "../analysis/deep-span";
import { loadingOf, type Loading } from "../analysis/loading";
import { leastDepth, type Beam } from "../model/member";
import type { Mm } from "../model/units";
import { roomToDeepen } from "./ductile";
import { reinforce, succeeds } from "./reinforce";

const DEPTH_STEP: Mm = 50;
const EXTRA_WIDTHS: Mm[] = [0, 50, 100, 150, 250, 400, 600];
export const MOST_EXTRA_WIDTH = EXTRA_WIDTHS[EXTRA_WIDTHS.length - 1];
/** A beam is widened rather than made deeper than this many times its width. */
const MOST_DEPTH_RATIO = 3.5;

function enlarged(beam: Beam, wider: Mm, steps: number): Beam {
  const { flange, d } = beam;
  const [b, deeper] = [beam.b + wider, steps * DEPTH_STEP];
  const widened = flange && { ...flange, bf: Math.max(flange.bf, b) };
  return { ...beam, b, flange: widened, D: leastDepth(beam) + deeper, d: d && d + deeper };
}

/** The narrowest larger section that has a design, at the least depth that a bisection finds; null where none has. */
export function workableSize(beam: Beam, cover: Mm, loading: Loading): Beam | null {
  const works = (resized: Beam): boolean => {
    const { analysis } = resized.forces;
    const larger = analysis ? reanalysed(resized, analysis) : resized;
    return succeeds(reinforce(larger, cover, loadingOf(larger)));
  };
  // An ordinary beam is widened rather than made a deep one.
  const ordinary = !deepSpanOf(beam, loading);
  for (const wider of EXTRA_WIDTHS) {
    const room = Math.min(MOST_DEPTH_RATIO * (beam.b + wider) - leastDepth(beam), roomToDeepen(beam));
    let enough = Math.max(0, Math.floor(room / DEPTH_STEP));
    while (ordinary && enough > 0 && deepSpanOf(enlarged(beam, wider, enough), loading)) enough--;
    let tooFew = wider === 0 ? 0 : -1;
    if (enough === tooFew || !works(enlarged(beam, wider, enough))) continue;
    while (enough - tooFew > 1) {
      const steps = (enough + tooFew) >> 1;
      if (works(enlarged(beam, wider, steps))) enough = steps;
      else tooFew = steps;
    }
    return enlarged(beam, wider, enough);
  }
  return null;
}
