import type { PlacedBars } from "../../core/model/detail";
import { kilograms } from "../../core/model/reinforcement";
import { sum } from "../../core/numeric";
import { lineTitle } from "../../run/detailed-lines";
import { barSketch } from "../drawings/bar-sketch";
import { namesOf, notesOfAlike, type AlikeLines } from "../drawings/detail/alike";
import { materialsOf, pageDrawings } from "../drawings/line-drawing";
import type { Drawing } from "../drawings/shapes";
import { Svg } from "../drawings/svg";
import { PAGE_WIDTH, pagesOf, paragraph, roomUnder, textHeight, type Page, type PageBlock } from "./pages";
import type { SheetRequest } from "./sheet-content";
import { withTable, type TableCell, type TableColumn } from "./tables";

/** A drawing's lettering is printed at this share of its size, which is 6.7 pt. */
const ZOOM = 0.85;
const MM_PER_PIXEL = (ZOOM * 25.4) / 96;
const LONGEST_SUBJECT = 60;

const SCHEDULE: TableColumn[] = [
  { heading: "Bar", width: 9, figure: true },
  { heading: "Position", width: 13 },
  { heading: "Dia", width: 7, figure: true },
  { heading: "Shape, outside sizes", width: 37 },
  { heading: "Cutting length", width: 12, figure: true },
  { heading: "In each", width: 9, figure: true },
  { heading: "In all", width: 10, figure: true },
  { heading: "kg in all", width: 14, figure: true },
  { heading: "Why it has this length", width: 69 },
];

function figureOf(drawing: Drawing, kind = ""): PageBlock {
  const { width, height, pen = 1 } = drawing;
  const scale = Math.min(MM_PER_PIXEL / pen, PAGE_WIDTH / width);
  return {
    height: height * scale + (kind ? 2.5 : 0.3),
    content: (
      <div class={kind}>
        <Svg drawing={drawing} zoom={ZOOM} />
      </div>
    ),
  };
}

/** What the title block calls lines that are alike. */
function subjectOf(lines: AlikeLines): string {
  const first = [...lineTitle(lines[0])];
  const name = first.length > LONGEST_SUBJECT ? `${first.slice(0, LONGEST_SUBJECT).join("")}…` : first.join("");
  return lines.length > 1 ? `${name} and ${lines.length - 1} more` : name;
}

export function membersOf(lines: AlikeLines): number {
  return sum(lines.map(({ members }) => members));
}

/** A row for each mark in each position. Lines that are alike may have different reasons for one length. */
function scheduleRows(lines: AlikeLines): TableCell[][] {
  const rows = new Map<string, { mark: number; placed: PlacedBars; count: number; reasons: Set<string> }>();
  for (const [n, { detail, barMarks }] of lines.entries())
    for (const [i, placed] of (detail?.bars ?? []).entries()) {
      const key = `${barMarks[i]} ${placed.position}`;
      const row = rows.get(key) ?? { mark: barMarks[i], placed, count: 0, reasons: new Set<string>() };
      if (n === 0) row.count += placed.count;
      row.reasons.add(placed.why);
      rows.set(key, row);
    }
  const members = membersOf(lines);
  return [...rows.values()]
    .sort((a, b) => a.mark - b.mark)
    .map(({ mark, placed: { position, bar }, count, reasons }) => [
      mark,
      position,
      bar.diameter,
      figureOf(barSketch(bar)),
      bar.length,
      count,
      count * members,
      kilograms(bar.diameter, bar.length * count * members).toFixed(1),
      [...reasons].join("\n"),
    ]);
}

/** The drawing and the bending schedule of lines that are alike. Those that have a fault have no page. */
export function detailPages(lines: AlikeLines, request: SheetRequest): Page[] {
  const [{ detail, barMarks }] = lines;
  if (!detail) return [];
  const [subject, members, names] = [subjectOf(lines), membersOf(lines), namesOf(lines)];
  const room = roomUnder(request, subject);
  const blocks: PageBlock[] = [
    {
      height: textHeight(names, 0.9 * PAGE_WIDTH) + 1,
      content: (
        <p>
          <strong>{names}</strong>
        </p>
      ),
    },
    paragraph(`${materialsOf(detail)}. Number to make: ${members}.`),
    ...notesOfAlike(lines).map((note) => paragraph(`Note: ${note}`)),
    ...pageDrawings(detail, barMarks, PAGE_WIDTH / MM_PER_PIXEL - 4).map((drawing) => figureOf(drawing, "detail")),
  ];
  return pagesOf(subject, withTable(blocks, room, "Bending schedule", SCHEDULE, scheduleRows(lines)), room);
}
