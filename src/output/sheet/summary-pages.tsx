import { sum } from "../../core/numeric";
import { StatusBadge } from "../results/status";
import type { BeamAccount } from "../working/beam-account";
import {
  HEADING,
  heightOf,
  LINE,
  pagesOf,
  paragraph,
  ROW_PADDING,
  runsOf,
  textHeight,
  type Page,
  type PageBlock,
} from "./pages";
import { RESPONSIBILITY, SIGNATURES, summaryOf, type SheetContent } from "./sheet-content";
import { columnsOf, Headings } from "./tables";

/** Each heading with its width, mm. */
const COLUMNS = {
  Beam: 19,
  "b × D, mm": 20,
  Zone: 9,
  Top: 24,
  Bottom: 24,
  Links: 21,
  Governs: 22,
  Utilisation: 15,
  Status: 17,
  Page: 9,
};

export const SIGNATURE_LINES: PageBlock = {
  height: 48,
  content: (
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
  ),
};

export function factsBlock(title: string, facts: SheetContent["facts"]): PageBlock {
  return {
    height: facts.reduce((height, [, value]) => height + textHeight(value, 155) + 1, 2 * HEADING + 4),
    content: (
      <>
        <h1>{title}</h1>
        <dl>
          {facts.map(([label, value]) => (
            <>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </>
          ))}
        </dl>
      </>
    ),
  };
}

/** A beam's rows, one for each zone. */
function beamRows(account: BeamAccount, page: number): PageBlock {
  const { size, zones, side, governs, utilisation } = summaryOf(account);
  const lines = [...(zones.length > 0 ? zones : [["", "", "", ""]]), ...(side ? [["sides", side]] : [])];
  const tall = (text: string, width: number): number => textHeight(text, width - 3);
  const steel = sum(lines.map((cells) => Math.max(LINE, ...cells.map((cell) => tall(cell, COLUMNS.Top + 2)))));
  const others = [tall(account.title, COLUMNS.Beam - 2), sum(size.map((line) => tall(line, 22))), tall(governs, 20)];
  const span = { rowSpan: lines.length };
  return {
    height: Math.max(steel, ...others) + ROW_PADDING * lines.length + 1,
    content: (
      <tbody>
        {lines.map((cells, i) => (
          <tr>
            {i === 0 && (
              <>
                <th scope="rowgroup" {...span}>
                  {account.title}
                </th>
                <td {...span}>
                  {size.map((line) => (
                    <div>{line}</div>
                  ))}
                </td>
              </>
            )}
            {cells.map((cell, n) => (
              <td colSpan={n === cells.length - 1 ? 4 - n : 1}>{cell}</td>
            ))}
            {i === 0 && (
              <>
                <td {...span}>{governs}</td>
                <td class="figure" {...span}>
                  {utilisation}
                </td>
                <td {...span}>
                  <StatusBadge status={account.result.status} />
                </td>
                <td class="figure" {...span}>
                  {page}
                </td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    ),
  };
}

function tableOf(rows: PageBlock[]): PageBlock {
  return {
    height: HEADING + heightOf(rows),
    content: (
      <table class="summary">
        <Headings columns={columnsOf(COLUMNS, "Utilisation", "Page")} />
        {rows.map(({ content }) => content)}
      </table>
    ),
  };
}

/** The facts, a table of the beams and the lines for signatures. `starts` is the number of each beam's first page. */
export function summaryPages({ facts, accounts }: SheetContent, starts: readonly number[], room: number): Page[] {
  const head = factsBlock("Beam calculations", facts);
  const rows = accounts.map((account, i) => beamRows(account, starts[i]));
  const tables = runsOf(rows, room - HEADING, room - HEADING - head.height).map(tableOf);
  return pagesOf("Summary", [head, ...tables, paragraph(RESPONSIBILITY, "remark"), SIGNATURE_LINES], room);
}
