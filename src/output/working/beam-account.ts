import { Verdict } from "../../core/checks/check-beam";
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

function partOf({ findings, checked, analysed }: Verdict, group: string, steps: Step[]): WorkingPart {
  const measures = findings.filter(isMeasure).filter(({ check }) => check === group);
  const failed = measures.some(isFailure);
  const ratio = utilisationText(Math.max(0, ...measures.map(({ utilisation }) => utilisation)));
  const title = group === "inputs" ? "Inputs and assumptions" : capitalised(group);
  const part = (outcome: string): WorkingPart => ({ title, steps, outcome, failed });
  if (!checked.some(({ name }) => name === group)) return part("");
  if (failed) return part(`✗ ${ratio || "fails"}`);
  if (group === "flexure" && !ratio) return part("capacity only");
  return part(group === DEEP_BEAM && !analysed.deep ? "not deep" : `✓ ${ratio || "met"}`);
}

export function accountOf(run: Run, row: number): BeamAccount {
  const { result, steps } = run.workingAt(row);
  const { verdict } = result;
  // The steps of each check, in the order in which they ran.
  const byCheck = new Map<string, Step[]>();
  for (const step of withoutRepeats(steps)) addTo(byCheck, step.group, step);
  const parts = verdict ? [...byCheck].map(([group, own]) => partOf(verdict, group, own)) : [];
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
