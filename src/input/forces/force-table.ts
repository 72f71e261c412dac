import { InputError } from "../../core/errors";
import { memoize } from "../../core/memo";
import { isNothing, textOf, tidy, type Grid } from "../../notation/cell";
import { isUnit, unitScale, type Dimension } from "../../notation/units";
import { keyOf } from "../../notation/words";
import { dimensionOf, ZONED_FIELDS, type Field } from "../fields";
import { perhapsALoad } from "../headings/clues";
import { columnKeys, meaningOf } from "../headings/heading";
import { findHeadingRows } from "../headings/heading-rows";
import { likelyMeanings } from "../headings/likely-meanings";
import { suspicionOf, type HeadedColumn, type Suspicion } from "../headings/suspicion";
import { LONGEST_HEADING, nameAndUnit, wordsOf } from "../headings/tokens";
import { MAX_TITLE_ROWS } from "../limits";
import { FORCE_FIELDS } from "./force-fields";
import { PROGRAMS } from "./programs";
import { ANY_TABLE, GENERIC } from "./programs/generic";
import type { Program, TableLayout } from "./programs/program";
import { FORCE_ROLES, KEY_ROLES, ROLES, STATION_ROLES, type Role } from "./roles";

/** What a `read:` option most often makes of a column. */
export const FORCE_MEANINGS = ["Mu", "Mu-", "Vu", "Tu", "Pu", "Section", "b", "D", "Span"];

interface ColumnReading {
  /** Null where the column is not read. */
  role: Role | null;
  field?: Field;
  /** It is not read, and the program's file or the user says that this is right. */
  settled?: boolean;
  unit: string;
  scale: number;
}

export interface ForceColumn extends HeadedColumn, ColumnReading {
  /** The first figure under it that was not read, and what that looks like. */
  unread?: { cell: unknown; suspicion: Suspicion };
}

export interface ForceTable {
  program: Program;
  layout: TableLayout;
  /** What follows `TABLE:` above it; empty where there is none. */
  title: string;
  columns: ForceColumn[];
}

const OF_A_SCHEDULE: Field[] = [...ZONED_FIELDS, "Dead", "Imposed", "point_dead", "point_imposed"];
const UNREAD: ColumnReading = { role: null, unit: "", scale: 0 };
const NO_BEAM_COLUMN =
  "This table of forces has no column that names a beam. If its members are beams, head that column Beam; columns, braces and walls are not designed.";
const SETTLED: ColumnReading = { ...UNREAD, settled: true };

const nameKey = memoize((name: string) => wordsOf(name).join(""));
const namesIn = memoize((heading: string) => nameAndUnit(heading).map(({ name }) => nameKey(name)));

function isAmong(heading: string, names: readonly string[]): boolean {
  return names.some((name) => namesIn(heading).includes(nameKey(name)));
}

function dimensionIn({ role, field }: Pick<ColumnReading, "role" | "field">): Dimension {
  return field ? dimensionOf(field) : role ? ROLES[role][0] : "number";
}

/** Programs give a strength as any force over any area. */
function scaleOf(unit: string, dimension: Dimension): number {
  const [force, area = ""] = unit.split("/");
  const derived = dimension === "stress" && unitScale(area, "area");
  return derived ? (1000 * unitScale(force, "force")) / derived : unitScale(unit, dimension);
}

function roleIn({ columns }: TableLayout, heading: string): ColumnReading | undefined {
  for (const { name, unit } of nameAndUnit(heading)) {
    const role = (Object.keys(columns) as Role[]).find((one) =>
      columns[one]?.some((word) => nameKey(word) === nameKey(name)),
    );
    const scale = role ? scaleOf(unit, ROLES[role][0]) : 0;
    if (role && (scale || !unit)) return { role, unit, scale };
  }
  return undefined;
}

function fieldIn(heading: string): ColumnReading | undefined {
  const meaning = meaningOf(heading);
  return meaning && meaning.field in FORCE_FIELDS
    ? { role: "field", field: meaning.field, unit: meaning.unit, scale: meaning.scale }
    : undefined;
}

function readingOf(layout: TableLayout, heading: string, all: readonly string[]): ColumnReading {
  const { unused = [] } = layout;
  const own = roleIn(layout, heading);
  if (own || unused === "others" || isAmong(heading, unused)) return own ?? SETTLED;
  // Beside Fx or Fz, Fy is a force and not a grade.
  const isForce = isAmong(heading, ["Fy"]) && all.some((other) => isAmong(other, ["Fx", "Fz"]));
  return roleIn(ANY_TABLE, heading) ?? (isForce ? undefined : fieldIn(heading)) ?? UNREAD;
}

