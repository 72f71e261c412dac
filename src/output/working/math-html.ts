import temml from "temml";
import { memoize } from "../../core/memo";
import { WIDE_FRACTION } from "./tex";

const { open, bar, close } = WIDE_FRACTION;
const TAGS: Partial<Record<string, string>> = {
  [open]: '<span class="fraction" role="group" aria-label="fraction"><span>',
  [bar]: "</span><span>",
  [close]: "</span></span>",
};

function mathMl(tex: string): string {
  // An empty group keeps the space round an operator at either end of a part.
  return tex.trim() && temml.renderToString(`{}${tex}{}`, { throwOnError: true, wrap: "tex" });
}

/** MathML, but for wide fractions: those are stacked in HTML, so that each half can wrap. */
export const mathHtml = memoize((tex: string): string =>
  tex
    .split(new RegExp(`([${open}${bar}${close}])`))
    .map((part) => TAGS[part] ?? mathMl(part))
    .join(""),
);
