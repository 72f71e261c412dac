import { describeSteel } from "../../core/checks/inputs";
import { barsText } from "../../core/model/reinforcement";
import { Trace, type Step } from "../../core/trace";
import { Schedule } from "../../input/schedule/schedule";
import { resultOf, titleOf, type RowResult } from "../results/results";
import { utilisationText } from "../results/status";
import { capitalised, groupSteps } from "./step-text";

export interface Part {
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
  parts: Part[];
}

export function accountOf(schedule: Schedule, row: number): BeamAccount {
  const trace = new Trace();
  const result = resultOf(schedule, row, trace);
  const { verdict } = result;
  const parts = groupSteps(verdict ? trace.steps : []).map(([group, steps]): Part => {
    const outcome = verdict?.outcomes.find(({ check }) => check === group);
    const ratio = utilisationText(outcome?.utilisation ?? 0);
    const word = !outcome
      ? ""
      : outcome.failed
        ? `✗ ${ratio || "fails"}`
        : group === "flexure" && !ratio
          ? "capacity only"
          : `✓ ${ratio || "met"}`;
    return {
      title: group === "inputs" ? "Inputs and assumptions" : capitalised(group),
      steps,
      outcome: word,
      failed: outcome?.failed ?? false,
    };
  });
  const ratio = utilisationText(verdict?.utilisation ?? 0);
  const governing = verdict?.governs
    ? `${capitalised(verdict.governs)} governs${ratio && `, at a utilisation of ${ratio}`}.`
    : "";
  const designed = schedule.job === "design" ? verdict?.state.beam : undefined;
  const provided = (designed?.zones ?? []).map(
    (zone) => `${capitalised(zone.name) || "Provide"}: ${describeSteel(zone)}`,
  );
  if (designed?.side) provided.push(`Side faces: ${barsText(designed.side)} in all`);
  return { title: titleOf(result, schedule), result, governing, provided, parts };
}
