import { headingOf, type Field } from "./fields";
import type { ForceColumn } from "./forces/force-table";
import { ROLES } from "./forces/roles";
import type { Column } from "./headings/columns";
import type { HeadedColumn } from "./headings/suspicion";

function describeUnread({ suspicion }: HeadedColumn): string {
  return suspicion ? `not understood, and looks like ${suspicion}` : "ignored";
}

const FIELD_LABELS: Partial<Record<Field, string>> = {
  D: "D (overall depth)",
  d_eff: "d_eff (effective depth)",
  DepthByWidth: "Size (depth x width)",
  EffectiveCover: "effective cover",
};

/** How a column was read, in words. */
export function describeColumn(column: Column): string {
  const { meaning, eitherDepth } = column;
  if (!meaning) return describeUnread(column);
  const { field, where, sense, extra, layer, part, unit } = meaning;
  const details = [
    extra && "extra",
    sense,
    where,
    layer && `layer ${layer}`,
    part,
    unit && `in ${unit}`,
    column.eitherSign && "though its dash could be a minus",
    eitherDepth && "though it could be the effective depth",
  ];
  return [FIELD_LABELS[field] ?? headingOf(field), ...details].filter(Boolean).join(", ");
}

export function describeForceColumn(column: ForceColumn): string {
  const { role, field, unit } = column;
  return role ? `${field ?? ROLES[role][1]}${unit && `, in ${unit}`}` : describeUnread(column);
}
