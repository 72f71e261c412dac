import type { VNode } from "preact";
import { exceeds } from "../../core/numeric";
import type { Status } from "../../run/row-result";

export const STATUS_SIGNS: Record<Status, string> = { PASS: "✓", FAIL: "✗", "NO LOAD": "○", ERROR: "!" };

export function statusClass(status: Status): string {
  return `status-${status.toLowerCase().replace(" ", "-")}`;
}

/** A ratio above 1 never shows as 1.00. */
export function utilisationText(utilisation: number): string {
  if (!(utilisation > 0 && utilisation < Infinity)) return "";
  return (exceeds(utilisation) ? Math.max(1.01, utilisation) : utilisation).toFixed(2);
}

export function StatusBadge({ status }: { status: Status }): VNode {
  return (
    <span class={`badge ${statusClass(status)}`}>
      <span aria-hidden="true">{STATUS_SIGNS[status]}</span> {status}
    </span>
  );
}
