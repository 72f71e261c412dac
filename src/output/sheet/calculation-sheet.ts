import { roomUnder, type Page } from "./pages";
import { printable } from "./printable";
import type { SheetContent } from "./sheet-content";
import { summaryPages } from "./summary-pages";
import { symbolPages } from "./symbol-pages";

export { beamPages } from "./beam-pages";

/** The summary, each beam's pages, then the symbols. */
function allPages(content: SheetContent, beams: Page[][]): Page[] {
  const summaryAfter = (count: number): Page[] => {
    let next = count + 1;
    const starts = beams.map(({ length }) => (next += length) - length);
    return summaryPages(content, starts, roomUnder(content.request, "Summary"));
  };
  // The summary gives the beams' page numbers, and those depend on its own length.
  return [
    ...summaryAfter(summaryAfter(0).length),
    ...beams.flat(),
    ...symbolPages(content, roomUnder(content.request, "Symbols")),
  ];
}

/** `beams` has the pages of each account. */
export function calculationSheet(content: SheetContent, beams: Page[][]): string {
  return printable("calculations", content, allPages(content, beams));
}
