import type { VNode } from "preact";
import { HEADING, LINE, ROW_PADDING, textHeight, type PageBlock } from "./pages";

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

function tableOf(columns: readonly TableColumn[], rows: readonly (readonly TableCell[])[]): VNode {
  const kinds = columns.map(({ figure }) => (figure ? "figure" : undefined));
  return (
    <table class="ruled">
      <Headings columns={columns} />
      <tbody>
        {rows.map((cells) => (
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
  const parts = [{ height: head, rows: [] as (readonly TableCell[])[] }];
  let left = room - used;
  for (const cells of rows) {
    const height = Math.max(...cells.map((cell, i) => cellHeight(cell, columns[i]))) + ROW_PADDING;
    if (parts[parts.length - 1].height + height > left) {
      if (parts[parts.length - 1].rows.length > 0) parts.push({ height: head, rows: [] });
      left = room;
    }
    parts[parts.length - 1].height += height;
    parts[parts.length - 1].rows.push(cells);
  }
  const tables = parts.map(({ height, rows: some }, i) => ({
    height,
    content: (
      <>
        <h3>{i > 0 ? `${title}, continued` : title}</h3>
        {tableOf(columns, some)}
      </>
    ),
  }));
  return [...blocks, ...tables];
}
