import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import { analysed } from "../drawings/drawing-scale";
import { SectionDrawing } from "../drawings/section-drawing";
import { StressDrawing } from "../drawings/stress-drawing";
import { StatusBadge } from "../results/status";
import { checkedText } from "../results/verdict-text";
import type { BeamAccount } from "../working/beam-account";
import { Steps } from "../working/steps";
import drawingStyle from "../drawings/drawings.css";
import workingStyle from "../working/working.css";
import pageStyle from "./calculation-sheet.css";
import { RESPONSIBILITY, SIGNATURES, SUMMARY_HEADINGS, summaryRow, type SheetContent } from "./sheet-content";

function Summary({ accounts }: { accounts: BeamAccount[] }): VNode {
  return (
    <table class="summary">
      <thead>
        <tr>
          {SUMMARY_HEADINGS.map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {accounts.map((account) => (
          <tr>
            {summaryRow(account).map((cell, i) => (
              <td>{i === 1 ? <StatusBadge status={account.result.status} /> : cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Signatures(): VNode {
  return (
    <table class="signatures">
      <tr>
        <td />
        {["Name", "Signature", "Date"].map((heading) => (
          <th scope="col">{heading}</th>
        ))}
      </tr>
      {SIGNATURES.map((role) => (
        <tr>
          <th scope="row">{role}</th>
          <td />
          <td />
          <td />
        </tr>
      ))}
    </table>
  );
}

function BeamPages({ account: { title, result, governing, provided, parts } }: { account: BeamAccount }): VNode {
  const { verdict } = result;
  const section = verdict && analysed(verdict.critical);
  return (
    <section class={verdict ? "beam" : "beam brief"}>
      <h2>
        <span>{title}</span> <StatusBadge status={result.status} />
      </h2>
      <p>{`${governing} ${result.message}`}</p>
      {provided.map((line) => (
        <p>{line}</p>
      ))}
      {verdict && <p class="remark">Checked: {checkedText(verdict.checked)}.</p>}
      {parts.map((part, i) => (
        <>
          <h3>
            {`${title}: ${part.title}`} <span class={part.failed ? "outcome failed" : "outcome"}>{part.outcome}</span>
          </h3>
          <Steps steps={part.steps} />
          {i === 0 && section && (
            <figure class="drawings">
              <SectionDrawing of={section} />
              <StressDrawing of={section} />
              {section.bending.place && (
                <figcaption>The section that governs flexure: {section.bending.place}</figcaption>
              )}
            </figure>
          )}
        </>
      ))}
    </section>
  );
}

/** One beam's HTML. It is made apart from the sheet so that the pane can give way between beams. */
export function beamPages(account: BeamAccount): string {
  return render(<BeamPages account={account} />);
}

/** One HTML file that needs nothing else and runs no script. */
export function calculationSheet({ project, facts, accounts }: SheetContent, pages: string[]): string {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${project || "Beams"}: calculations`}</title>
        <style dangerouslySetInnerHTML={{ __html: workingStyle + drawingStyle + pageStyle }} />
      </head>
      <body>
        <main>
          <h1>Beam calculations</h1>
          <dl>
            <dt>Project</dt>
            <dd class={project ? "project" : "blank"}>{project}</dd>
            {facts.map(([label, value]) => (
              <>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </>
            ))}
          </dl>
          <Summary accounts={accounts} />
          <p class="remark">{RESPONSIBILITY}</p>
          <Signatures />
          <div dangerouslySetInnerHTML={{ __html: pages.join("\n") }} />
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${render(page)}\n`;
}
