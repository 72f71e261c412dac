import { InputError } from "../core/errors";
import { memoize } from "../core/memo";
import type { GivenForces } from "../core/model/forces";
import type { OuterEnds, Restraint } from "../core/model/support";
import type { Mm } from "../core/model/units";
import { DEFAULT_OPTIONS, type Options } from "../core/options";
import { BAR_DIAMETERS } from "../notation/bars";
import { expected, isNothing, located, quoted, readableText } from "../notation/cell";
import { readGivenForces } from "../notation/given-forces";
import { readConcreteGrade, readMaterials, readSteelGrade } from "../notation/grades";
import { LINK_DIAMETERS } from "../notation/links";
import type { Reader } from "../notation/quantities";
import { NO_CONTEXT, quantityWithin } from "../notation/units";
import { keyOf } from "../notation/words";
import { COLUMN_WORDS, type Field } from "./fields";

type Switch = { [K in keyof Options]: Options[K] extends boolean ? K : never }[keyof Options];

/** The word, the value that turns it on, and the one that spells out the default. */
export const SWITCHES: Record<string, [Switch, string, string]> = {
  method: ["workingStress", "wsm", "lsm"],
  xumax: ["exactLimit", "exact", "rounded"],
  mu: ["g11b", "g11b", "block"],
  fsc: ["fscTable", "table", "curve"],
  fcc: ["ignoreFcc", "ignore", "deduct"],
  doubly: ["superposition", "superposition", "equilibrium"],
  web: ["ignoreWeb", "ignore", "count"],
  torsion: ["compatibilityTorsion", "compatibility", "equilibrium"],
  critical: ["shearAtD", "d", "face"],
  forces: ["forcesAreGreatest", "greatest", "infer"],
  analysis: ["coefficients", "coefficients", "elastic"],
  moments: ["reanalyse", "analysed", "given"],
  tension: ["heavierInTension", "heavier", "usual"],
  deflection: ["calculatedDeflection", "calculate", "ratio"],
  splice: ["couplers", "coupler", "lap"],
  curtail: ["curtailAll", "all", "extras"],
  creep: ["creepByTheta", "theta", "modulus"],
  prefer: ["preferSite", "site", "steel"],
};

type NumericOption = "m" | "sigmaCbc" | "sigmaSt" | "sigmaSc" | "aggregate" | "target";

export const FIGURES: Record<string, [NumericOption, number, number]> = {
  m: ["m", 2, 50],
  sigma_cbc: ["sigmaCbc", 1, 40],
  sigma_st: ["sigmaSt", 50, 450],
  sigma_sc: ["sigmaSc", 50, 450],
  aggregate: ["aggregate", 5, 80],
  target: ["target", 0.5, 1],
};

export const SIZE_LISTS: Record<string, ["barSizes" | "linkSizes", readonly number[]]> = {
  bars: ["barSizes", BAR_DIAMETERS],
  links: ["linkSizes", LINK_DIAMETERS],
};

export interface Settings {
  solver: Options;
  ends: OuterEnds | null;
  /** From the left and the right end of the span to the face of its support, mm; 0 where it is not known. */
  offsets: readonly Mm[] | null;
  /** The words that set those three, to carry into a design's output. */
  solverText: string;
  /** Values for columns that are absent or blank. */
  columns: Map<string, string>;
  /** `read:heading=meaning`, by the heading's key. */
  readings: Map<string, string>;
  /** The load combinations to take from a force table. */
  combos: string[];
  /** Which sense a positive moment has in the table; null where no option says. */
  sign: "hogging" | "sagging" | null;
  /** `find` joins the spans of an export into lines. `off` takes a member by itself where its span is in doubt. */
  lines: "find" | "off" | null;
  /** The most arrangements of steel that a design may have for one size; null for no limit. */
  types: number | null;
  /** What a written design says of a row that its columns cannot: see `Forces` and `Line`. */
  inset?: readonly [Mm, Mm];
  source?: readonly GivenForces[];
  joined?: string;
  linePart?: string;
  spanNo?: readonly [number, number];
  /** The ends that hang on another beam. */
  hangs?: "left" | "right" | "both";
}

