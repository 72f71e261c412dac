import type { VNode } from "preact";
import { clamp } from "../../core/numeric";
import { figure } from "../../core/trace";
import type { CheckRow } from "../../output/results/check-rows";
import { statusClass, utilisationText } from "../../output/results/status";

/** The test, and the two figures whose ratio is the utilisation. */
export function ratioText({ test, place, demand, limit, unit, utilisation, status }: CheckRow): string {
  const ratio = utilisationText(utilisation);
  const [first, second] = [demand, limit].map((value) =>
    Number.isFinite(value) ? `${figure(value)}\u00a0${unit}`.trim() : "no limit",
  );
  const figures = ratio
    ? `${first} / ${second}\u00a0=\u00a0${ratio}`
    : `${first} ${status === "met" ? "≤" : ">"} ${second}`;
  // Something that is simply absent has no figures.
  return `${status === "failed" ? "Needs " : ""}${test}: ${limit <= 0 && !unit ? "not met" : figures}${place && ` (${place})`}`;
}

/** A limit that is met fills its bar too, but in grey, as it is no part of the utilisation. */
export function CheckBar({ row }: { row: CheckRow }): VNode {
  const status = row.status === "failed" ? "FAIL" : row.kind === "strength" ? "PASS" : "NO LOAD";
  const share = row.status === "failed" ? 1 : clamp(row.demand / row.limit, 0, 1);
  return (
    <span class={`check-bar ${statusClass(status)}`}>
      <span class="bar">
        <span style={{ width: `${100 * share}%` }} />
      </span>
      <span class="remark">{ratioText(row)}</span>
    </span>
  );
}