/** The heading's own unit still holds. */
function readAs(heading: string, target: string): ColumnReading | undefined {
  for (const { unit } of nameAndUnit(heading)) {
    const named = unit ? `${target} (${unit})` : target;
    const reading = roleIn(ANY_TABLE, named) ?? fieldIn(named);
    if (reading) return reading;
  }
  return undefined;
}

/** The likely meanings that a force table can take. It has stations in place of zones, and its moments keep their signs. */
export function likelyForceMeanings(column: HeadedColumn, cell: unknown): string[] {
  return likelyMeanings(column, [cell])
    .map((meaning) => meaning.replace(/[+ ].*/, ""))
    .filter((meaning) => readAs(column.heading, meaning));
}

function corrected({ heading, key }: HeadedColumn, target: string): ColumnReading {
  const reading = target.toLowerCase() === "ignore" ? SETTLED : readAs(heading, target);
  if (reading) return reading;
  throw new InputError(
    `The option read:${key} is "${target}": expected ignore, or one of ${FORCE_MEANINGS.join(", ")}.`,
  );
}

export function has(columns: readonly ForceColumn[], roles: readonly Role[]): boolean {
  return columns.some(({ role }) => role !== null && roles.includes(role));
}

/** A design disregards steel, and a mere list of frames may speak of loads in its settings. */
function suspicionIn(columns: ForceColumn[], heading: string): Suspicion {
  const suspicion = suspicionOf(heading) || (perhapsALoad(heading) ? "a load" : "");
  const listsForces = has(columns, [...FORCE_ROLES, ...STATION_ROLES, "location"]);
  return suspicion === "steel" || (suspicion === "a load" && !listsForces) ? "" : suspicion;
}

/** Whether they are understood or not. */
export function hasForces(columns: ForceColumn[]): boolean {
  return has(columns, FORCE_ROLES) || columns.some(({ suspicion }) => suspicion === "a load");
}

/** What follows `TABLE:` in a row that is such a title; else null. */
export function titleIn([first]: readonly unknown[]): string | null {
  return typeof first === "string" && first.trimStart().startsWith("TABLE:") ? first.trim().slice(6).trim() : null;
}

function layoutOf(title: string, headings: readonly string[]): [Program, TableLayout] {
  const byTitle = ({ titles }: TableLayout): boolean =>
    titles?.some((one) => keyOf(title).startsWith(keyOf(one))) ?? false;
  const byHeadings = ({ knownBy }: TableLayout): boolean =>
    knownBy?.every((name) => headings.some((heading) => isAmong(heading, [name]))) ?? false;
  for (const fits of [byTitle, byHeadings])
    for (const program of PROGRAMS) {
      const layout = program.tables.find(fits);
      if (layout) return [program, layout];
    }
  return [GENERIC, ANY_TABLE];
}

/** Whether a program gives this title to a table of forces, which must then not be passed over. */
export function titlesForces(title: string): boolean {
  const [program, layout] = layoutOf(title, []);
  return program !== GENERIC && FORCE_ROLES.some((role) => role in layout.columns);
}

/** The table, where the row holds the headings of one that says something about beams; else null. */
export function tableHeadedBy(
  row: readonly unknown[],
  title: string,
  readings?: ReadonlyMap<string, string>,
): ForceTable | null {
  if (row.some((cell) => typeof cell === "number" && cell !== 0)) return null;
  const headings = row.map((cell) => tidy(textOf(cell)).slice(0, LONGEST_HEADING).replace(/\s+/g, " "));
  const [program, layout] = layoutOf(title, headings);
  const keyFor = columnKeys();
  const found = headings.map((heading, index): ForceColumn => ({
    index,
    heading,
    key: keyFor(heading),
    suspicion: "",
    ...readingOf(layout, heading, headings),
  }));
  // Forces by station must never be taken for a schedule, whatever names their member.
  if (has(found, STATION_ROLES) && !has(found, KEY_ROLES) && has(found, FORCE_ROLES) && !layout.refusal) {
    const label = found.find(
      ({ role, heading, key }) => !role && (meaningOf(heading)?.field === "Mark" || readings?.get(key) === "Mark"),
    );
    if (!label) return { program, layout: { ...layout, refusal: NO_BEAM_COLUMN }, title, columns: found };
    label.role = "label";
  }
  const isFixed = layout.unused === "others";
  if (!layout.refusal && !has(found, isFixed ? KEY_ROLES : ["label"])) return null;
  for (const column of found)
    if (!column.role && !column.settled) column.suspicion = suspicionIn(found, column.heading);
  if (!layout.refusal && !isFixed && !hasForces(found) && !has(found, ["section", "length"])) return null;
  const columns = found.map((column): ForceColumn => {
    const { index, heading, key } = column;
    const target = readings?.get(key);
    return target ? { index, heading, key, suspicion: "", ...corrected(column, target) } : column;
  });
  for (const column of columns) if (column.role === "axial") column.role = program.positive.axial;
  return { program, layout, title, columns };
}

