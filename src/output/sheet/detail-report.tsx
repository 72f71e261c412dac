import { InputError } from "../../core/errors";
import { someOf } from "../../core/lists";
import { sum } from "../../core/numeric";
import { finished, mapped, type Work } from "../../core/work";
import { spanRows } from "../../input/beam-table";
import type { OutputCell } from "../../notation/cell";
import type { CuttingList } from "../../run/cutting-list";
import { lineTitle } from "../../run/detailed-lines";
import type { Run } from "../../run/run";
import { cuttingTable } from "../detailing/cutting-table";
import { barTotals, totalsTable, type BarTotals } from "../detailing/totals";
import { alikeLines, namesOf, type AlikeLines } from "../drawings/detail/alike";
import { GOES_ON } from "../drawings/detail/exploded-bars";
import { DRAWING_NOTES } from "../drawings/line-drawing";
import { drawingRows } from "../results/drawing-schedule";
import { detailPages, membersOf } from "./detail-pages";
import { HEADING, PAGE_WIDTH, pagesOf, paragraph, roomUnder, type Page, type PageBlock } from "./pages";
import { printable } from "./printable";
import { factsOf, today, type SheetRequest } from "./sheet-content";
import { factsBlock, SIGNATURE_LINES } from "./summary-pages";
import { columnsOf, withTable, type TableColumn } from "./tables";

const MAX_REPORT_SPANS = 2000;

const NOTES = [
  "Cutting lengths are by geometry, rounded up to 25 mm. Conformity with IS 2502 or SP 34 is not claimed.",
  "Do not scale from a page: its sections are drawn larger than its elevation.",
  `A long line is drawn in parts. A bar that goes on in another part has "${GOES_ON}" at that end.`,
];

/** What a report of details is made from. `pages` has the `detailPages` of each of `drawings`. */
interface DetailContent {
  run: Run;
  request: SheetRequest;
  source: string;
  drawings: readonly AlikeLines[];
  pages: readonly Page[][];
  cutting: CuttingList;
}

/** Refuses, before any work is done, a run that is too large for a report. */
export function requireReportable({ lines }: Run): void {
  const spans = sum(lines.map((line) => spanRows(line).length));
  if (spans > MAX_REPORT_SPANS)
    throw new InputError(
      `A report of details holds at most ${MAX_REPORT_SPANS} beams, and this has ${spans}. Make one for each part of the schedule.`,
    );
}

function frontPages(content: DetailContent, totals: BarTotals, firstPage: number): Page[] {
  const { run, request, source, drawings, pages, cutting } = content;
  const faulty = drawings.filter(([{ fault }]) => fault);
  const noted = drawings.flat().filter(({ notes }) => notes.length > 0);
  const members = membersOf(drawings.flat());
  const facts = factsOf({
    Schedule: source,
    Options: run.table.optionsText,
    Detailed: `${members - membersOf(faulty.flat())} of ${members} beams or lines.`,
    Steel: `${totals.kg.toFixed(1)} kg, cut from ${cutting.bars} stock bars with ${cutting.wastePercent}% waste. ${totals.note}`,
    Notes: noted.length > 0 ? `Read the notes on the pages of ${someOf(noted.map(lineTitle))}.` : "",
    Program: `Beamsheet ${BEAMSHEET_VERSION}`,
  });
  const room = roomUnder(request, "Summary");
  let blocks: PageBlock[] = [
    factsBlock("Beam details", facts),
    { height: HEADING, content: <h2>Notes</h2> },
    ...[...NOTES, ...DRAWING_NOTES].map((note) => paragraph(note)),
  ];
  const faults = faulty.map((lines) => [namesOf(lines), lines[0].fault?.status ?? "", lines[0].fault?.why ?? ""]);
  if (faults.length > 0)
    blocks = withTable(blocks, room, "Not detailed", columnsOf({ Beams: 50, Status: 15, Reason: 115 }), faults);
  let next = firstPage;
  const listed = drawings.flatMap((lines, i) => {
    next += pages[i].length;
    const groups = new Set(lines.flatMap(({ results }) => results.map((result) => run.groupOf(result))));
    return lines[0].detail ? [[namesOf(lines), [...groups].join("\n"), membersOf(lines), next - pages[i].length]] : [];
  });
  const columns = columnsOf({ Beams: 105, Group: 45, Number: 15, Page: 15 }, "Number", "Page");
  if (listed.length > 0) blocks = withTable(blocks, room, "Drawings", columns, listed);
  return pagesOf("Summary", [...blocks, SIGNATURE_LINES], room);
}

