import { expected, readableText, tidy } from "./cell";
import type { Reader } from "./quantities";
import { quantityWithin } from "./units";

const CONCRETE = "a concrete grade from M15 to M80";
const STEEL = "a steel grade from Fe250 to Fe600";

/** `20`, `M20`, `M-20`, or `C20/25`, whose second figure is the cube strength. */
export const readConcreteGrade: Reader<number> = (value, context) => {
  const figure =
    typeof value === "number"
      ? value
      : readableText(value, CONCRETE)
          .replace(/ ?(?:grade|concrete) ?/gi, "")
          .replace(/^(?:m ?-? ?|c ?\d\d ?\/ ?)(?=\d)/i, "");
  return quantityWithin(figure, "stress", context, 15, 80, CONCRETE);
};

/** `415`, `Fe 415`, `Fe500D`, `TMT 500` or `mild steel`. */
export const readSteelGrade: Reader<number> = (value, context) => {
  if (typeof value === "number") return value >= 250 && value <= 600 ? value : expected(STEEL);
  const text = readableText(value, STEEL);
  if (/^(?:ms|mild(?: steel)?)$/i.test(text)) return 250;
  const figure = text
    .replace(/^(?:(?:fe|fy|tmt|hysd|grade)[ .-]*)+/i, "")
    .replace(/(?<=\d)[ -]?(?:d|s|sd|tmt|hysd)$/i, "");
  return quantityWithin(figure, "stress", context, 250, 600, STEEL);
};

export interface Materials {
  fck?: number;
  fy?: number;
  fyv?: number;
}

const MATERIALS = "the grades of concrete, bars and links, such as M25, Fe500, links Fe415";
const TOKEN =
  /c ?\d\d ?\/ ?(?<cube>\d\d)(?!\d)|(?<steel>f[ey]\W*\d+|\d{3,}|mild|\bms\b)|(?<concrete>[\d.]*\d)|(?<use>fy[vsw]|links?|stirrups?|ties|shear|main)|(?<gap>[,;|/+&\n])|[a-z]+/g;
const GRADE_WORD = /^(?:m|c|fck|fcu|conc|concrete|rcc?|mix|grade|tmt|hysd|steel|(?:re)?bars?|s?d|s|mpa|and|for|of)$/;

/** `M20:Fe415:Fe250` or `links Fe250, C20/25, Fy 415`. Of two steels that are not named, the bars come first. */
export const readMaterials: Reader<Materials> = (value, context) => {
  const text = readableText(value, MATERIALS).toLowerCase();
  const found: Materials = {};
  const set = (name: keyof Materials, grade: number): void => {
    found[name] = (found[name] ?? grade) === grade ? grade : expected(MATERIALS);
  };
  const unnamed: number[] = [];
  // Between two commas or the like, each word for a use goes with one steel.
  const steels: number[] = [];
  const uses: string[] = [];
  for (const { 0: word, groups = {} } of `${text.replace(/n\/mm[2²]/g, "")},`.matchAll(TOKEN)) {
    const { cube, concrete, steel, use, gap } = groups;
    if (cube || concrete) set("fck", readConcreteGrade(cube ?? concrete, context));
    else if (steel) steels.push(readSteelGrade(steel.replace(/^\D+(?=\d)/, ""), context));
    else if (use) {
      // fyv and its like always stand before their figure.
      if (use.startsWith("fy") && uses.length === 0) unnamed.push(...steels.splice(0));
      uses.push(use);
    } else if (gap) {
      if (uses.length === 0) unnamed.push(...steels);
      else if (uses.length !== steels.length) expected(MATERIALS);
      uses.forEach((name, i) => set(name === "main" ? "fy" : "fyv", steels[i]));
      uses.length = steels.length = 0;
    } else if (!GRADE_WORD.test(word) && /\d/.test(text)) expected(MATERIALS);
  }
  if (unnamed[1] > unnamed[0]) expected(`to be told which steel is for the links: ${MATERIALS}`);
  for (const grade of unnamed) set(found.fy ? "fyv" : "fy", grade);
  return found;
};

function onlyMatch(text: string, pattern: RegExp): string | undefined {
  const found = new Set([...text.matchAll(pattern)].map((match) => match[1]));
  return found.size === 1 ? [...found][0] : undefined;
}

/** The grades that a title names, where it names just one of each. */
export function gradesInTitle(title: string): { fck?: string; fy?: string } {
  const text = tidy(title);
  return {
    fck: onlyMatch(text, /\bM ?-? ?(15|[2-7][05]|80)\b/gi),
    fy: onlyMatch(text, /\bFe ?-? ?(2[5-9]\d|[3-5]\d\d|600)(?!\d)/gi),
  };
}
