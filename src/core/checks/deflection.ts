import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { isHardlyRestrained } from "../analysis/restraint";
import { advice, limitRule, measure, notChecked, strengthRule, type Measure } from "../model/finding";
import type { Mm } from "../model/units";
import { isEndZone } from "../model/zone";
import type { Section } from "../section/section";
import { allowedSpanRatio } from "../section/span-depth";
import { steelNeeded } from "../section/tension";
import type { SupportCondition } from "../standards/is456/22.2-effective-span";
import { LONG_SPAN } from "../standards/is456/23.2.1-span-depth";
import { figure, type Trace } from "../trace";
import { calculatedDeflection } from "./calculated-deflection";
import type { Check } from "./check";
import { doubtsOnMs, momentOf, serviceAdvice } from "./service";

const check = "deflection";

const SPAN_RATIO = strengthRule(check, "23.2.1", "r ≤ r,max", "", {
  cures: ["bars", "size", "grade"],
  failure: (ratio, allowed) => `Span/d = ${figure(ratio)} exceeds the ${figure(allowed)} allowed for deflection`,
});

const LONG_CANTILEVER = limitRule(check, "23.2.1", "the span ≤ 10 m", "mm", {
  cures: [],
  failure: () => "A cantilever over 10 m needs its deflection calculated: add deflection=calculate",
});

function sagsAtMidSpan({ at, section, hogging }: Bending): boolean {
  return section !== null && !hogging && at.actions.sagging > 0 && !isEndZone(at.zone);
}

/** The sections whose steel sets the deflection: mid-span, or each end that may be a cantilever's root. */
export function deflectingSections({ loading, bendings }: AnalysedBeam): Bending[] {
  if (loading.support !== "cantilever") return bendings.filter(sagsAtMidSpan);
  const hogs = bendings.filter(({ at, section, hogging }) => section && hogging && at.actions.hogging > 0);
  const greatest = Math.max(...hogs.map(({ at }) => at.actions.hogging));
  const roots = hogs.filter(({ at }) => at.actions.hogging === greatest);
  return roots.length > 1 ? roots.filter(({ at }) => isEndZone(at.zone)) : roots;
}

function checkSection(bending: Bending, section: Section, span: Mm, support: SupportCondition, t?: Trace): Measure {
  const { at, hogging } = bending;
  if (support === "cantilever" && span > LONG_SPAN) return measure(LONG_CANTILEVER, bending, span, LONG_SPAN, t);
  const moment = momentOf(bending);
  const required = Math.min(section.Ast, steelNeeded(at.beam, moment, hogging, section));
  t?.value("Fig. 4", "Ast_req", required, "mm²", `for ${figure(moment)} kNm`);
  const allowed = allowedSpanRatio(span, support, section, required, t);
  const ratio = span / section.d;
  t?.formula("23.2.1", "r", "L / d", { L: span, d: section.d }, ratio, "");
  return measure(SPAN_RATIO, bending, ratio, allowed, t);
}

export const deflection: Check = {
  name: check,
  needs: "Span, and the moment at mid-span or at a cantilever's support",
  applies: (analysed) => analysed.beam.span !== null && deflectingSections(analysed).length > 0,
  run(analysed, t) {
    const { beam } = analysed;
    const { support } = analysed.loading;
    const found = doubtsOnMs(check, analysed, t);
    const sections = deflectingSections(analysed);
    const calculated = beam.options.calculatedDeflection;
    for (const bending of sections) {
      t?.at(bending.place);
      if (calculated)
        found.push(...calculatedDeflection(analysed, bending, sections, t), ...serviceAdvice(check, analysed, t));
      else if (bending.section && beam.span !== null) {
        const loose = isHardlyRestrained(analysed);
        if (loose) t?.say("23.2.1", "Its ends hog so little that it counts as simply supported.");
        found.push(checkSection(bending, bending.section, beam.span, loose ? "simple" : support, t));
      }
    }
    if (beam.support !== null) return found;
    const taken =
      support === "simple"
        ? "deflection is checked as simply supported"
        : "taken as a cantilever, as the beam only hogs";
    return [...found, advice(check, `Support is not given: ${taken}.`, t)];
  },
  otherwise(analysed, t) {
    const { beam, loaded } = analysed;
    const found = doubtsOnMs(check, analysed, t);
    const needed = beam.span === null ? "Span" : "the moment at mid-span";
    if (loaded && (beam.span !== null || beam.options.calculatedDeflection))
      found.push(notChecked(check, `Deflection is not checked: it needs ${needed}.`, t));
    return found;
  },
};
