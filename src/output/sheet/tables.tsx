import type { VNode } from "preact";
import { HEADING, heightOf, LINE, ROW_PADDING, runsOf, textHeight, type PageBlock } from "./pages";

export interface TableColumn {
  heading: string;
  /** mm. */
  width: number;
  figure?: boolean;
}

/** Text keeps its line breaks. */
export type TableCell = string | number | PageBlock;

function cellHeight(cell: TableCell, { width }: TableColumn): number {
  if (typeof cell === "object") return cell.height;
  return String(cell)
    .split("\n")
    .reduce((sum, line) => sum + Math.max(LINE, textHeight(line, 0.92 * (width - 2))), 0);
}

export function Headings({ columns }: { columns: readonly TableColumn[] }): VNode {
  return (
    <thead>
      <tr>
        {columns.map(({ heading, width, figure }) => (
          <th scope="col" class={figure ? "figure" : undefined} style={{ width: `${width}mm` }}>
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function tableOf(columns: readonly TableColumn[], rows: readonly { cells: readonly TableCell[] }[]): VNode {
  const kinds = columns.map(({ figure }) => (figure ? "figure" : undefined));
  return (
    <table class="ruled">
      <Headings columns={columns} />
      <tbody>
        {rows.map(({ cells }) => (
          <tr>
            {cells.map((cell, i) => (
              <td class={kinds[i]}>{typeof cell === "object" ? cell.content : cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The blocks, and after them a table under its title. The table is cut where each page ends, and its headings repeat. */
export function withTable(
  blocks: readonly PageBlock[],
  room: number,
  title: string,
  columns: readonly TableColumn[],
  rows: readonly (readonly TableCell[])[],
): PageBlock[] {
  const used = blocks.reduce((sum, { height }) => (sum + height > room ? height : sum + height), 0);
  const head = 2 * HEADING;
  const measured = rows.map((cells) => ({
    cells,
    height: Math.max(...cells.map((cell, i) => cellHeight(cell, columns[i]))) + ROW_PADDING,
  }));
  // The table starts on a new page if not even its first row fits this one.
  const first = head + (measured[0]?.height ?? 0) > room - used ? room : room - used;
  const tables = runsOf(measured, room - head, first - head).map((run, i) => ({
    height: head + heightOf(run),
    content: (
      <>
        <h3>{i > 0 ? `${title}, continued` : title}</h3>
        {tableOf(columns, run)}
      </>
    ),
  }));
  return [...blocks, ...tables];
}

/** From headings with their widths. `figures` names the columns that hold figures. */
export function columnsOf(widths: Record<string, number>, ...figures: string[]): TableColumn[] {
  return Object.entries(widths).map(([heading, width]) => ({ heading, width, figure: figures.includes(heading) }));
}