/** The drawing schedule is too wide for a page, so the columns of one face, or of the links, share a cell. */
function schedulePages({ run, drawings, request }: DetailContent): Page[] {
  const [headings, ...rows] = finished(drawingRows(run, drawings.flat()));
  const widths = { Group: 22, Mark: 30, Size: 27, Bottom: 36, Top: 36, Stirrups: 29 };
  const cells = rows.map((row) => {
    const under = (...starts: string[]): string[] =>
      headings.flatMap((heading, i) => {
        const [first, ...rest] = String(heading).split(" ");
        if (row[i] === "" || !starts.includes(first)) return [];
        const label = rest.length > 0 ? `${rest.join(" ")}: ` : starts.length > 1 ? `${first}\u00a0` : "";
        return [`${label}${row[i]}`];
      });
    return [
      [...under("Group"), ...under("Status")],
      under("Mark"),
      [...under("Size"), under("b", "fck", "fy", "fyv", "cover").join(", "), ...under("Options")],
      [...under("Bottom"), ...under("Side").map((bars) => `sides: ${bars}`)],
      under("Top"),
      under("Stirrups"),
    ].map((lines) => lines.join("\n"));
  });
  const subject = "Drawing schedule";
  const room = roomUnder(request, subject);
  const remark = paragraph(
    "A beam that is not a PASS here has no bending schedule, unless it is NO LOAD. The summary says why.",
  );
  return pagesOf(subject, withTable([remark], room, subject, columnsOf(widths), cells), room);
}

/** Figures take narrow columns, and the column of cuts takes the rest. */
function figureColumns(headings: readonly OutputCell[]): TableColumn[] {
  const width = 15;
  const wide = (heading: OutputCell): boolean => String(heading).includes(" ");
  const each = headings.some(wide) ? width : PAGE_WIDTH / headings.length;
  return headings.map((heading) => ({
    heading: String(heading).replace("_", ", "),
    width: wide(heading) ? PAGE_WIDTH - width * (headings.length - 1) : each,
    figure: !wide(heading),
  }));
}

function quantityPages({ request, cutting }: DetailContent, totals: BarTotals): Page[] {
  const subject = "Totals and cutting list";
  const room = roomUnder(request, subject);
  const [sizeHeadings, ...sizes] = totalsTable({ ...totals, note: "" });
  const [cutHeadings, ...cuts] = cuttingTable({ ...cutting, note: "" });
  const texts = (rows: OutputCell[][], decimals = 0): string[][] =>
    rows.map((row) => row.map((cell, i) => (i >= row.length - decimals ? Number(cell).toFixed(1) : String(cell))));
  const notes = cutting.note ? [paragraph(cutting.note)] : [];
  const blocks = withTable(notes, room, "Totals by diameter", figureColumns(sizeHeadings), texts(sizes, 2));
  return pagesOf(subject, withTable(blocks, room, "Cutting list", figureColumns(cutHeadings), texts(cuts)), room);
}

/** The summary, the drawing schedule, each drawing with its bending schedule, and the quantities, as one HTML file. */
export function* detailReport(run: Run, request: SheetRequest, source: string): Work<string> {
  requireReportable(run);
  const drawings = alikeLines(yield* run.bars());
  const drawn = yield* mapped(drawings, (alike) => detailPages(alike, request));
  const content = { run, request, source, drawings, pages: drawn, cutting: yield* run.cutting() };
  const totals = barTotals(content.drawings.flat());
  const schedule = schedulePages(content);
  // The summary gives the drawings' page numbers, and those depend on its own length.
  const front = frontPages(content, totals, frontPages(content, totals, 1).length + schedule.length + 1);
  const pages = [...front, ...schedule, ...content.pages.flat(), ...quantityPages(content, totals)];
  return printable("details", { request: content.request, date: today() }, pages);
}
