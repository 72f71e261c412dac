import { InputError } from "../core/errors";
import { developmentLength } from "../core/section/bond";
import { allowedSpanRatio } from "../core/section/span-depth";
import type { SupportCondition } from "../core/standards/is456/22.2-effective-span";
import { basicRatio, LONG_SPAN } from "../core/standards/is456/23.2.1-span-depth";
import { lapFactor, lapLength, THICKEST_LAPPED_BAR } from "../core/standards/is456/26.2.5-laps";
import { minCover } from "../core/standards/is456/26.4-cover";
import { readSteel } from "../notation/bars";
import { readConcreteGrade } from "../notation/grades";
import { readMillimetres, readSpan } from "../notation/quantities";
import { readBarSense, readExposure, readLapKind, readSupport } from "../notation/words";
import { grades, optional, readDiameter, required, section, solverOptions } from "./arguments";
import { inCell } from "./call";

function spanAndSupport(span: unknown, support: unknown): [number, SupportCondition] {
  const length = required("span", span, readSpan);
  const kind = required("support", support, readSupport);
  if (kind === "cantilever" && length > LONG_SPAN)
    throw new InputError(
      `span is ${length / 1000} m: a cantilever over 10 m needs its deflection calculated (23.2.1).`,
    );
  return [length, kind];
}

/**
 * Basic ratio of span to effective depth (23.2.1), reduced for a span over 10 m.
 * @customfunction
 * @param span Effective span: m up to 50, mm from 500.
 * @param support Text: "simple", "continuous" or "cantilever".
 */
export function SPAN_DEPTH_BASIC(span: unknown, support: unknown): number {
  return inCell((t) => basicRatio(...spanAndSupport(span, support), t));
}

/**
 * Greatest ratio of span to effective depth (23.2.1), with unofficial fits to Figs. 4 to 6.
 * @customfunction
 * @param span Effective span: m up to 50, mm from 500.
 * @param support Text: "simple", "continuous" or "cantilever".
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Ast_req] Tension steel that the moment needs, mm². All of Ast if it is left out.
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [bf] Effective width of the flange, mm.
 */
export function SPAN_DEPTH_MAX(
  span: unknown,
  support: unknown,
  b: unknown,
  d: unknown,
  Ast: unknown,
  fy: unknown,
  Ast_req?: unknown,
  Asc?: unknown,
  bf?: unknown,
): number {
  return inCell((t) => {
    const s = section({ b, d, Ast, fy }, t);
    s.Asc = optional("Asc", Asc, readSteel)?.area ?? 0;
    s.bf = optional("bf", bf, readMillimetres) ?? 0;
    if (s.bf && s.bf < s.b) throw new InputError(`bf is ${s.bf}: expected at least the web width b = ${s.b}.`);
    return allowedSpanRatio(
      ...spanAndSupport(span, support),
      s,
      optional("Ast_req", Ast_req, readSteel)?.area ?? s.Ast,
      t,
    );
  });
}

/**
 * Development length of a fully stressed bar (26.2.1), mm.
 * @customfunction
 * @param diameter Diameter of the bar, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [sense] Text: "tension" (the default) or "compression".
 * @param [options] Text of name=value words, such as "xumax=exact".
 */
export function DEV_LENGTH(diameter: unknown, fck: unknown, fy: unknown, sense?: unknown, options?: unknown): number {
  return inCell((t) =>
    developmentLength(
      required("diameter", diameter, readDiameter),
      ...grades(fck, fy),
      optional("sense", sense, readBarSense) === "compression",
      solverOptions(options),
      t,
    ),
  );
}

/**
 * Length of a lap (26.2.5.1), mm, for bars up to 32 mm. Of two unequal bars, give the thinner.
 * @customfunction
 * @param diameter Diameter of the bar, mm.
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [sense] Text: "tension" (the default), "compression" or "direct tension". With cover to the bar under 2φ: "top" or "corner" (× 1.4), or "top corner" (× 2). Laps closer than 75 mm or 6φ count as corner. These words can also follow direct tension.
 * @param [options] Text of name=value words, such as "method=wsm".
 */
export function LAP_LENGTH(diameter: unknown, fck: unknown, fy: unknown, sense?: unknown, options?: unknown): number {
  return inCell((t) => {
    const phi = required("diameter", diameter, readDiameter);
    if (phi > THICKEST_LAPPED_BAR)
      throw new InputError(
        `diameter is ${phi}: 26.2.5.1 allows no lap in a bar over ${THICKEST_LAPPED_BAR} mm. Weld or couple it.`,
      );
    const kind = optional("sense", sense, readLapKind) ?? { sense: "tension", top: false, corner: false };
    const Ld = developmentLength(phi, ...grades(fck, fy), kind.sense === "compression", solverOptions(options), t);
    return lapLength(Ld, phi, kind.sense, lapFactor(kind.top, kind.corner), t);
  });
}

/**
 * Least nominal cover for an exposure (Table 16 and its notes, 26.4.1), mm.
 * @customfunction
 * @param exposure Text: "mild", "moderate", "severe", "very severe" or "extreme".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param [diameter] Diameter of the largest main bar, mm.
 */
export function COVER_MIN(exposure: unknown, fck: unknown, diameter?: unknown): number {
  return inCell((t) =>
    minCover(
      required("exposure", exposure, readExposure),
      required("fck", fck, readConcreteGrade),
      optional("diameter", diameter, readDiameter) ?? 0,
      t,
    ),
  );
}
