// Forces by statics. Units are kN and m. Loads act downwards, and a sagging moment is positive.

export interface Loading {
  /** A cantilever's root is on the left, unless it is `mirrored`. */
  support: "simple" | "continuous" | "cantilever";
  mirrored?: boolean;
  span: number;
  /** Factored, with the beam's own weight. */
  uniform: number;
  points: { load: number; at: number }[];
  /** The moments that its neighbours put on a continuous span. */
  endMoments: [number, number];
  /** It acts at mid-depth. */
  tension: number;
}

export interface Forces {
  x: number;
  M: number;
  V: number;
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** The moment about x of the loads to its left. */
const turning = ({ uniform, points }: Loading, x: number) =>
  (uniform * x * x) / 2 + sum(points.map(({ load, at }) => load * Math.max(0, x - at)));

const loadUpTo = ({ uniform, points }: Loading, x: number) =>
  uniform * x + sum(points.map(({ load, at }) => (at < x ? load : 0)));

function leftEnd(loading: Loading) {
  const { support, span, endMoments, mirrored } = loading;
  if (support !== "cantilever") {
    return { M: endMoments[0], V: (endMoments[1] - endMoments[0] + turning(loading, span)) / span };
  }
  if (mirrored) return { M: 0, V: 0 };
  const V = loadUpTo(loading, span);
  return { M: turning(loading, span) - V * span, V };
}

export function forcesAt(loading: Loading, x: number): Forces {
  const { M, V } = leftEnd(loading);
  return { x, M: M + V * x - turning(loading, x), V: V - loadUpTo(loading, x) };
}

/** The span in 100 steps, and both sides of each place where the forces or the steel may change at once. */
export function sectionsOf(loading: Loading): Forces[] {
  const { span, points } = loading;
  const hair = 1e-7;
  const steps = Array.from({ length: 101 }, (_, i) => Math.min(Math.max((span * i) / 100, hair), span - hair));
  const breaks = [span / 4, (3 * span) / 4, ...points.map(({ at }) => at)].flatMap((x) => [x - hair, x + hair]);
  return [...steps, ...breaks].map((x) => forcesAt(loading, x));
}