/** The tables whose headings are among a sheet's first rows. */
function tablesIn(head: Grid): ForceTable[] {
  let title = "";
  return head.slice(0, MAX_TITLE_ROWS).flatMap((row) => {
    title = titleIn(row) ?? title;
    return tableHeadedBy(row, title) ?? [];
  });
}

/** Whether it gives forces at several points of each beam, which must be enveloped before they are a schedule. */
function listsPoints({ layout, columns }: ForceTable): boolean {
  // A schedule may have a column that says where in the building a beam is.
  const byLocation = (["location", "story", "section"] as const).every((role) => has(columns, [role]));
  return (
    layout.refusal !== undefined ||
    (has(columns, STATION_ROLES) && hasForces(columns)) ||
    (byLocation && has(columns, FORCE_ROLES) && !has(columns, ["b"]))
  );
}

export function isForceTable(grid: Grid): boolean {
  const tables = tablesIn(grid);
  // An export on one sheet may start with long tables of definitions.
  const later = (row: readonly unknown[], i: number): boolean =>
    titleIn(row) !== null && tablesIn(grid.slice(i, i + 3)).some(listsPoints);
  return (
    tables.some(listsPoints) ||
    grid.slice(0, MAX_TITLE_ROWS).some((row) => titlesForces(titleIn(row) ?? "")) ||
    (grid.slice(0, MAX_TITLE_ROWS).some((row) => titleIn(row)) && grid.some(later))
  );
}

/** Any table of an analysis program, with forces or without. Loads or steel make a table with such a title a schedule. */
export function isExport(grid: Grid): boolean {
  if (isForceTable(grid)) return true;
  if (!grid.slice(0, MAX_TITLE_ROWS).some((row) => titleIn(row))) return false;
  return !findHeadingRows(grid)?.headings.some(({ meaning }) => meaning && OF_A_SCHEDULE.includes(meaning.field));
}

/** Whether the first headings of `BBS` begin at this column. Its storeys, marks and lengths are not those of frames. */
export function isBendingSchedule(cells: Grid[number], column = 0): boolean {
  return ["Story", "Mark", "Bar", "Position"].every((text, i) => cells[column + i] === text);
}

/** Whether a sheet with these first rows belongs in an envelope: forces, or the sections and lengths that go with them. */
export function feedsEnvelope(head: Grid): boolean {
  const describesBeams = ({ program, columns }: ForceTable): boolean =>
    !hasForces(columns) && (program !== GENERIC || has(columns, ["story"]));
  if (head.some((cells) => isBendingSchedule(cells))) return false;
  return isForceTable(head) || tablesIn(head).some(describesBeams);
}

/** Takes the units for the rows that follow, from a row that names no beam. False where it is not a row of units. */
export function takeUnits({ program, columns }: ForceTable, row: readonly unknown[]): boolean {
  const cells = row.map((cell) => (isNothing(cell) ? "" : tidy(textOf(cell))));
  const texts = cells.map((text) => (text === program.unitOfText ? "" : text));
  const givesUnit = (text: string): boolean =>
    isUnit(text) || scaleOf(text, "stress") > 0 || text === program.unitOfText;
  if (!cells.some(givesUnit) || texts.some((text) => /^[-+]?\d/.test(text))) return false;
  for (const column of columns) {
    const [unit, dimension] = [texts[column.index], dimensionIn(column)];
    if (!unit || column.settled) continue;
    if (!column.role) column.suspicion ||= suspicionIn(columns, `${column.heading} (${unit})`);
    else if (dimension !== "number") {
      column.unit = unit;
      column.scale = scaleOf(unit, dimension);
      if (!column.scale)
        throw new InputError(`The unit of the column ${column.heading} is "${unit}": expected a unit of ${dimension}.`);
    }
  }
  return true;
}
