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
  return quantityWithin(
    text.replace(/^(?:(?:fe|fy|tmt|hysd|grade)[ .-]*)+/i, "").replace(/(?<=\d)[ -]?(?:d|s|sd|tmt|hysd)$/i, ""),
    "stress",
    context,
    250,
    600,
    STEEL,
  );
};

function onlyMatch(text: string, pattern: RegExp): string | undefined {
  const found = new Set([...text.matchAll(pattern)].map((match) => match[1]));
  return found.size === 1 ? [...found][0] : undefined;
}

/** The grades that a title names, where it names just one of each. */
export function gradesInTitle(title: string): { fck?: string; fy?: string } {
  const text = tidy(title);
  return { fck: onlyMatch(text, /\bM ?-? ?([1-8][05])\b/gi), fy: onlyMatch(text, /\bFe ?-? ?(\d{3})(?!\d)/gi) };
}
