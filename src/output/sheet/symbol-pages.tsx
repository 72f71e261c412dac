import type { BeamAccount } from "../working/beam-account";
import { symbolsIn } from "../working/definitions";
import { GLOSSARY } from "../working/glossary";
import { checkLines, governingWorking, swayFigures } from "./beam-content";
import { HEADING, heightOf, LINE, pagesOf, runsOf, textHeight, titled, type Page } from "./pages";
import type { SheetContent } from "./sheet-content";

/** Of a meaning in one of two columns, mm. */
const MEANING_WIDTH = 66;

function shownSymbols(account: BeamAccount, full: boolean): string[] {
  const { verdict } = account.result;
  const texts = [...(verdict ? checkLines(verdict).map(({ test }) => test) : []), ...swayFigures(account)];
  const steps = full ? account.parts.flatMap((part) => part.steps) : (governingWorking(account)?.steps ?? []);
  return [...texts.map((text) => ({ text })), ...steps].flatMap(symbolsIn);
}

/** The meaning of each symbol that the sheet uses. */
export function symbolPages({ accounts, request }: SheetContent, room: number): Page[] {
  const used = new Set(accounts.flatMap((account) => shownSymbols(account, request.full)));
  const entries = Object.values(GLOSSARY)
    .flat()
    .filter(([symbol]) => used.has(symbol))
    .map(([symbol, meaning]) => ({ symbol, meaning, height: textHeight(meaning, MEANING_WIDTH) + 1 }));
  if (entries.length === 0) return [];
  const blocks = runsOf(entries, 2 * (room - HEADING - 2 * LINE)).map((run) => ({
    height: heightOf(run) / 2 + 2 * LINE,
    content: (
      <dl class="columns symbols">
        {run.map(({ symbol, meaning }) => (
          <div>
            <dt>{symbol}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    ),
  }));
  return pagesOf("Symbols", titled("Symbols", blocks), room);
}
