import type { Beam } from "../beam";
import { isDeep } from "../checks/span";
import { figure } from "../trace";

/** mm. */
const DEPTH_STEP = 50;
const EXTRA_WIDTHS = [0, 50, 100, 150, 250, 400, 600];
/** A beam is widened rather than made deeper than this many times its width. */
const MOST_DEPTH_RATIO = 3.5;

function enlarged(beam: Beam, wider: number, steps: number): Beam {
  const [b, deeper] = [beam.b + wider, steps * DEPTH_STEP];
  return { ...beam, b, bf: beam.bf && Math.max(beam.bf, b), D: beam.D + deeper, d: beam.d && beam.d + deeper };
}

/** Names a section that `works`: the narrowest that does, at the least depth that a bisection finds. */
export function workableSize(beam: Beam, works: (larger: Beam) => boolean): string {
  for (const wider of EXTRA_WIDTHS) {
    let enough = Math.max(0, Math.floor((MOST_DEPTH_RATIO * (beam.b + wider) - beam.D) / DEPTH_STEP));
    while (enough > 0 && isDeep(enlarged(beam, wider, enough))) enough--;
    let tooFew = wider === 0 ? 0 : -1;
    if (enough === tooFew || !works(enlarged(beam, wider, enough))) continue;
    while (enough - tooFew > 1) {
      const steps = (enough + tooFew) >> 1;
      if (works(enlarged(beam, wider, steps))) enough = steps;
      else tooFew = steps;
    }
    const { b, D } = enlarged(beam, wider, enough);
    return `A section of ${figure(b)} x ${figure(D)} would work.`;
  }
  return `No section up to ${EXTRA_WIDTHS[EXTRA_WIDTHS.length - 1]} mm wider works.`;
}
