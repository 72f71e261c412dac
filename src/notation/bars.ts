import { memoize } from "../core/memo";
import { steelOfArea, steelOfBars, type Steel } from "../core/model/reinforcement";
import { expected, readableText, Unreadable } from "./cell";
import { typedPairs } from "./dates";
import type { Reader } from "./quantities";
import { parseQuantity } from "./units";

export const BAR_DIAMETERS: readonly number[] = [6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 28, 30, 32, 36, 40];

const STEEL = "an area in mm² or bars such as 4-T20+2-T16";
const MOST_BARS = 200;

/** Lower case, with every sign for a diameter as `#` if it is written first and `ø` if it may come last. */
export function normaliseCallOut(text: string): string {
  return text
    .toLowerCase()
    .replace(/[øφ]|dia(?:meter|m)?\.?|phi|tor/g, "ø")
    .replace(/(?<![a-z])(?:tmt|hysd|[tydh])(?![a-z])/g, "#");
}

const FULL_DATE = /^(?:\d{4}-\d\d-\d\d|\d{1,2}([-/.])\d{1,2}\1\d{2,4}(?: |$))/;

/** Names every call-out that the date may have been, as the cell does not say in which order its Excel reads dates. */
function refuseDate(cell: string | number): void {
  const pairs = typedPairs(cell);
  if (pairs.length === 0 && !FULL_DATE.test(String(cell))) return;
  const callOuts = new Set(pairs.filter(([, size]) => BAR_DIAMETERS.includes(size)).map((pair) => pair.join("-T")));
  throw new Unreadable(
    `Excel has turned a call-out into a date. Retype it with a T, as ${[...callOuts].join(" or ") || "4-T20"}`,
  );
}

const GROUP = /^([# ø]*)(\d+)((?:[-#øx×* .:]|mm|nos?|numbers?|bars?|of)+)(\d+)((?:[-#ø .]|mm|nos?|numbers?|bars?)*)$/;

/** One count and one diameter, in either order. */
function parseGroup(group: string): number[] {
  const [, before, first, between, second, after] = GROUP.exec(group.trim()) ?? expected(STEEL);
  if (between.trim() === "") expected(STEEL);
  const isSize = (digits: string): boolean => BAR_DIAMETERS.includes(Number(digits));
  const marked = /[#ø]/.test(between);
  const sizeFirst =
    !between.includes("n") &&
    (/[#ø]/.test(before) || after.includes("n") || between.includes("mm") || (marked && !isSize(second)));
  if (!sizeFirst && /ø *[-x×*]/.test(between) && isSize(first))
    expected(`bars that read one way: ${first}-T${second} or ${second}-T${first}`);
  const [count, size] = sizeFirst ? [second, first] : [first, second];
  if (!isSize(size)) expected(`${STEEL}, with a diameter of ${BAR_DIAMETERS.join(", ")}`);
  if (Number(count) < 1 || Number(count) > MOST_BARS) expected(`from 1 to ${MOST_BARS} bars`);
  return Array<number>(Number(count)).fill(Number(size));
}

const COUNTS_BY_LAYER = /^\( ?(\d+(?: ?\+ ?\d+)+) ?\)([^+&,;/\n]+)$/gm;

/** `(3+2)-20` is a layer of three and a layer of two. */
function layersOf(_: string, counts: string, size: string): string {
  return counts.replace(/\d+/g, (count) => `${count} nos ${size}`).replaceAll("+", "/");
}

const parseCallOut = memoize((typed: string): Steel => {
  refuseDate(typed);
  const text = normaliseCallOut(typed)
    .replace(COUNTS_BY_LAYER, layersOf)
    .replace(/\b(?:straight|through|thru|st)\b\.?|[()]/g, " ")
    .replace(/(?<=[#ø-] ?\d\d?) +(?=\d+ ?[-#ø]+ ?\d)/g, "+")
    .replace(/ ?\n[\n ]*\+|\+ ?\n/g, "\n");
  const layers = text.split(/[\n/]+/).filter((layer) => layer.trim() !== "");
  const bars = layers.map((layer) => layer.split(/[+&,;]|\band\b/).flatMap(parseGroup));
  return bars.length > 0 && bars.flat().length <= 2 * MOST_BARS ? steelOfBars(bars) : expected(STEEL);
});

/** An area, or bars. Lines of a cell, or parts between slashes, are layers from the face inwards. */
export const readSteel: Reader<Steel> = (value, context) => {
  const text = typeof value === "number" ? "" : readableText(value, STEEL);
  if (text && !/^[-+]?[\d., ']+(?:e[-+]?\d+)?(?: ?(?:sq|[cm]m|m|in)[a-z .^]*[2²]?)?$/i.test(text))
    return parseCallOut(text);
  const { amount, hasUnit } = parseQuantity(value, "area", context);
  if (Number.isNaN(amount) && text) return parseCallOut(text);
  if (!/[a-z]/i.test(text)) refuseDate(hasUnit ? amount / context.scale : amount);
  return amount >= 1 && amount <= 1e7 ? steelOfArea(amount) : expected(STEEL);
};

const EACH_FACE = / ?\(?(?:e\.?f\.?|e\/f|(?:on )?(?:each|per) (?:face|side))\)?$/i;

/** Side-face bars of both faces together. `2-T12 EF` is two on each. */
export const readSideSteel: Reader<Steel> = (value, context) => {
  if (typeof value !== "string" || !EACH_FACE.test(readableText(value, STEEL))) return readSteel(value, context);
  const one = readSteel(readableText(value, STEEL).replace(EACH_FACE, ""), context);
  return one.count > 0 ? steelOfBars([[...one.stack.flat(), ...one.stack.flat()]]) : steelOfArea(2 * one.area);
};
