import { DEEP_BEAM } from "../../core/checks/deep-web";
import { describeSteel } from "../../core/checks/inputs";
import { addTo } from "../../core/lists";
import { isFailure, isMeasure } from "../../core/model/finding";
import { sideSteel } from "../../core/model/member";
import { barsText } from "../../core/model/reinforcement";
import { capitalised, type Step } from "../../core/trace";
import { titleOf, type RowResult } from "../../run/row-result";
import type { Run } from "../../run/run";
import { governsText } from "../../run/verdict-text";
import { utilisationText } from "../results/status";
import { withoutRepeats } from "./step-text";

export interface WorkingPart {
  title: string;
  steps: Step[];
  /** In a word or a ratio; empty for a part that is not a check. */
  outcome: string;
  failed: boolean;
}

/** One beam's result with its working, as the pane, the sheet and the command line all tell it. */
export interface BeamAccount {
  title: string;
  result: RowResult;
  /** What governs, in a sentence; empty where nothing does. */
  governing: string;
  /** For a design: the steel chosen, a line a zone. */
  provided: string[];
  parts: WorkingPart[];
}

/** The steps of each check, in the order in which they ran. */
function groupSteps(steps: readonly Step[]): [string, Step[]][] {
  const groups = new Map<string, Step[]>();
  for (const step of steps) addTo(groups, step.group, step);
  return [...groups];
}

export function accountOf(run: Run, row: number): BeamAccount {
  const { result, steps: all } = run.workingAt(row);
  const { verdict } = result;
  const parts = groupSteps(verdict ? withoutRepeats(all) : []).map(([group, steps]): WorkingPart => {
    const measures = (verdict?.findings ?? []).filter(isMeasure).filter(({ check }) => check === group);
    const failed = measures.some(isFailure);
    const ratio = utilisationText(Math.max(0, ...measures.map(({ utilisation }) => utilisation)));
    const word = !verdict?.checked.some(({ name }) => name === group)
      ? ""
      : failed
        ? `✗ ${ratio || "fails"}`
        : group === "flexure" && !ratio
          ? "capacity only"
          : group === DEEP_BEAM && !verdict.analysed.deep
            ? "not deep"
            : `✓ ${ratio || "met"}`;
    return {
      title: group === "inputs" ? "Inputs and assumptions" : capitalised(group),
      steps,
      outcome: word,
      failed,
    };
  });
  const ratio = utilisationText(verdict?.utilisation ?? 0);
  const governing = verdict?.governing
    ? `${capitalised(governsText(verdict))} governs${ratio && `, at a utilisation of ${ratio}`}.`
    : "";
  const designed = run.table.job === "design" ? verdict?.analysed.beam : undefined;
  const provided = (designed?.zones ?? []).map(
    (zone) => `${capitalised(zone.name) || "Provide"}: ${describeSteel(zone)}`,
  );
  const side = designed && sideSteel(designed);
  if (side) provided.push(`Side faces: ${barsText(side)} in all`);
  return { title: titleOf(result), result, governing, provided, parts };
}
