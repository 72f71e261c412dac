import type { PointLoad } from "../core/model/loads";
import { expected, readableText } from "./cell";
import type { Reader } from "./quantities";
import { parseQuantity } from "./units";

const FORM = "downward loads in kN at metres from the left, such as 40@2.5, 25@4";
/** A comma parts two loads only where the next load follows it: any other is a decimal comma. */
const BETWEEN_LOADS = / ?[;+\n] ?|, |(?<=@[^,]*),(?=[^,;+@]*@)/;

/** `40@2.5, 25@4`. A unit in the heading is that of the loads. */
export const readPointLoads: Reader<PointLoad[]> = (value, context) =>
  readableText(value, FORM)
    .split(BETWEEN_LOADS)
    .map((text) => {
      const parts = text.split("@").map((part) => part.trim());
      if (parts.length !== 2) expected(FORM);
      const P = parseQuantity(parts[0], "force", context).amount;
      const x = parseQuantity(parts[1], "length", { ...context, scale: 1000 }).amount;
      return P >= 0 && P <= 1e7 && x >= 0 ? { P, x: Math.round(x * 1e6) / 1e6 } : expected(FORM);
    });

/** With no spaces, so that an option can carry it. */
export function pointLoadsText(loads: readonly PointLoad[]): string | null {
  return loads.map(({ P, x }) => `${P}@${x / 1e3}`).join("+") || null;
}
