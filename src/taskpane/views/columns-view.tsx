import type { VNode } from "preact";
import { columnLetters } from "../../notation/cell";
import { COLUMN_WORDS, parseOptions, withOption } from "../../notation/options";
import { columnsOf, describeColumn, type Column } from "../../schedule/columns";
import { describeForceColumn } from "../../schedule/force-table";
import { findHeadingRows } from "../../schedule/heading-rows";
import { byZone } from "../../schedule/result-columns";
import { setOptions } from "../edits";
import type { Source } from "../load";
import type { ViewProps } from "./app";

const MEANINGS = [
  "Mark",
  ...COLUMN_WORDS,
  "Mu+",
  "Mu-",
  ...byZone(["Bottom", "Top", "Stirrups", "Mu", "Mu+", "Mu-", "Vu", "Tu"]),
  "Bottom extra",
  "Top extra",
  "Options",
];

/** Also where the schedule as a whole cannot be read, as a correction here may be the cure. */
function columnsIn({ part, options }: Source): { columns: Column[]; readings: Map<string, string> } {
  const headingRows = findHeadingRows(part.grid);
  try {
    const settings = parseOptions(options);
    return { columns: headingRows ? columnsOf(part.grid, headingRows, settings) : [], readings: settings.readings };
  } catch {
    return { columns: [], readings: new Map() };
  }
}

/** How each column was read, and a way to correct it. */
export function ColumnsView({ pane, state, source }: ViewProps & { source: Source }): VNode {
  if (source.envelope) {
    return (
      <div class="padded">
        {source.envelope.tables.map((columns, i) => (
          <table>
            <caption>Table {i + 1}</caption>
            {columns
              .filter(({ heading }) => heading)
              .map((column) => (
                <tr>
                  <th scope="row">{column.heading}</th>
                  <td class={column.role ? "" : "remark"}>{describeForceColumn(column)}</td>
                </tr>
              ))}
          </table>
        ))}
      </div>
    );
  }
  const { columns, readings } = columnsIn(source);
  const schedule = state.results?.schedule;
  const others = schedule?.kinds.others.map((row) => schedule.rowNumber(row)) ?? [];
  const correct = (key: string, meaning: string): void =>
    void pane.act(() => setOptions(pane, withOption(source.options, `read:${key}`, meaning)));
  return (
    <div class="padded">
      <p class="remark">How each column is read. A correction is kept with the options.</p>
      {columns.map((column) => (
        <label key={column.key} class={column.suspicion || column.eitherDepth ? "reading doubtful" : "reading"}>
          <span>
            <strong>{`${columnLetters(source.part.area.column + column.index)}: ${column.heading || "no heading"}`}</strong>
            <span class="remark">{`${column.meaning ? "read as " : ""}${describeColumn(column)}`}</span>
          </span>
          <select
            value={readings.get(column.key) ?? ""}
            onChange={(event) => correct(column.key, event.currentTarget.value)}
          >
            <option value="">By heading</option>
            <option value="ignore">Ignore</option>
            {MEANINGS.map((meaning) => (
              <option value={meaning}>{meaning}</option>
            ))}
          </select>
        </label>
      ))}
      {others.length > 0 && (
        <p class="remark">
          Rows taken as notes, totals or headings: {others.slice(0, 50).join(", ")}
          {others.length > 50 && ", …"}
        </p>
      )}
    </div>
  );
}
