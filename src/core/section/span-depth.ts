import type { SupportCondition } from "../standards/is456/22.2-effective-span";
import { basicRatio, kc, kf, kt, serviceStress } from "../standards/is456/23.2.1-span-depth";
import type { Trace } from "../trace";
import type { Section } from "./section";
import { topSymbol, topWidth } from "./stress-block";

/** 23.2.1: the greatest span/d. `required` is the tension steel that the moment needs, mm². */
export function allowedSpanRatio(
  span: number,
  support: SupportCondition,
  s: Section,
  required: number,
  t?: Trace,
): number {
  const r_basic = basicRatio(span, support, t);
  const width = topWidth(s);
  const pt = (100 * s.Ast) / (width * s.d);
  t?.formula("23.2.1", "pt", `100 * Ast / (${topSymbol(s)} * d)`, { ...s }, pt, "%");
  const tension = kt(serviceStress(s.fy, required, s.Ast, t), pt, t);
  const compression = s.Asc > 0 ? kc((100 * s.Asc) / (width * s.d), t) : 1;
  const flange = s.bf ? kf(s.b, s.bf, t) : 1;
  const ratio = r_basic * tension * compression * flange;
  const formula = "r_basic * kt * kc * kf";
  t?.formula("23.2.1", "r_max", formula, { r_basic, kt: tension, kc: compression, kf: flange }, ratio, "");
  return ratio;
}