const WORD = /([^\s=,;"]+) ?= ?(?:"([^"]*)"(?=$|[\s,;])|([^\s;]*))|[^\s,;]+/g;

/** The `name=value` words of a text. A value with spaces stands in double quotes. */
export function optionWords(text: string): { name: string; value: string; word: string }[] {
  return [...text.matchAll(WORD)].map(([word, name = "", inQuotes, bare = ""]) => ({
    name,
    value: inQuotes ?? bare.replace(/,$/, ""),
    word: word.replace(/,$/, ""),
  }));
}

function own<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** In each zone the whole shear acts with one sense or the other. */
function readShearPairs(text: string): [number, number][] {
  const pairs = text.split(",").map((pair) => pair.split("/").map((share) => (share ? Number(share) : NaN)));
  const isPair = (pair: number[]): pair is [number, number] =>
    pair.length === 2 && Math.min(...pair) >= 0 && Math.max(...pair) === 1;
  return pairs.length === 3 && pairs.every(isPair)
    ? pairs
    : expected("three pairs of shares with a 1 in each, such as 0.6/1,1/1,0.5/1");
}

function readCrackLimit(value: string): Options["crackLimit"] {
  const word = value.toLowerCase();
  if (word === "check" || word === "off") return word === "check" ? "exposure" : null;
  return quantityWithin(value, "length", NO_CONTEXT, 0.05, 0.5, "check, off, or a width from 0.05 to 0.5 mm");
}

function readEnds(value: string): OuterEnds {
  const [, left, right = left] = /^(pinned|fixed|free)(?:,(pinned|fixed|free))?$/.exec(value.toLowerCase()) ?? [];
  return left
    ? ([left, right] as [Restraint, Restraint])
    : expected("two of pinned, fixed and free, such as pinned,fixed");
}

function readOffsets(value: string): [Mm, Mm] {
  const [, left, right] = /^(\d+(?:\.\d+)?)\/(\d+(?:\.\d+)?)$/.exec(value) ?? [];
  return left ? [Number(left), Number(right)] : expected("two lengths in mm, such as 150/450");
}

function readStock(value: string): number {
  return quantityWithin(value, "length", { ...NO_CONTEXT, scale: 1000 }, 3000, 30_000, "a length from 3 to 30 m");
}

/** Sets an option that a design carries. False where the word is not one. */
function setSolverOption(settings: Settings, name: string, value: string): boolean {
  const o = settings.solver;
  const flag = own(SWITCHES, name);
  const figure = own(FIGURES, name);
  const list = own(SIZE_LISTS, name);
  if (flag) {
    const [key, on, off] = flag;
    if (name === "mu" && /^[-+]?[\d.]/.test(value)) return false;
    if (![on, off].includes(value.toLowerCase())) expected(`${on} or ${off}`);
    o[key] = value.toLowerCase() === on;
  } else if (figure) {
    const [key, least, most] = figure;
    o[key] = quantityWithin(value, "number", NO_CONTEXT, least, most, `a number from ${least} to ${most}`);
  } else if (list) {
    const [key, standard] = list;
    const sizes = value.split(/[,/+]/).map((size) => Number(size.replace(/^t/i, "")));
    if (!sizes.every((size) => standard.includes(size)))
      expected(`diameters with commas between them, from ${standard.join(", ")}`);
    o[key] = [...new Set(sizes)].sort((a, b) => a - b);
  } else if (name === "shear_pairs") o.shearPairs = readShearPairs(value);
  else if (name === "ends") settings.ends = readEnds(value);
  else if (name === "offsets") settings.offsets = readOffsets(value);
  else if (name === "stock") o.stock = readStock(value);
  else if (name === "cracks") o.crackLimit = readCrackLimit(value);
  else return false;
  return true;
}

function oneOf<Word extends string>(value: string, ...words: Word[]): Word {
  return words.find((word) => word === value.toLowerCase()) ?? expected(words.join(" or "));
}

function readSpanNo(value: string): [number, number] {
  const [, place, count] = /^(\d+)\/(\d+)$/.exec(value) ?? expected("the place of a span in its line, such as 2/3");
  return [Number(place), Number(count)];
}

function readTypes(value: string): number | null {
  if (/^off$/i.test(value)) return null;
  return /^[1-9]\d?$/.test(value) ? Number(value) : expected("off, or a whole number from 1 to 99");
}

/** A grade that cannot be is refused with the options, before any row is read. */
const GRADE_READERS: Partial<Record<Field, Reader<unknown>>> = {
  fck: readConcreteGrade,
  fy: readSteelGrade,
  fyv: readSteelGrade,
  Material: readMaterials,
};

function columnWord(name: string): Field | undefined {
  return name === "d" ? "d_eff" : COLUMN_WORDS.find((word) => word.toLowerCase() === name.toLowerCase());
}

const parseText = memoize((text: string): Settings => {
  const settings: Settings = {
    solver: { ...DEFAULT_OPTIONS },
    ends: null,
    offsets: null,
    solverText: "",
    columns: new Map(),
    readings: new Map(),
    combos: [],
    sign: null,
    lines: null,
    types: null,
  };
  const solverWords = new Map<string, string>();
  for (const { name, value, word } of optionWords(text)) {
    const lower = name.toLowerCase();
    const column = columnWord(name);
    try {
      if (name && value === "") expected("a value");
      if (column && !isNothing(value)) GRADE_READERS[column]?.(value, NO_CONTEXT);
      if (setSolverOption(settings, lower, value)) solverWords.set(lower, `${lower}=${value}`);
      else if (column) settings.columns.set(column, value);
      else if (lower === "combos") settings.combos = value.split(",").map((combo) => combo.trim());
      else if (lower === "sign") settings.sign = oneOf(value, "hogging", "sagging");
      else if (lower === "types") settings.types = readTypes(value);
      else if (lower === "lines") settings.lines = oneOf(value, "find", "off");
      else if (lower === "zones") settings.inset = readOffsets(value);
      else if (lower === "forces_given") settings.source = readGivenForces(value);
      else if (lower === "joined") settings.joined = value;
      else if (lower === "span_no") settings.spanNo = readSpanNo(value);
      else if (lower === "hangs") settings.hangs = oneOf(value, "left", "right", "both");
      else if (lower === "line_part") settings.linePart = value;
      else if (lower.startsWith("read:")) settings.readings.set(keyOf(lower.slice(5)), value);
      else {
        const known = [
          ...Object.keys({ ...SWITCHES, ...FIGURES, ...SIZE_LISTS }),
          "cracks",
          "ends",
          "stock",
          "combos",
          "sign",
          "lines",
          "types",
        ].join(", ");
        throw new InputError(
          `options has the unknown word ${quoted(word)}: expected name=value, with a name from ${known}, or a column such as fck or cover.`,
        );
      }
    } catch (error) {
      throw located(error, `The option ${name}`, value);
    }
  }
  settings.solverText = [...solverWords.values()].join(" ");
  return settings;
}, 1000);

export const NO_SETTINGS = parseText("");

/** An `options` argument or cell. A later word overrides an earlier one. */
export function parseOptions(value: unknown): Settings {
  if (isNothing(value)) return NO_SETTINGS;
  try {
    return parseText(readableText(value, "words such as method=wsm"));
  } catch (error) {
    throw located(error, "options", value);
  }
}

/** Case does not count, but for d and D. */
export function isSameWord(a: string, b: string): boolean {
  return (columnWord(a) ?? a.toLowerCase()) === (columnWord(b) ?? b.toLowerCase());
}

/** A name and its value. With no value, it leaves a text as it is. */
export type OptionWord = readonly [name: string, value: string | number | null | undefined];

/** The text with these words in place of any of the same name. An empty value takes its word out. */
export function withWords(text: string, words: readonly OptionWord[]): string {
  const given = words.filter(([, value]) => value !== null && value !== undefined);
  const last = given.filter(([name], i) => given.findLastIndex(([other]) => other === name) === i);
  const kept = text ? optionWords(text).filter((word) => !last.some(([name]) => isSameWord(word.name, name))) : [];
  const added = last
    .filter(([, value]) => value !== "")
    .map(([name, value]) => `${name}=${/[\s;]/.test(String(value)) ? `"${value}"` : value}`);
  return [...kept.map(({ word }) => word), ...added].join(" ");
}

export function withOption(text: string, name: string, value: string): string {
  return withWords(text, [[name, value]]);
}
