import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import drawingStyle from "../drawings/drawings.css";
import workingStyle from "../working/working.css";
import pageStyle from "./calculation-sheet.css";
import { roomUnder, type Page } from "./pages";
import type { SheetContent } from "./sheet-content";
import { summaryPages } from "./summary-pages";
import { symbolPages } from "./symbol-pages";

export { beamPages } from "./beam-pages";

function TitleBlock({ content, subject, page }: { content: SheetContent; subject: string; page: string }): VNode {
  const { project, job, revision } = content.request;
  const boxes = {
    Project: project,
    "Job number": job,
    Revision: revision,
    Subject: subject,
    Date: content.date,
    Page: page,
  };
  return (
    <dl class="title-block">
      {Object.entries(boxes).map(([label, value]) => (
        <div>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The summary, each beam's pages, then the symbols. A part that follows the beams joins this list. */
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

/** One HTML file that needs nothing else and runs no script. `beams` has the pages of each account. */
export function calculationSheet(content: SheetContent, beams: Page[][]): string {
  const pages = allPages(content, beams);
  const sheet = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${content.request.project || "Beams"}: calculations`}</title>
        <style dangerouslySetInnerHTML={{ __html: workingStyle + drawingStyle + pageStyle }} />
      </head>
      <body>
        <main>
          {pages.map(({ subject, html }, i) => (
            <section class="page">
              <TitleBlock content={content} subject={subject} page={`${i + 1} of ${pages.length}`} />
              <div dangerouslySetInnerHTML={{ __html: html }} />
            </section>
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${render(sheet)}\n`;
}
