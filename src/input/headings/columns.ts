import { InputError } from "../../core/errors";
import { columnLetters, isBlank, isNothing, textOf, type Grid } from "../../notation/cell";
import { unitScale } from "../../notation/units";
import { ACTION_FIELDS, dimensionOf, LABEL_FIELDS, ZONED_FIELDS, type Field } from "../fields";
import type { Settings } from "../options";
import { kindOf } from "./cell-kinds";
import { clueFinder } from "./clues";
import { columnKeys, mayHideMinus, meaningOf, type Meaning } from "./heading";
import type { HeadingRows } from "./heading-rows";
import { identityOf, inferMeanings } from "./inferred";
import { suspicionOf, type HeadedColumn } from "./suspicion";
import { nameAndUnit } from "./tokens";

export interface Column extends HeadedColumn {
  /** Its row on the sheet, where the beams lie across. */
  sheetRow?: number;
  /** Null where it is ignored. */
  meaning: Meaning | null;
  /** A lone `d` or `Depth`, which could be either depth and is read as the overall one. */
  eitherDepth: boolean;
  /** A moment such as `Mu-left`, whose dash may be a hyphen or a minus. */
  eitherSign: boolean;
  /** Where the suspicion comes from the cells, only rows that show a clue are in doubt. */
  inDoubt?: (row: readonly unknown[]) => boolean;
}

function corrected(column: Column, target: string): Column {
  if (target.toLowerCase() === "ignore") return { ...column, meaning: null, suspicion: "" };
  const meaning = meaningOf(target === "D" ? "overall depth" : target === "d" ? "d_eff" : target);
  if (!meaning)
    throw new InputError(
      `The option read:${column.key} is "${target}": expected ignore, or a heading such as Mu or Top_left.`,
    );
  const scaleOf = (unit: string): number => unitScale(unit, dimensionOf(meaning.field));
  // The heading's own unit still holds.
  const unit = meaning.unit || (nameAndUnit(column.heading).find((way) => scaleOf(way.unit))?.unit ?? "");
  return { ...column, meaning: { ...meaning, unit, scale: scaleOf(unit) }, suspicion: "" };
}

function setField(column: Column, field: Field): void {
  if (column.meaning) column.meaning = { ...column.meaning, field };
}

/** Which of two columns holds the larger figures, by the first row that tells. */
function firstIsLarger(grid: Grid, from: number, a: Column, b: Column): boolean {
  for (let row = from; row < grid.length; row++) {
    const [first, second] = [a, b].map(
      (column) => parseFloat(textOf(grid[row][column.index])) * (column.meaning?.scale || 1),
    );
    if (first > 0 && second > 0 && first !== second) return first > second;
  }
  return true;
}

/** `d` and `D` are told apart by case, or by size where the case is lost. */
function settleDepths(columns: Column[], grid: Grid, from: number, settings: Settings): void {
  const depths = columns.filter((column) => column.meaning?.field === "Depth");
  const has = (field: Field): boolean =>
    settings.columns.has(field) || columns.some((column) => column.meaning?.field === field);
  const letter = (column: Column): string => /(?<![a-z])d(?![a-z])/i.exec(column.heading)?.[0] ?? "";
  if (depths.length >= 2) {
    const [a, b] = depths;
    const byCase = (letter(a) === "d") !== (letter(b) === "d");
    const firstIsOverall = byCase ? letter(b) === "d" : firstIsLarger(grid, from, a, b);
    setField(a, firstIsOverall ? "D" : "d_eff");
    setField(b, firstIsOverall ? "d_eff" : "D");
    for (const further of depths.slice(2)) further.meaning = null;
  } else if (depths.length === 1) {
    const [lone] = depths;
    const sized = has("Size") || has("DepthByWidth") || has("Section");
    if (has("d_eff")) setField(lone, "D");
    else if (columns.some((column) => column.meaning?.field === "D") || (letter(lone) === "d" && (sized || has("D"))))
      setField(lone, "d_eff");
    else {
      setField(lone, "D");
      lone.eitherDepth = letter(lone) !== "D" && !sized;
    }
  }
}

/** Two columns with one meaning are an error, except for actions, where the greater counts. */
export function refuseTwins(columns: Column[], firstColumn: number): void {
  const seen = new Map<string, Column>();
  for (const column of columns) {
    if (!column.meaning || ACTION_FIELDS.includes(column.meaning.field)) continue;
    const { field } = column.meaning;
    const identity = identityOf(column.meaning);
    const twin = seen.get(identity);
    if (!twin) seen.set(identity, column);
    else if (LABEL_FIELDS.includes(field) || field === "Section") column.meaning = null;
    else {
      const [first, second] = [twin, column].map(
        (one) => `${columnLetters(firstColumn + one.index)} ("${one.heading}")`,
      );
      throw new InputError(
        `Columns ${first} and ${second} both read as ${field}. ${dimensionOf(field) === "line load" ? "Add them up in one column" : "Rename one"}, or add the option read:${column.key}=ignore.`,
      );
    }
  }
}

