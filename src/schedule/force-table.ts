import { InputError } from "../core/errors";
import { isNothing, textOf, tidy } from "../notation/cell";
import { isUnit, unitScale, type Dimension } from "../notation/units";
import { nameAndUnit, wordsOf } from "./heading";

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
  moment: ["moment", /^(?:m3|mu(?:max|min)?|(?:pos|neg)moment|moment(?:pos|neg)?)$/],
  minorMoment: ["moment", /^m2$/],
  shear: ["force", /^(?:v2|vu(?:max|min)?|shear(?:force)?)$/],
  torsion: ["moment", /^(?:t|tu(?:max|min)?|torsion(?:for\w+)?)$/],
  axial: ["force", /^pu?$/],
} as const satisfies Record<string, readonly [Dimension, RegExp]>;

export type Role = keyof typeof ROLES;

export interface ForceColumn {
  index: number;
  heading: string;
  /** Null where the column is ignored. */
  role: Role | null;
  /** A column of hogging moments, whatever their sign. */
  hogging: boolean;
  unit: string;
  scale: number;
}

function columnOf(cell: unknown, index: number): ForceColumn {
  const heading = tidy(textOf(cell)).slice(0, 120);
  for (const { name, unit } of nameAndUnit(heading)) {
    const key = wordsOf(name).join("");
    const role = (Object.keys(ROLES) as Role[]).find((candidate) => ROLES[candidate][1].test(key));
    const scale = role ? unitScale(unit, ROLES[role][0]) : 0;
    if (role && (scale || !unit)) return { index, heading, role, hogging: key.includes("neg"), unit, scale };
  }
  return { index, heading, role: null, hogging: false, unit: "", scale: 0 };
}

function has(columns: ForceColumn[], ...roles: Role[]): boolean {
  return columns.some(({ role }) => role !== null && roles.includes(role));
}

export function hasForces(columns: ForceColumn[]): boolean {
  return has(columns, "moment", "shear", "torsion");
}

/** The columns, where the row is the heading of a table of beams' forces or sections; else null. */
export function forceColumns(row: readonly unknown[]): ForceColumn[] | null {
  if (row.some((cell) => typeof cell === "number" && cell !== 0)) return null;
  const columns = row.map(columnOf);
  return has(columns, "label") && (hasForces(columns) || has(columns, "section", "length")) ? columns : null;
}

/** Whether the row heads forces at several points of each beam, which must be enveloped before they are a schedule. */
export function headsForceTable(row: readonly unknown[]): boolean {
  const columns = forceColumns(row);
  if (!columns || !hasForces(columns)) return false;
  // A schedule may have a column that says where in the building a beam is.
  return (
    has(columns, "station") ||
    (has(columns, "location") && has(columns, "story") && has(columns, "section") && !has(columns, "b"))
  );
}

/** Takes the units from the row under the headings. False where it is not such a row. */
export function takeUnits(columns: ForceColumn[], row: readonly unknown[]): boolean {
  const texts = row.map((cell) => (isNothing(cell) ? "" : tidy(textOf(cell))));
  const label = columns.find(({ role }) => role === "label");
  if (texts[label?.index ?? 0] || !texts.some(isUnit)) return false;
  for (const column of columns) {
    const unit = texts[column.index];
    if (!column.role || !unit || ROLES[column.role][0] === "number") continue;
    column.unit = unit;
    column.scale = unitScale(unit, ROLES[column.role][0]);
    if (!column.scale)
      throw new InputError(
        `The unit of the column ${column.heading} is "${unit}": expected a unit of ${ROLES[column.role][0]}.`,
      );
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
  shear: "Vu",
  torsion: "Tu",
  axial: "Pu",
};

export function describeForceColumn({ role, hogging, unit }: ForceColumn): string {
  return role
    ? [ROLE_LABELS[role] ?? role, hogging && "hogging", unit && `in ${unit}`].filter(Boolean).join(", ")
    : "ignored";
}
