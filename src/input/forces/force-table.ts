import { InputError } from "../../core/errors";
import { isNothing, textOf, tidy } from "../../notation/cell";
import { isUnit, unitScale, type Dimension } from "../../notation/units";
import { perhapsALoad } from "../headings/clues";
import { columnKeys, LONGEST_HEADING, nameAndUnit, wordsOf } from "../headings/heading";
import { describeUnread, suspicionOf, type HeadedColumn, type Suspicion } from "../headings/suspicion";

/** What the columns of an analysis program's table can mean. */
const ROLES = {
  story: ["number", /^(?:store?y|level|floor)$/],
  label: ["number", /^(?:beam|label|frame|member|mark|beamlabel)$/],
  uniqueName: ["number", /^uniquename$/],
  section: ["number", /^(?:(?:design|analysis)?sect(?:ion)?(?:name|property)?|size)$/],
  designType: ["number", /^(?:design|frame)type$/],
  b: ["length", /^(?:width|b)$/],
  D: ["length", /^(?:depth|d)$/],
  length: ["length", /^(?:length|span)$/],
  combo: ["number", /^(?:outputcase|loadcase(?:combo)?|(?:load)?combo|combination)$/],
  caseType: ["number", /^casetype$/],
  station: ["length", /^station$/],
  location: ["number", /^location$/],
  moment: ["moment", /^(?:m3|mu(?:max|min|pos|neg)?|(?:pos|neg)moment|moment(?:pos|neg)?)$/],
  minorMoment: ["moment", /^m2$/],
  shear: ["force", /^(?:v2|vu(?:max|min)?|shear(?:force)?)$/],
  minorShear: ["force", /^v3$/],
  torsion: ["moment", /^(?:t|tu(?:max|min)?|torsion(?:for\w+)?)$/],
  axial: ["force", /^pu?$/],
} as const satisfies Record<string, readonly [Dimension, RegExp]>;

export type Role = keyof typeof ROLES;

/** What a `read:` option most often makes of a column. */
export const FORCE_MEANINGS = ["Mu", "Mu-", "Vu", "Tu", "Pu", "Section", "b", "D", "Span"];

export interface ForceColumn extends HeadedColumn {
  /** Null where the column is ignored. */
  role: Role | null;
  /** A column of hogging moments, whatever their sign. */
  hogging: boolean;
  /** An axial force that is positive in tension. */
  tensionPositive: boolean;
  unit: string;
  scale: number;
}

type Reading = Pick<ForceColumn, "role" | "hogging" | "tensionPositive" | "unit" | "scale">;
const UNREAD: Reading = { role: null, hogging: false, tensionPositive: false, unit: "", scale: 0 };

function readingOf(heading: string): Reading {
  for (const { name, unit } of nameAndUnit(heading)) {
    const key = wordsOf(name).join("");
    const role = (Object.keys(ROLES) as Role[]).find((candidate) => ROLES[candidate][1].test(key));
    const scale = role ? unitScale(unit, ROLES[role][0]) : 0;
    if (role && (scale || !unit))
      return { role, hogging: key.includes("neg"), tensionPositive: key === "p", unit, scale };
  }
  return UNREAD;
}

function corrected({ heading, key }: HeadedColumn, target: string): Reading {
  if (target.toLowerCase() === "ignore") return UNREAD;
  // The heading's own unit still holds.
  const withUnits = nameAndUnit(heading).map(({ unit }) => (unit ? `${target} (${unit})` : target));
  const reading = withUnits.map(readingOf).find(({ role }) => role);
  if (reading) return reading;
  throw new InputError(
    `The option read:${key} is "${target}": expected ignore, or one of ${FORCE_MEANINGS.join(", ")}.`,
  );
}

function has(columns: ForceColumn[], ...roles: Role[]): boolean {
  return columns.some(({ role }) => role !== null && roles.includes(role));
}

