import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import drawingStyle from "../drawings/drawings.css";
import workingStyle from "../working/working.css";
import pageStyle from "./calculation-sheet.css";
import type { Page } from "./pages";
import type { SheetContent } from "./sheet-content";

/** What a title block says on every page. */
type Titled = Pick<SheetContent, "request" | "date">;

function TitleBlock({ content, subject, page }: { content: Titled; subject: string; page: string }): VNode {
  const [{ project, job, revision }, date] = [content.request, content.date];
  const boxes = { Project: project, "Job number": job, Revision: revision, Subject: subject, Date: date, Page: page };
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

/** One HTML file that needs nothing else and runs no script. */
export function printable(kind: string, content: Titled, pages: readonly Page[]): string {
  const sheet = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${content.request.project || "Beams"}: ${kind}`}</title>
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
