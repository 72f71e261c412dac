import type { Step } from "../../core/trace";
import type { BeamAccount } from "../working/beam-account";
import { symbolsIn } from "../working/definitions";
import { GLOSSARY } from "../working/glossary";
import { checkLines, governingWorking, swayFigures } from "./beam-content";
import { HEADING, heightOf, LINE, pagesOf, runsOf, textHeight, titled, type Page } from "./pages";
import type { SheetContent } from "./sheet-content";

/** Of a meaning in one of two columns, mm. */
const MEANING_WIDTH = 66;

function shownSteps(account: BeamAccount, full: boolean): Step[] {
  const { verdict } = account.result;
  const tests = verdict
    ? checkLines(verdict).map(({ clause, test }) => ({ group: "", place: "", clause, text: test }))
    : [];
  const sway = swayFigures(account).map((text): Step => ({ group: "", place: "", clause: "IS 13920 6.3.3", text }));
  return [
    ...tests,
    ...sway,
    ...(full ? account.parts.flatMap(({ steps }) => steps) : (governingWorking(account)?.steps ?? [])),
  ];
}

/** The meaning of each symbol that the sheet uses. */
export function symbolPages({ accounts, request }: SheetContent, room: number): Page[] {
  const used = new Set(accounts.flatMap((account) => shownSteps(account, request.full).flatMap(symbolsIn)));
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