/** Where results that were spilled beside the schedule begin: a second `Mark`, with `Status` after it. */
function resultsStart(headings: readonly string[]): number {
  const start = headings.findIndex(
    (text, i) =>
      /(?:^| )Mark$/.test(text) &&
      /(?:^| )Status$/.test(headings[i + 1] ?? "") &&
      headings.slice(0, i).filter(Boolean).length > 1,
  );
  return start < 0 ? headings.length : start;
}

/** The columns to the right of spilled results. They are not read. */
export function columnsPastResults({ headings }: HeadingRows): { heading: string; index: number }[] {
  const texts = headings.map(({ text }) => text);
  const last = texts.findLastIndex((text) => /(?:^| )Message$/.test(text));
  const start = resultsStart(texts);
  return headings.flatMap(({ text, meaning }, index) =>
    index > start && (last > start ? index > last : !meaning) ? [{ heading: text, index }] : [],
  );
}

/** A filled column with no heading, next to a load or steel, may lie under the same merged heading. */
function suspectUnheaded(columns: Column[], settings: Settings): void {
  columns.forEach((column, i) => {
    const before = columns[i - 1];
    if (column.heading || settings.readings.has(column.key) || before?.index !== column.index - 1) return;
    const field = before.meaning?.field;
    if (!field) column.suspicion = before.heading ? "" : before.suspicion;
    else if (ZONED_FIELDS.includes(field)) column.suspicion = ACTION_FIELDS.includes(field) ? "a load" : "steel";
  });
}

function suspectByCells(columns: Column[], grid: Grid, from: number, settings: Settings): void {
  const indexOf = (field: Field): number => columns.find(({ meaning }) => meaning?.field === field)?.index ?? -1;
  for (const column of columns) {
    if (column.meaning || column.suspicion || settings.readings.has(column.key)) continue;
    const cluesIn = clueFinder(column, indexOf);
    if (!cluesIn) continue;
    const clues = grid.slice(from).flatMap(cluesIn);
    if (clues.length === 0) continue;
    // A design disregards steel, so any other clue names the column.
    column.suspicion = (clues.find(({ looksLike }) => looksLike !== "steel") ?? clues[0]).looksLike;
    column.inDoubt = (row) => cluesIn(row).length > 0;
  }
}

/** The columns that could hide a failure. A design disregards what looks like steel, unless its cell is a point load. */
export function suspectsAmong(columns: Column[], withSteel: boolean): Column[] {
  return columns.flatMap((column): Column | [] => {
    if (!withSteel && column.suspicion === "steel")
      return { ...column, suspicion: "a load", inDoubt: (row) => kindOf(row[column.index]) === "points" };
    return column.suspicion ? column : [];
  });
}

/** Whether a suspect column could hide a failure of the row. */
export function castsDoubt({ index, inDoubt }: Column, row: readonly unknown[]): boolean {
  return !isNothing(row[index]) && (!inDoubt || inDoubt(row));
}

/** How each column is read. Columns with no heading and no cells are left out. */
export function columnsOf(grid: Grid, { headings, end }: HeadingRows, settings: Settings): Column[] {
  const keyFor = columnKeys();
  const columns = headings
    .slice(0, resultsStart(headings.map(({ text }) => text)))
    .flatMap(({ text, meaning }, index): Column[] => {
      if (!text && grid.every((row, i) => i < end || isBlank(row[index]))) return [];
      const key = keyFor(text);
      const column: Column = {
        index,
        heading: text,
        key,
        meaning,
        suspicion: meaning ? "" : suspicionOf(text),
        eitherDepth: false,
        eitherSign: mayHideMinus(settings.readings.get(key) ?? text),
      };
      const target = settings.readings.get(key);
      return [target ? corrected(column, target) : column];
    });
  const uncorrected = columns.filter(({ key }) => !settings.readings.has(key));
  inferMeanings(uncorrected, columns, grid, end);
  // Beside "Mu-min", the dash of "Mu-max" is a hyphen.
  if (columns.some(({ meaning }) => meaning?.sense === "min"))
    for (const column of columns) column.eitherSign &&= column.meaning?.sense !== "max";
  suspectUnheaded(columns, settings);
  suspectByCells(columns, grid, end, settings);
  const hasStart = columns.some((column) => column.meaning?.where === "start");
  for (const column of columns) {
    const where = column.meaning?.where;
    if (column.meaning && (where === "start" || where === "end"))
      column.meaning = { ...column.meaning, where: where === "start" ? "left" : hasStart ? "right" : "ends" };
  }
  settleDepths(columns, grid, end, settings);
  return columns;
}