/** A design disregards steel, and a mere list of frames may speak of loads in its settings. */
function suspicionIn(columns: ForceColumn[], heading: string): Suspicion {
  const suspicion = suspicionOf(heading) || (perhapsALoad(heading) ? "a load" : "");
  const listsForces = has(columns, "moment", "shear", "torsion", "station", "location");
  return suspicion === "steel" || (suspicion === "a load" && !listsForces) ? "" : suspicion;
}

/** Whether they are understood or not. */
export function hasForces(columns: ForceColumn[]): boolean {
  return has(columns, "moment", "shear", "torsion") || columns.some(({ suspicion }) => suspicion === "a load");
}

/** Whether some forces have no unit, and so are taken as kN and kNm. */
export function hasBareForces(columns: ForceColumn[]): boolean {
  const bare = columns.filter(({ unit }) => !unit);
  return has(bare, "moment", "shear", "torsion");
}

/** The columns, where the row is the heading of a table of beams' forces or sections; else null. */
export function forceColumns(row: readonly unknown[], readings?: ReadonlyMap<string, string>): ForceColumn[] | null {
  if (row.some((cell) => typeof cell === "number" && cell !== 0)) return null;
  const keyFor = columnKeys();
  const columns = row.map((cell, index): ForceColumn => {
    const heading = tidy(textOf(cell)).slice(0, LONGEST_HEADING);
    return { index, heading, key: keyFor(heading), suspicion: "", ...readingOf(heading) };
  });
  if (!has(columns, "label")) return null;
  for (const column of columns) if (!column.role) column.suspicion = suspicionIn(columns, column.heading);
  if (!hasForces(columns) && !has(columns, "section", "length")) return null;
  return columns.map((column) => {
    const target = readings?.get(column.key);
    return target ? { ...column, suspicion: "", ...corrected(column, target) } : column;
  });
}

/** Whether the row heads forces at several points of each beam, which must be enveloped before they are a schedule. */
export function headsForceTable(row: readonly unknown[]): boolean {
  const columns = forceColumns(row);
  if (!columns || !hasForces(columns)) return false;
  // A schedule may have a column that says where in the building a beam is.
  const byLocation = (["location", "story", "section"] as const).every((role) => has(columns, role));
  return has(columns, "station") || (byLocation && has(columns, "moment", "shear", "torsion") && !has(columns, "b"));
}

/** Takes the units for the rows that follow, from a row that names no beam. False where it is not a row of units. */
export function takeUnits(
  columns: ForceColumn[],
  row: readonly unknown[],
  readings: ReadonlyMap<string, string>,
): boolean {
  const texts = row.map((cell) => (isNothing(cell) ? "" : tidy(textOf(cell))));
  if (!texts.some(isUnit) || texts.some((text) => /^[-+]?\d/.test(text))) return false;
  for (const column of columns) {
    const unit = texts[column.index];
    if (!unit) continue;
    if (!column.role) {
      if (!readings.has(column.key)) column.suspicion ||= suspicionIn(columns, `${column.heading} (${unit})`);
    } else if (ROLES[column.role][0] !== "number") {
      column.unit = unit;
      column.scale = unitScale(unit, ROLES[column.role][0]);
      if (!column.scale)
        throw new InputError(
          `The unit of the column ${column.heading} is "${unit}": expected a unit of ${ROLES[column.role][0]}.`,
        );
    }
  }
  return true;
}

const ROLE_LABELS: Partial<Record<Role, string>> = {
  label: "Mark",
  story: "Story",
  uniqueName: "the frame's own name",
  designType: "the kind of frame",
  combo: "the combination",
  caseType: "the kind of case",
  length: "Span",
  moment: "Mu",
  minorMoment: "minor-axis moment, for a warning",
  minorShear: "minor-axis shear, not checked",
  shear: "Vu",
  torsion: "Tu",
  axial: "Pu",
};

export function describeForceColumn(column: ForceColumn): string {
  const { role, hogging, unit } = column;
  return role
    ? [
        ROLE_LABELS[role] ?? role,
        hogging && "hogging",
        column.tensionPositive && "tension positive",
        unit && `in ${unit}`,
      ]
        .filter(Boolean)
        .join(", ")
    : describeUnread(column);
}
