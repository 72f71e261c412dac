import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { deepSpanOf, deepSteel, type DeepSpan } from "../analysis/deep-span";
import { advice, limitRule, measure, notChecked, strengthRule, type Finding, type Rule } from "../model/finding";
import { clearSpanOf } from "../model/member";
import type { Mm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { developmentLength } from "../section/bond";
import { methodOf } from "../section/method";
import { deepEmbedment, HOGGING_THROUGH, saggingZoneDepth } from "../standards/is456/29-deep-beams";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { DEEP_BEAM as check, checkWebSteel } from "./deep-web";

const LEVER_ARM = strengthRule<Bending & { z: Mm }>(check, "29.2", "Ast,z ≤ Ast", "mm²", {
  cures: ["bars", "size"],
  failure: (needed, area, { demand, z }) =>
    `${figure(demand)} kNm at a lever arm of ${figure(z)} mm needs ${Math.ceil(needed)} mm² of steel, and has ${Math.floor(area)} mm²`,
});

const through = (face: FaceName, clause: Rule["clause"]): Rule =>
  limitRule(check, clause, `As,through ≤ the ${face} steel`, "mm²", {
    cures: ["bars"],
    failure: (least, area) =>
      `${Math.ceil(least)} mm² of ${face} steel must run the whole span, and there is ${Math.floor(area)} mm²`,
  });

const THROUGH = { bottom: through("bottom", "29.3.1"), top: through("top", "29.3.2") };

const EMBEDMENT = limitRule(check, "29.3.1", "L,embed ≤ ws/2 + L0", "mm", {
  cures: ["bars", "grade"],
  failure: (needed, given) =>
    `The bottom bars must enter the support by ${Math.ceil(needed)} mm, not ${figure(given)} mm`,
});

function checkThrough({ zones }: AnalysedBeam, face: FaceName, least: Mm2, t?: Trace): Finding[] {
  if (zones.length === 1 || least === 0) return [];
  t?.value(THROUGH[face].clause, "As_through", least, "mm²", `at the ${face}`);
  const lightest = zones.reduce((a, b) => ((b.zone[face]?.area ?? 0) < (a.zone[face]?.area ?? 0) ? b : a));
  return [measure(THROUGH[face], lightest, least, lightest.zone[face]?.area ?? 0, t)];
}

/** 29.3.1(b). */
function checkEmbedment(analysed: AnalysedBeam, t?: Trace): Finding {
  const { fck, fy, options, supportWidth, L0 } = analysed.beam;
  const bar = Math.max(...analysed.zones.map(({ zone }) => zone.bottom?.largest ?? 0));
  const known = bar > 0 && methodOf(options).plainBond(fck) !== null;
  const needed = known ? deepEmbedment(developmentLength(bar, fck, fy, false, options, t), t) : 0;
  if (known && supportWidth !== null && L0 !== null)
    return measure(EMBEDMENT, analysed, needed, supportWidth / 2 + L0, t);
  const length = known ? `${Math.ceil(needed)} mm` : "0.8 Ld";
  return advice(check, `Run the bottom bars uncut, and anchor them ${length} beyond each support's face (29.3.1).`, t);
}

/** 29.3.1. `needed` is the steel for the greatest sagging moment. */
function checkBottom(analysed: AnalysedBeam, { span, D }: DeepSpan, needed: Mm2, t?: Trace): Finding[] {
  const { beam, zones } = analysed;
  const found = checkThrough(analysed, "bottom", Math.max(needed, zones[1]?.zone.bottom?.area ?? 0), t);
  found.push(checkEmbedment(analysed, t));
  const most = saggingZoneDepth(span, D);
  const reach = Math.max(...zones.map(({ bottom, link }) => (bottom?.layout ? link + bottom.layout.height : 0)));
  const height = reach + (beam.cover ?? 0);
  if (height <= most) return found;
  const text = `The bottom bars reach ${figure(height)} mm above the soffit; 29.3.1 allows ${figure(most)} mm.`;
  return [...found, advice(check, text, t)];
}

/** 29.3.2(a). `needed` is the steel for the greatest hogging moment. */
function checkTop(analysed: AnalysedBeam, { D }: DeepSpan, needed: Mm2, t?: Trace): Finding[] {
  const found = checkThrough(analysed, "top", HOGGING_THROUGH * needed, t);
  if (analysed.zones.some(({ zone }) => (zone.top?.area ?? 0) < needed) && found.length > 0)
    found.push(advice(check, `No top bar may stop within ${figure(HOGGING_THROUGH * D)} mm of a support (29.3.2).`, t));
  return found;
}

function checkDeep(analysed: AnalysedBeam, deep: DeepSpan, t?: Trace): Finding[] {
  const { beam, bendings, loading } = analysed;
  const text = "This is a deep beam (29.1). A coupling beam between walls has rules of its own, not checked here.";
  const found: Finding[] = [notChecked(check, text, t)];
  if (clearSpanOf(beam, loading.support) === null)
    found.push(advice(check, "Give Clear span: a shorter one may lower the lever arm.", t));
  const needed = { top: 0, bottom: 0 };
  for (const bending of bendings) {
    const { section, tension, demand } = bending;
    if (!section || !tension || demand === 0) continue;
    t?.at(bending.place);
    const area = deepSteel(beam, deep, demand, section.barSize, t);
    needed[tension.name] = Math.max(needed[tension.name], area);
    found.push(measure(LEVER_ARM, { ...bending, z: deep.z }, area, section.Ast, t));
  }
  t?.at("");
  if (loading.support !== "cantilever") found.push(...checkBottom(analysed, deep, needed.bottom, t));
  return [...found, ...checkTop(analysed, deep, needed.top, t), ...checkWebSteel(analysed, deep, t)];
}

export const deepBeam: Check = {
  name: check,
  needs: "Span",
  applies: ({ beam }) => beam.span !== null,
  run(analysed, t) {
    const deep = t ? deepSpanOf(analysed.beam, analysed.loading, t) : analysed.deep;
    return deep ? checkDeep(analysed, deep, t) : [];
  },
};
