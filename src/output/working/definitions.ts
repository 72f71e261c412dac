import type { Step } from "../../core/trace";
import { GLOSSARY } from "./glossary";
import { symbolText } from "./step-text";

const MEANINGS = new Map(
  Object.values(GLOSSARY).flatMap((entries) => entries.map(([symbol, meaning]) => [symbol, meaning] as const)),
);

/** In a sentence, a lone letter or `As` is a symbol only before a sign. */
const IN_SENTENCE = /(?!As\s)[\p{L}][\p{L}\d]*(?:,\p{L}+|[\p{L}\d])|\p{L}(?= [=≤<>])/gu;

/** The symbols that a step shows, as they are printed. */
export function symbolsIn({ equation, text }: Pick<Step, "equation" | "text">): string[] {
  const names = equation?.formula.match(/[A-Za-z]\w*/g)?.filter((name) => name in equation.values) ?? [];
  const inWords = (text.match(IN_SENTENCE) ?? []).filter((word) => MEANINGS.has(word));
  return [...(equation ? [equation.symbol, ...names].map(symbolText) : []), ...inWords];
}

/** For each step, the symbols that it is the first to use. */
export function definitionsOf(steps: readonly Step[], known = new Set<string>()): string[][] {
  return steps.map((step) =>
    symbolsIn(step).filter((symbol) => MEANINGS.has(symbol) && !known.has(symbol) && known.add(symbol)),
  );
}

export function whereText(symbols: readonly string[]): string {
  return `where ${symbols.map((symbol) => `${symbol} is the ${MEANINGS.get(symbol)}`).join("; ")}.`;
}
