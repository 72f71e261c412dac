import type { Verdict } from "../../core/checks/check-beam";
import { citation } from "../../core/standards/clauses";
import { analysed } from "../drawings/drawing-scale";
import { elevationOf } from "../drawings/elevation";
import { SectionDrawing } from "../drawings/section-drawing";
import { Svg } from "../drawings/svg";
import { StatusBadge } from "../results/status";
import type { BeamAccount } from "../working/beam-account";
import {
  checkLines,
  governingWorking,
  inputSteps,
  inputsTitle,
  notCheckedLines,
  openingLines,
  type CheckLine,
} from "./beam-content";
import {
  HEADING,
  heightOf,
  LINE,
  pagesOf,
  paragraph,
  roomUnder,
  ROW_PADDING,
  textHeight,
  titled,
  type Page,
  type PageBlock,
} from "./pages";
import type { SheetRequest } from "./sheet-content";
import { Headings } from "./tables";
import { fittedWorking, partBlocks, statementsBlock } from "./working-blocks";

/** mm, as calculation-sheet.css sets it. */
const DRAWING_HEIGHT = 62;

/** Formulas are the hardest to estimate, so a page of nothing else is filled only this far. */
const WORKING_SHARE = 0.85;

/** Each column's heading, its width in mm, and whether it holds figures. */
const COLUMNS: [keyof CheckLine, string, number, boolean?][] = [
  ["check", "Check", 27],
  ["clause", "Clause", 21],
  ["test", "Demand ≤ limit, or needed ≤ given", 48],
  ["place", "Where", 21],
  ["demand", "Demand", 14, true],
  ["limit", "Limit", 14, true],
  ["unit", "Unit", 11],
  ["ratio", "Ratio", 9, true],
  ["result", "Result", 15],
];

function headingBlock({ title, governing, result }: BeamAccount): PageBlock {
  return {
    height: (6 * Math.max(LINE, textHeight(`Beam ${title}`, 36))) / LINE,
    content: (
      <h2>
        <span>{`Beam ${title}`}</span> <span class="verdict">{governing}</span> <StatusBadge status={result.status} />
      </h2>
    ),
  };
}

function drawingsBlock(verdict: Verdict): PageBlock {
  const elevation = elevationOf(verdict);
  const section = analysed(verdict.critical);
  return {
    height: DRAWING_HEIGHT + LINE + 2,
    content: (
      <div class="drawings">
        {elevation && (
          <figure>
            <Svg drawing={elevation} />
            <figcaption>Elevation</figcaption>
          </figure>
        )}
        {section && (
          <figure>
            <SectionDrawing of={section} />
            <figcaption>{`Section that governs flexure${section.bending.place && `: ${section.bending.place}`}`}</figcaption>
          </figure>
        )}
      </div>
    ),
  };
}

function checksBlock(verdict: Verdict): PageBlock {
  const lines = checkLines(verdict);
  const tallest = (line: CheckLine): number =>
    Math.max(...COLUMNS.map(([key, , width]) => textHeight(String(line[key]), width)));
  return {
    height: lines.reduce((sum, line) => sum + tallest(line) + ROW_PADDING, LINE + ROW_PADDING),
    content: (
      <table class="check-table">
        <Headings columns={COLUMNS.map(([, heading, width, figure]) => ({ heading, width, figure }))} />
        <tbody>
          {lines.map((line) => (
            <tr class={line.failed ? "failed" : ""}>
              <th scope="row">{line.check}</th>
              {COLUMNS.slice(1).map(([key, , , figures]) => (
                <td class={figures ? "figure" : ""} title={key === "clause" ? citation(line.clause) : undefined}>
                  {line[key]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    ),
  };
}

/** One beam's page, and all its working if that is asked for. It is made apart from the sheet so that the pane can give way between beams. */
export function beamPages(account: BeamAccount, request: SheetRequest): Page[] {
  const { verdict } = account.result;
  const subject = `Beam ${account.title}`;
  const room = roomUnder(request, subject);
  const [inputs, working] = [inputSteps(account), governingWorking(account)];
  const notChecked = notCheckedLines(account).map((line) => paragraph(line));
  const blocks = [
    headingBlock(account),
    ...openingLines(account).map((line) => paragraph(line)),
    ...titled(inputsTitle(account), inputs.length > 0 ? [statementsBlock(inputs)] : []),
    ...(verdict ? [drawingsBlock(verdict), ...titled("Checks, each at its worst place", [checksBlock(verdict)])] : []),
    ...titled("Not checked", notChecked),
  ];
  if (working) blocks.push(...fittedWorking(working.title, working.steps, room - heightOf(blocks)));
  const rest = request.full ? account.parts.flatMap(partBlocks) : [];
  if (rest.length === 0) return pagesOf(subject, blocks, room);
  const opening = { height: HEADING, content: <h2>{`${subject}: all the working`}</h2> };
  return [
    ...pagesOf(subject, blocks, room),
    ...pagesOf(`${subject}, working`, [opening, ...rest], WORKING_SHARE * room),
  ];
}
