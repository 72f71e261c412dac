import { attempted, InputError } from "../../core/errors";
import { DEFAULT_OPTIONS, type Options } from "../../core/options";
import { methodOf } from "../../core/section/method";
import type { Section } from "../../core/section/section";
import { topWidth } from "../../core/section/stress-block";
import { LOAD_FACTOR } from "../../core/standards/is456/table-18-load-factors";
import { sp16Moment } from "../../core/standards/sp16/flexure-tables";

export interface Route {
  name: string;
  /** kNm, or why the route does not apply. */
  capacity: number | string;
}

function byTables(s: Section, inWeb: boolean): number | string {
  if (inWeb) return "for rectangles only";
  const bd = topWidth(s) * s.d;
  const ratio = attempted(() => sp16Moment((100 * s.Ast) / bd, s.fck, s.fy, (100 * s.Asc) / bd, s.dc / s.d));
  return ratio instanceof InputError ? "dc/d is beyond the tables" : (ratio * bd * s.d) / 1e6;
}

/** The section's capacity by each route that a hand calculation might take. */
export function routesFor(s: Section, o: Options): Route[] {
  const by = (options: Options): number => methodOf(options).analyse(s, options).capacity;
  if (o.workingStress) {
    return [
      { name: "Cracked section", capacity: by({ ...o, ignoreWeb: false }) },
      ...(s.bf ? [{ name: "With no compression in the web", capacity: by({ ...o, ignoreWeb: true }) }] : []),
      { name: `Limit state, divided by ${LOAD_FACTOR}`, capacity: by(DEFAULT_OPTIONS) / LOAD_FACTOR },
    ];
  }
  const plain = { ...DEFAULT_OPTIONS, exactLimit: o.exactLimit, ignoreFcc: o.ignoreFcc };
  const inWeb = methodOf(plain).analyse(s, plain).axis === "web";
  return [
    { name: "Equilibrium", capacity: by(plain) },
    s.Asc > 0
      ? { name: "Superposition", capacity: by({ ...plain, superposition: true }) }
      : { name: "G-1.1(b)", capacity: inWeb ? "for rectangles only" : by({ ...plain, g11b: true }) },
    { name: "SP 16", capacity: byTables(s, inWeb) },
  ];
}
