import { consecutive } from "../../core/sequences";
import type { Step } from "../../core/trace";
import type { WorkingPart } from "../working/beam-account";
import { stepText } from "../working/step-text";
import { Steps } from "../working/steps";
import { heightOf, LINE, PAGE_WIDTH, paragraph, runsOf, textHeight, titled, type PageBlock } from "./pages";

/** mm. */
const CLAUSE_WIDTH = 13;
const COLUMN_WIDTH = (PAGE_WIDTH - 6) / 2;
/** Steps that are less tall than this in all read better in one column. */
const LEAST_FOR_COLUMNS = 30;
/** The most of a page that one block of working takes, in two columns. */
const TALLEST = 90;

function stepHeight(step: Step, width: number): number {
  const text = textHeight(stepText(step), (width - CLAUSE_WIDTH) * (step.equation ? 0.9 : 1));
  const fractions = step.equation?.formula.includes("/") ? Math.min(text, 1.5 * LINE) : 0;
  return (step.equation ? 1.15 : 1) * text + fractions + 0.6;
}

function measured(steps: readonly Step[], width: number): { step: Step; height: number }[] {
  return steps.map((step, i) => ({
    step,
    height: stepHeight(step, width) + (step.place && step.place !== steps[i - 1]?.place ? LINE + 1.5 : 0),
  }));
}

/** In one column or two, whichever is shorter. */
function stepsBlock(steps: readonly Step[]): PageBlock {
  const single = heightOf(measured(steps, PAGE_WIDTH));
  const narrow = measured(steps, COLUMN_WIDTH);
  const double = Math.min(...narrow.map((_, i) => Math.max(heightOf(narrow.slice(0, i)), heightOf(narrow.slice(i)))));
  const columns = single > LEAST_FOR_COLUMNS && double < single;
  return {
    height: columns ? double : single,
    content: (
      <div class={columns ? "columns" : ""}>
        <Steps steps={steps} />
      </div>
    ),
  };
}

/** Steps in words, with short ones of one source sharing a line. */
export function statementsBlock(steps: readonly Step[]): PageBlock {
  const lines: Step[] = [];
  for (const step of steps) {
    const last = lines.at(-1);
    const text = `${last?.text} ${step.text}`;
    const short = textHeight(step.text, PAGE_WIDTH / 3) <= LINE;
    if (short && last?.clause === step.clause && textHeight(text, PAGE_WIDTH - CLAUSE_WIDTH) <= LINE)
      lines[lines.length - 1] = { ...last, text };
    else lines.push(step);
  }
  return { height: heightOf(measured(lines, PAGE_WIDTH)), content: <Steps steps={lines} /> };
}

/** Fewer steps than this would not show where the figure comes from. */
const FEWEST_STEPS = 4;

/** As many of the last steps as fit the room, and a line that says so. Where too few fit, all of them, for the next page. */
export function fittedWorking(title: string, steps: readonly Step[], room: number): PageBlock[] {
  for (let cut = 0; cut === 0 || steps.length - cut >= FEWEST_STEPS; cut++) {
    const note = `The first ${cut === 1 ? "step is" : `${cut} steps are`} left out to fit the page. The sheet with all the working has every step.`;
    const blocks = titled(title, [...(cut > 0 ? [paragraph(note, "remark")] : []), stepsBlock(steps.slice(cut))]);
    if (heightOf(blocks) <= room) return blocks;
  }
  return titled(title, [stepsBlock(steps)]);
}

/** One part of the full working, cut where the place changes. */
export function partBlocks({ title, outcome, failed, steps }: WorkingPart): PageBlock[] {
  const blocks = consecutive(steps, (step, [{ place }]) => step.place === place)
    .flatMap((place) => runsOf(measured(place, COLUMN_WIDTH), 2 * TALLEST))
    .map((run) => stepsBlock(run.map(({ step }) => step)));
  return titled([`${title} `, <span class={failed ? "outcome failed" : "outcome"}>{outcome}</span>], blocks);
}
