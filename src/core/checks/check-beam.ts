import { analyseBeam, type AnalysedBeam, type Bending } from "../analysis/analysed-beam";
import type { Loading } from "../analysis/loading";
import { InputError } from "../errors";
import { isMeasure, type Finding, type Measure } from "../model/finding";
import type { Beam } from "../model/member";
import { figure, type Trace } from "../trace";
import { anchorage } from "./anchorage";
import { axialForce } from "./axial-force";
import { barSpacing } from "./bar-spacing";
import type { Check } from "./check";
import { cracks } from "./cracks";
import { curtailment } from "./curtailment";
import { deepBeam } from "./deep-beam";
import { deflection } from "./deflection";
import { ductileLinks } from "./ductile-links";
import { ductileSection } from "./ductile-section";
import { cover, grade } from "./durability";
import { fire } from "./fire";
import { flexure, severity } from "./flexure";
import { imposedLoadAdvice } from "./imposed-load";
import { explainInputs } from "./inputs";
import { linkDetailing } from "./links";
import { shear } from "./shear";
import { sideFace } from "./side-face";
import { slenderness } from "./slenderness";
import { steelLimits } from "./steel-limits";
import { torsion } from "./torsion";

/** In the order in which results list them. No check depends on another. */
export const CHECKS: readonly Check[] = [
  flexure,
  steelLimits,
  shear,
  linkDetailing,
  torsion,
  ductileSection,
  ductileLinks,
  deflection,
  cracks,
  slenderness,
  deepBeam,
  axialForce,
  barSpacing,
  curtailment,
  sideFace,
  cover,
  fire,
  grade,
  anchorage,
];

export interface Verdict {
  status: "PASS" | "FAIL" | "NO LOAD";
  /** Above 1 exactly when the beam fails; infinite where steel is absent. */
  utilisation: number;
  /** The finding with that utilisation; null where no strength was tested and nothing failed. */
  governing: Measure | null;
  findings: readonly Finding[];
  /** The checks that had their inputs. */
  checked: readonly Check[];
  /** The section that governs flexure. */
  critical: Bending;
  analysed: AnalysedBeam;
}

/** Runs every check whose inputs the beam has. `loading` is the beam's own, where the caller has it already. */
export function checkBeam(beam: Beam, t?: Trace, loading?: Loading): Verdict {
  t?.begin("inputs");
  if (t) explainInputs(beam, t);
  const analysed = analyseBeam(beam, t, loading);
  const findings: Finding[] = [];
  const checked: Check[] = [];
  for (const check of CHECKS) {
    t?.begin(check.name);
    const applies = check.applies(analysed);
    if (applies) checked.push(check);
    const found = applies ? check.run(analysed, t) : check.otherwise?.(analysed, t);
    if (found) for (const finding of found) findings.push(finding);
  }
  let governing: Measure | null = null;
  for (const finding of findings)
    if (isMeasure(finding) && finding.utilisation > (governing?.utilisation ?? 0)) governing = finding;
  const critical = analysed.bendings.reduce((worst, bending) =>
    severity(bending) > severity(worst) ? bending : worst,
  );
  const { uncheckedSagging } = analysed.loading;
  if (uncheckedSagging > 0 && governing?.status !== "failed")
    throw new InputError(
      `The line loads sag the span by ${figure(uncheckedSagging)} kNm, and Ast is the steel over the support: name the steel Bottom and Top.`,
    );
  if (!analysed.loaded) findings.push(...imposedLoadAdvice(analysed, critical, t));
  return {
    status: governing?.status === "failed" ? "FAIL" : analysed.loaded ? "PASS" : "NO LOAD",
    utilisation: governing?.utilisation ?? 0,
    governing,
    findings,
    checked,
    critical,
    analysed,
  };
}
