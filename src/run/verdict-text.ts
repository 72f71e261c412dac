import type { Check } from "../core/checks/check";
import type { Verdict } from "../core/checks/check-beam";
import type { Design } from "../core/design/design-beam";
import type { Stop } from "../core/design/reinforce";
import { MOST_EXTRA_WIDTH } from "../core/design/size";
import { isFailure, isMeasure, type Finding, type Measure } from "../core/model/finding";
import { leastDepth } from "../core/model/member";
import { capitalised, figure } from "../core/trace";

// Findings in words.

const STOPS: Record<Stop, string> = {
  bars: "No bars that fit the section carry the moment within the steel limits.",
  web: "The shear stress exceeds τc,max, so no links will do.",
  links: "No links at a workable spacing carry the shear.",
  target: "The section can pass, but no steel keeps its utilisation within the target.",
};

export function sentences(...all: string[]): string {
  return all.reduce((text, next) => (text && next ? `${text} ${next}` : text || next), "");
}

/** The check, and in brackets the zone and sense. */
export function governsText({ governing }: Verdict): string {
  if (!governing) return "";
  return governing.at.place ? `${governing.check} (${governing.at.place})` : governing.check;
}

export function checkedText(checks: readonly Check[]): string {
  return checks.map(({ name }) => name).join(", ");
}

export function failureText({ rule, clause, at, demand, limit }: Measure): string {
  const place = at.place && `${capitalised(at.place)}: `;
  return `${place}${rule.failure(demand, limit, at)}${clause === "Note" ? "" : ` (${clause})`}.`;
}

/** The failures, then each remark once. */
export function findingsText(findings: readonly Finding[]): string {
  let failures = "";
  let remarks = "";
  for (const finding of findings) {
    if (isFailure(finding)) failures = sentences(failures, failureText(finding));
    else if (!isMeasure(finding) && !remarks.includes(finding.text)) remarks = sentences(remarks, finding.text);
  }
  return sentences(failures, remarks);
}

function sizeText(larger: Design["larger"]): string {
  if (larger === "none") return `No section up to ${MOST_EXTRA_WIDTH} mm wider works.`;
  return larger ? `A section of ${figure(larger.b)} x ${figure(leastDepth(larger))} would work.` : "";
}

/** What a design has to say besides the findings of its check. */
export function designText({ verdict, stop, larger, unshared }: Design): string {
  if (stop) return sentences(STOPS[stop], sizeText(larger));
  if (!verdict || verdict.status === "FAIL") return sizeText(larger);
  const { zones } = verdict.analysed;
  const apart = unshared ? "No bars suit both sides of every support, so each span has its own." : "";
  if (zones.some(({ actions }) => actions.Vu > 0)) return apart;
  return sentences(
    apart,
    `No shear is given, so the links are ${zones.some(({ Mt }) => Mt > 0) ? "for the torsion alone" : "the minimum"}.`,
  );
}
