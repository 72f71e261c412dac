import jsep from "jsep";
import type { Equation } from "../../core/trace";
import { figureText, GREEK } from "./step-text";

/** Gives a name's TeX, or null to write it as a symbol. */
type Substitute = (name: string) => string | null;

interface TexFragment {
  tex: string;
  /** 1 for a sum, 2 for a product, 3 for anything that needs no brackets. */
  rank: number;
  /** Roughly, in characters. */
  width: number;
}

/** A fraction in MathML cannot break across lines. A wider one is marked off, to be built of parts that can. */
const WIDEST_FRACTION = 24;
export const WIDE_FRACTION = { open: "⟦", bar: "‖", close: "⟧" };

/** The first letter is the symbol and the rest its subscript: `xu_max` is x with u,max. */
export function symbolTex(name: string): string {
  const [first, ...rest] = name.split("_");
  const letter = GREEK[first] ? `\\${first === "eps" ? "varepsilon" : first} ` : first[0];
  const subscript = [GREEK[first] ? "" : first.slice(1), ...rest].filter(Boolean).join(",");
  return subscript ? `${letter}_{\\text{${subscript}}}` : letter;
}

export function figureTex(value: number): string {
  return Number.isFinite(value) ? figureText(value).replace(/e(-?\d+)$/, "\\times 10^{$1}") : "\\infty";
}

/** Temml keeps a pair of brackets on one line, so a wide pair is written as two lone signs. */
function inBrackets(tex: string, width: number): string {
  if (width > WIDEST_FRACTION - 3) return `\\text{(}${tex}\\text{)}`;
  return tex.includes("\\dfrac") ? `\\left(${tex}\\right)` : `(${tex})`;
}

function bracketed(piece: TexFragment, rank: number): TexFragment {
  return piece.rank >= rank ? piece : { tex: inBrackets(piece.tex, piece.width), rank: 3, width: piece.width + 2 };
}

function joined(left: TexFragment, operator: string, right: TexFragment, rank: number): TexFragment {
  return { tex: `${left.tex} ${operator} ${right.tex}`, rank, width: left.width + right.width + 2 };
}

function binary(operator: string, left: TexFragment, right: TexFragment, numeric: boolean): TexFragment {
  if (operator === "+" || operator === "-") return joined(left, operator, bracketed(right, 2), 1);
  if (operator === "^") return { tex: `${bracketed(left, 3).tex}^{${right.tex}}`, rank: 3, width: left.width + 1 };
  const times = numeric || /^[\d\\]/.test(right.tex.replace(/^\\(?!frac)/, "")) ? "\\times" : "\\,";
  if (operator === "*") return joined(bracketed(left, 2), times, bracketed(right, 2), 2);
  if (/^10\^/.test(right.tex) && right.rank === 3)
    return joined(bracketed(left, 2), "\\times", { ...right, tex: right.tex.replace("^{", "^{-") }, 2);
  const width = Math.max(left.width, right.width);
  const { open, bar, close } = WIDE_FRACTION;
  if (width > WIDEST_FRACTION) return { tex: open + left.tex + bar + right.tex + close, rank: 2, width };
  return { tex: `\\dfrac{${left.tex}}{${right.tex}}`, rank: 2, width };
}

function call(name: string, args: TexFragment[]): TexFragment {
  const [tex, width] = [args.map((arg) => arg.tex).join(", "), args.reduce((sum, arg) => sum + arg.width + 2, 3)];
  if (name === "sqrt")
    return { tex: width > WIDEST_FRACTION ? `${inBrackets(tex, width)}^{0.5}` : `\\sqrt{${tex}}`, rank: 3, width };
  return { tex: `${name === "log10" ? "\\log_{10}" : `\\${name}`}${inBrackets(tex, width)}`, rank: 3, width };
}

function pieceOf(node: jsep.Expression, substitute: Substitute, numeric: boolean): TexFragment {
  const of = (child: jsep.Expression): TexFragment => pieceOf(child, substitute, numeric);
  const known = node as jsep.CoreExpression;
  switch (known.type) {
    case "Literal":
      return { tex: known.raw, rank: 3, width: known.raw.length };
    case "Identifier": {
      const value = substitute(known.name);
      if (value === null)
        return { tex: symbolTex(known.name), rank: 3, width: Math.ceil(Math.min(known.name.length, 7) * 0.7) };
      const rank = value.startsWith("-") ? 1 : value.includes("times") ? 2 : 3;
      return { tex: value, rank, width: Math.min(value.length, 10) };
    }
    case "BinaryExpression":
      return binary(known.operator, of(known.left), of(known.right), numeric);
    case "CallExpression":
      return call((known.callee as jsep.Identifier).name, known.arguments.map(of));
    default:
      throw new Error(`A formula cannot hold a ${known.type}`);
  }
}

// In a formula `^` is a power, and binds tighter than a product.
jsep.addBinaryOp("^", 11);

/** The formula in symbols, and with its numbers put in. */
export function formulaTex({ formula, values }: Equation): [string, string] {
  const tree = jsep(formula);
  return [
    pieceOf(tree, () => null, false).tex,
    pieceOf(tree, (name) => (name in values ? figureTex(values[name]) : null), true).tex,
  ];
}
