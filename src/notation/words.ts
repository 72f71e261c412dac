import type { SupportCondition } from "../core/standards/is456/22.2-effective-span";
import type { FlangeShape } from "../core/standards/is456/23.1.2-flange-width";
import type { LapSense } from "../core/standards/is456/26.2.5-laps";
import { EXPOSURES, type Exposure } from "../core/standards/is456/table-5-exposure";
import { expected, readableText } from "./cell";
import type { Reader } from "./quantities";

/** Letters and digits only, in lower case. */
export function keyOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function oneOf<T extends string>(choices: [T, RegExp][]): Reader<T> {
  const what = `one of ${choices.map(([name]) => name).join(", ")}`;
  return (value) => {
    const key = keyOf(readableText(value, what));
    return choices.find(([, pattern]) => pattern.test(key))?.[0] ?? expected(what);
  };
}

export const readSupport = oneOf<SupportCondition>([
  ["simple", /^(?:simple|simplysupported|simply|ss)$/],
  ["continuous", /^(?:continuous|cont)$/],
  ["cantilever", /^(?:cantilever|cantilevered|cant)$/],
]);

export const readExposure = oneOf<Exposure>(EXPOSURES.map((name) => [name, new RegExp(`^${keyOf(name)}$`)]));

const readAnswer = oneOf([
  ["yes", /^(?:y|yes|true)$/],
  ["no", /^(?:n|no|false)$/],
]);

/** A cell may hold Excel's TRUE or FALSE. */
export const readYesOrNo: Reader<string> = (value, context) =>
  readAnswer(typeof value === "boolean" ? String(value) : value, context);

export const readFlangeShape = oneOf<FlangeShape>([
  ["T", /^t(?:beam)?$/],
  ["L", /^l(?:beam)?$/],
  ["isolated T", /^isolatedt(?:beam)?$/],
  ["isolated L", /^isolatedl(?:beam)?$/],
]);

export const readBarSense = oneOf([
  ["tension", /^t(?:ension)?$/],
  ["compression", /^c(?:ompression)?$/],
]);

/** The sense of a lap and, in tension, the places that lengthen it: `top corner`, `direct tension, top`. */
export const readLapKind: Reader<{ sense: LapSense; top: boolean; corner: boolean }> = (value) => {
  const what = "tension, direct tension or compression; or, for tension, top, corner or top corner";
  const key = keyOf(readableText(value, what));
  const [, compression, direct, top, corner] =
    /^(?=.)(?:(c|compression)|(direct)?(?:t|tension)?(top)?(corner)?)$/.exec(key) ?? expected(what);
  return { sense: compression ? "compression" : direct ? "direct tension" : "tension", top: !!top, corner: !!corner };
};
