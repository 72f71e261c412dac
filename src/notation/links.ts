import type { LinkBar, Links } from "../core/model/reinforcement";
import { normaliseCallOut } from "./bars";
import { expected, readableText } from "./cell";
import type { Reader } from "./quantities";
import { quantityWithin, type Context } from "./units";

export const LINK_DIAMETERS: readonly number[] = [6, 8, 10, 12, 16, 20];

const LINKS = "links such as 2L-8@150, with one spacing";
const LEGS = /(?<![\d.])(\d{1,2})[ -]?(?:legged|legs?|lgd|lg|l)(?![a-su-xz])\.?/;
const LEGS_IN_WORDS: Record<string, string> = { two: "2", four: "4", six: "6" };
const BAR = /^[-#ø ]*(?:(\d) ?[-#øx][-#ø ]*)?(\d{1,2})(?![\d.])(?:[#ø .]|mm)*(?:(?:[-@/ ]|at)+(\d.*))?$/;

function parseLinks(value: unknown, context: Context): LinkBar & { spacing: number | null } {
  let text = readableText(value, LINKS)
    .toLowerCase()
    .replace(/two|four|six/, (word) => LEGS_IN_WORDS[word]);
  const legsWritten = LEGS.exec(text)?.[1];
  text = normaliseCallOut(
    text
      .replace(LEGS, " ")
      .replace(
        /c ?\/ ?c|c\.?c\.?|o\.?c\.?|crs|ctc|centres|stirrups?|stps?\.?|links?|rings?|closed|[()\n]|,(?!\d)/g,
        " ",
      ),
  );
  const [, legsFirst, size, spacing] = BAR.exec(text.replace(/ +/g, " ").replace(/[- ]+$/, "")) ?? expected(LINKS);
  const legs = Number(legsWritten ?? legsFirst ?? 2);
  if (legs < 1 || legs > 12 || (legsWritten && legsFirst)) expected(`${LINKS}, with 1 to 12 legs`);
  if (!LINK_DIAMETERS.includes(Number(size))) expected(`${LINKS}, of diameter ${LINK_DIAMETERS.join(", ")}`);
  return {
    legs,
    diameter: Number(size),
    spacing: spacing
      ? quantityWithin(spacing.replace(/\.$/, ""), "length", context, 25, 2000, `${LINKS}, from 25 to 2000 mm`)
      : null,
  };
}

/** `2L-8@150`, `T8 @ 6" c/c`, `08 dia - 150 c/c`. Two legs unless it says otherwise. */
export const readLinks: Reader<Links> = (value, context) => {
  const { legs, diameter, spacing } = parseLinks(value, context);
  return spacing === null ? expected(LINKS) : { legs, diameter, spacing };
};

/** Links whose spacing is still to be found: `2L-8`, or just the diameter. */
export const readLinkBar: Reader<LinkBar> = parseLinks;
