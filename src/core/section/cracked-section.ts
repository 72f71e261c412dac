import { quadraticRoot } from "../numeric";
import type { Options } from "../options";
import { COMPRESSION_BAR_FACTOR, compressionRatio } from "../standards/is456/annex-b-working-stress";
import { figure, Trace } from "../trace";
import { type Section } from "./section";
import { topSymbol, topWidth } from "./stress-block";

/** The width that is missing from the compression zone below the flange, mm; 0 while the axis is in the flange. */
function voidWidth(s: Section, x: number, o: Options): number {
  if (!s.bf || x <= s.Df) return 0;
  return o.ignoreWeb ? s.bf : s.bf - s.b;
}

/** The expression of the compression zone's first (power 2) or second (power 3) moment about the axis. */
export function concreteFormula(s: Section, x: number, power: 2 | 3, o: Options): string {
  const whole = `${topSymbol(s)} * x^${power} / ${power}`;
  return voidWidth(s, x, o) ? `${whole} - ${o.ignoreWeb ? "bf" : "(bf - b)"} * (x - Df)^${power} / ${power}` : whole;
}

/** First moment of the concrete in compression about the axis, mm³. */
export function concreteFirstMoment(s: Section, x: number, o: Options): number {
  return (topWidth(s) * x * x - voidWidth(s, x, o) * (x - s.Df) * (x - s.Df)) / 2;
}

/** Its second moment, mm⁴. */
export function concreteSecondMoment(s: Section, x: number, o: Options): number {
  const below = x - s.Df;
  return (topWidth(s) * x * x * x - voidWidth(s, x, o) * below * below * below) / 3;
}

/** Table 22(iii): how many times their area the bars at dc count. In compression they displace concrete. */
export function barFactor(s: Section, x: number, m: number): number {
  return x > s.dc ? compressionRatio(m) - 1 : m;
}

function solve(s: Section, missing: number, m: number): number {
  const root = (factor: number): number =>
    quadraticRoot(
      (topWidth(s) - missing) / 2,
      missing * s.Df + factor * s.Asc + m * s.Ast,
      -((missing * s.Df * s.Df) / 2 + factor * s.Asc * s.dc + m * s.Ast * s.d),
    );
  const x = root(compressionRatio(m) - 1);
  return x > s.dc ? x : root(m);
}

function recordBalance(s: Section, x: number, inWeb: boolean, o: Options, t: Trace): void {
  const web = inWeb ? ` − ${o.ignoreWeb ? "bf" : "(bf − b)"} (x − Df)²/2` : "";
  const bars = s.Asc === 0 ? "" : ` + ${x > s.dc ? `(${COMPRESSION_BAR_FACTOR} m − 1)` : "m"} Asc (x − dc)`;
  t.value("B-1.3", "x", x, "mm", `from ${topSymbol(s)} x²/2${web}${bars} = m Ast (d − x)`);
}

/** Depth of the elastic neutral axis, mm. */
export function elasticAxis(s: Section, m: number, o: Options, t?: Trace): number {
  let x = solve(s, 0, m);
  if (s.bf) t?.say("B-1.3", "Try the axis in the flange, as a rectangle of width bf.");
  if (t) recordBalance(s, x, false, o, t);
  if (!s.bf) return x;
  if (x <= s.Df) {
    t?.say("B-1.3", `x ≤ Df = ${figure(s.Df)} mm, so the axis is in the flange.`);
    return x;
  }
  t?.say("B-1.3", `x > Df = ${figure(s.Df)} mm, so that is rejected: the axis is in the web.`);
  if (o.ignoreWeb) t?.once("Option", "web=ignore: the web below the flange takes no compression.");
  x = solve(s, voidWidth(s, x, o), m);
  if (t) recordBalance(s, x, true, o, t);
  return x;
}

/** Second moment of the cracked section in units of concrete, mm⁴. */
export function crackedInertia(s: Section, x: number, m: number, o: Options, t?: Trace): number {
  const Icr = concreteSecondMoment(s, x, o) + barFactor(s, x, m) * s.Asc * (x - s.dc) ** 2 + m * s.Ast * (s.d - x) ** 2;
  if (t) {
    const bars = s.Asc === 0 ? "" : ` + ${x > s.dc ? `(${COMPRESSION_BAR_FACTOR} * m - 1)` : "m"} * Asc * (x - dc)^2`;
    const formula = `${concreteFormula(s, x, 3, o)}${bars} + m * Ast * (d - x)^2`;
    t.formula("B-1.3", "Icr", formula, { ...s, x, m }, Icr, "mm⁴");
  }
  return Icr;
}
