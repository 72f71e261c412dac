import type { Flange } from "../model/member";
import type { Mm, Stress } from "../model/units";
import { bracketedRoot } from "../numeric";
import { DEFAULT_OPTIONS } from "../options";
import type { Clause } from "../standards/clauses";
import { Es } from "../standards/is456/5.6-steel";
import { Trace } from "../trace";
import { concreteFirstMoment, concreteFormula, concreteSecondMoment } from "./cracked-section";
import type { Section } from "./section";

// The elastic section of Annexes C and F. Unlike Annex B, m is Es/E and compression bars count m − 1 times.

export interface Cracked {
  m: number;
  x: Mm;
  /** mm⁴. */
  Icr: number;
}

/** A modulus of the concrete, with its symbol. */
export type Modulus = readonly [symbol: "Ec" | "Ece", value: Stress];

export function crackedSection(s: Section, [symbol, E]: Modulus, clause: Clause, t?: Trace): Cracked {
  const m = Es / E;
  const bars = (x: Mm): number => (x > s.dc ? m - 1 : m) * s.Asc;
  const balance = (x: Mm): number =>
    concreteFirstMoment(s, x, DEFAULT_OPTIONS) + bars(x) * (x - s.dc) - m * s.Ast * (s.d - x);
  const x = bracketedRoot(balance, 0, s.d);
  const Icr = concreteSecondMoment(s, x, DEFAULT_OPTIONS) + bars(x) * (x - s.dc) ** 2 + m * s.Ast * (s.d - x) ** 2;
  if (t) {
    t.formula(clause, "m", `Es / ${symbol}`, { Es, [symbol]: E }, m, "");
    t.value(clause, "x", x, "mm", "where the first moments of the cracked section balance");
    const ofBars = s.Asc === 0 ? "" : ` + ${x > s.dc ? "(m - 1)" : "m"} * Asc * (x - dc)^2`;
    const formula = `${concreteFormula(s, x, 3, DEFAULT_OPTIONS)}${ofBars} + m * Ast * (d - x)^2`;
    t.formula(clause, "Icr", formula, { ...s, x, m }, Icr, "mm⁴");
  }
  return { m, x, Icr };
}

/** The concrete alone: its second moment in mm⁴, and the depth of its centroid from the top. */
export function grossSection(b: Mm, D: Mm, flange: Flange | null): { Igr: number; centroid: Mm } {
  const [overhang, Df] = flange ? [flange.bf - b, flange.Df] : [0, 0];
  const area = b * D + overhang * Df;
  const centroid = (b * D * D + overhang * Df * Df) / 2 / area;
  return { Igr: (b * D ** 3 + overhang * Df ** 3) / 3 - area * centroid ** 2, centroid };
}
