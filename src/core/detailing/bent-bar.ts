import type { BarShape, BentBar } from "../model/detail";
import type { Mm, Stress } from "../model/units";
import { RIGHT_ANGLE_VALUE, STANDARD_TAIL } from "../standards/is456/26.2.2-bends";
import { MILD_STEEL } from "../standards/is456/5.6-steel";

// Cutting lengths by geometry, along the centre of the bar.

/** Lengths are rounded up to this. */
export const LENGTH_STEP: Mm = 25;
/** The inner radius of a bend, in diameters, as is usual on site. */
const RADIUS = { deformed: 4, mild: 2, link: 2 };

export function roundUp(length: Mm, step = LENGTH_STEP): Mm {
  return Math.ceil(length / step - 1e-9) * step + 0;
}

function radiusOf(fy: Stress): number {
  return fy === MILD_STEEL ? RADIUS.mild : RADIUS.deformed;
}

/** What the curve of a right-angle bend takes from each of its two legs. */
export function bendSize(phi: Mm, fy: Stress): Mm {
  return (radiusOf(fy) + 1) * phi;
}

/** 26.2.2.1: what a bent leg adds to the anchorage of a bar, whose length to the outside of the bend is counted too. */
export function anchorageOfLeg(leg: Mm, phi: Mm, fy: Stress): Mm {
  return leg - 2 * bendSize(phi, fy) + (RIGHT_ANGLE_VALUE - STANDARD_TAIL) * phi;
}

/** The length of a bar whose legs are measured outside: `turn` radians of curves replace so many square corners. */
function curved(legs: Mm, turn: number, corners: number, k: number, phi: Mm): Mm {
  return legs + (turn * (k + 0.5) - 2 * corners * (k + 1)) * phi;
}

/** A bar along the beam, with a leg at neither end, one or both. */
export function mainBar(diameter: Mm, fy: Stress, along: Mm, [left, right]: readonly [Mm, Mm]): BentBar {
  const [shape, legs]: [BarShape, Mm[]] =
    left && right ? ["U", [left, along, right]] : left || right ? ["L", [along, left + right]] : ["straight", [along]];
  const bends = legs.length - 1;
  const length = curved(left + along + right, (bends * Math.PI) / 2, bends, radiusOf(fy), diameter);
  return { diameter, fy, shape, legs, length: roundUp(length) };
}

/** Three right angles, and two hooks of 135° round the fourth corner. */
export function closedLink(diameter: Mm, fy: Stress, width: Mm, depth: Mm, tail: Mm): BentBar {
  const length = curved(2 * (width + depth + tail), 3 * Math.PI, 4, RADIUS.link, diameter);
  return { diameter, fy, shape: "link", legs: [width, depth, tail], length: roundUp(length) };
}

/** One leg, with a hook of 135° at each end. */
export function crossTie(diameter: Mm, fy: Stress, depth: Mm, tail: Mm): BentBar {
  const length = curved(depth + 2 * tail, 1.5 * Math.PI, 1, RADIUS.link, diameter);
  return { diameter, fy, shape: "tie", legs: [depth, tail], length: roundUp(length) };
}
