// Service loads, which act downwards.
import type { KN, KNPerM, Mm, Share } from "./units";

export type LoadCase = "dead" | "imposed";

/** At a distance from the left end of its span. */
export interface PointLoad {
  P: KN;
  x: Mm;
}

/** It changes at a steady rate between two shares of its span. */
export interface LinearLoad {
  from: Share;
  to: Share;
  start: KNPerM;
  end: KNPerM;
}

export type SpanLoad = { case: LoadCase } & (PointLoad | LinearLoad);
/** On one span of a member, counted from 0. */
export type Load = SpanLoad & { span: number };

export function isPointLoad(load: SpanLoad): load is SpanLoad & PointLoad {
  return "P" in load;
}

export function uniformLoad(loadCase: LoadCase, w: KNPerM): SpanLoad & LinearLoad {
  return { case: loadCase, from: 0, to: 1, start: w, end: w };
}

/** The uniform load that stands for the linear loads of a case. It is nowhere less than they are. */
export function lineLoad(loads: readonly SpanLoad[], loadCase: LoadCase): KNPerM {
  return loads.reduce(
    (w, load) => (load.case !== loadCase || isPointLoad(load) ? w : w + Math.max(load.start, load.end)),
    0,
  );
}

export function pointLoads(loads: readonly SpanLoad[], loadCase: LoadCase): PointLoad[] {
  return loads.filter(isPointLoad).filter((load) => load.case === loadCase);
}
