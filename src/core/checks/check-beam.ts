import { loadedSpanOf, saggingShare } from "../actions";
import { imposedLoad } from "../analysis/line-load";
import type { Beam } from "../beam";
import { memoize } from "../memo";
import { exceeds } from "../numeric";
import { figure, Trace } from "../trace";
import { anchorage } from "./anchorage";
import { barSpacing, cover, grade, sideFace } from "./detailing";
import { Findings, type Check, type Outcome } from "./findings";
import { flexure, steelLimits } from "./flexure";
import { explainInputs } from "./inputs";
import { linkDetailing, shear } from "./shear";
import { axialForce, deepBeam, deflection, slenderness } from "./span";
import { stateOf, type BeamState, type Bending } from "./state";
import { torsion } from "./torsion";

export const CHECKS: readonly Check[] = [
  flexure,
  steelLimits,
  shear,
  linkDetailing,
  torsion,
  deflection,
  slenderness,
  deepBeam,
  axialForce,
  barSpacing,
  sideFace,
  cover,
  grade,
  anchorage,
];

export interface Verdict {
  status: "PASS" | "FAIL" | "NO LOAD";
  /** Above 1 exactly when the beam fails; infinite where steel is absent. */
  utilisation: number;
  /** The check, and in brackets the zone and sense. */
  governs: string;
  checked: string;
  message: string;
  /** How far the failures lie beyond their limits in all. */
  excess: number;
  /** The section that governs flexure. */
  critical: Bending;
  state: BeamState;
  /** Each check that ran. Filled only with a trace. */
  outcomes: readonly Outcome[];
}

const NO_OUTCOMES: Outcome[] = [];

const checkedText = memoize((ran: number) =>
  CHECKS.filter((_, i) => ran & (1 << i))
    .map((check) => check.name)
    .join(", "),
);

function severity({ flexure, demand, at }: Bending, workingStress: boolean): number {
  if (!flexure) return Infinity;
  const over = flexure.sectionClass === "over-reinforced" && !workingStress ? flexure.x / flexure.xLimit : 0;
  return Math.max(demand / flexure.capacity, over, at.zone.name === "mid" ? 1e-12 : 0);
}

/** The imposed load that the critical section's capacity allows, kN/m; null where statics does not give it. */
export function spareImposedLoad({ state, critical }: Pick<Verdict, "state" | "critical">, t?: Trace): number | null {
  const { beam } = state;
  const determinate = state.support !== "continuous" && critical.hogging === (state.support === "cantilever");
  if (!beam.span || !beam.D || !determinate || !critical.flexure) return null;
  const capacities = state.bendings.map(({ at, hogging, flexure }) => {
    if (!flexure || hogging !== critical.hogging) return Infinity;
    return hogging ? flexure.capacity : flexure.capacity / saggingShare(at.zone);
  });
  return imposedLoad(loadedSpanOf(beam), Math.min(...capacities), t);
}

function adviseImposedLoad(state: BeamState, critical: Bending, found: Findings, t?: Trace): void {
  t?.begin("imposed load");
  const load = spareImposedLoad({ state, critical }, t);
  if (load === null) return;
  found.advise(
    load > 0
      ? `Flexure allows an imposed load of ${figure(Math.floor(load * 100) / 100)} kN/m.`
      : "Flexure leaves nothing for imposed load after the self-weight.",
  );
}

/** Runs every check whose inputs the beam has. */
export function checkBeam(beam: Beam, t?: Trace): Verdict {
  t?.begin("inputs");
  if (t) explainInputs(beam, t);
  const state = stateOf(beam, t);
  const found = new Findings(t);
  const outcomes: Outcome[] = t ? [] : NO_OUTCOMES;
  let ran = 0;
  for (let i = 0; i < CHECKS.length; i++) {
    const check = CHECKS[i];
    t?.begin(check.name);
    if (!check.applies(state)) {
      check.otherwise?.(state, found, t);
      continue;
    }
    ran |= 1 << i;
    found.check = check.name;
    found.highest = 0;
    check.run(state, found, t);
    if (t) outcomes.push({ check: check.name, utilisation: found.highest, failed: exceeds(found.highest) });
  }
  const { workingStress } = beam.options;
  const critical = state.bendings.reduce((worst, bending) =>
    severity(bending, workingStress) > severity(worst, workingStress) ? bending : worst,
  );
  if (!state.loaded && beam.span > 0) adviseImposedLoad(state, critical, found, t);
  const { failures, advice, governingCheck, governingPlace } = found;
  return {
    status: failures ? "FAIL" : state.loaded ? "PASS" : "NO LOAD",
    utilisation: found.utilisation,
    governs: governingPlace ? `${governingCheck} (${governingPlace})` : governingCheck,
    checked: checkedText(ran),
    message: failures && advice ? `${failures} ${advice}` : failures || advice,
    excess: found.excess,
    critical,
    state,
    outcomes,
  };
}
