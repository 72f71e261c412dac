import type { Verdict } from "../../core/checks/check-beam";
import { isFailure, isMeasure } from "../../core/model/finding";
import { capitalised } from "../../core/trace";
import { failureText, sentences } from "../../run/verdict-text";
import type { BeamAccount } from "./beam-account";

/** What the checks that ran have left out. */
export function gaps(verdict: Verdict | null): string[] {
  const texts = verdict?.findings.flatMap((found) =>
    !isMeasure(found) && found.status === "not checked" ? found.text : [],
  );
  return [...new Set(texts)];
}

/** The result's message: a paragraph for each check that fails, then the rest, less what is told under "Not checked". */
export function messageLines({ result: { message, remarks, verdict } }: BeamAccount): string[] {
  if (!verdict) return [message];
  const failures = verdict.findings.filter(isFailure);
  const byCheck = [...new Set(failures.map(({ check }) => check))].map((check) => {
    const texts = failures.filter((failure) => failure.check === check).map(failureText);
    return `✗ ${capitalised(check)}. ${texts.join(" ")}`;
  });
  const advice = new Set(verdict.findings.flatMap((found) => (found.status === "advice" ? found.text : [])));
  return [...byCheck, sentences(...advice, remarks)].filter(Boolean);
}
