import type { VNode } from "preact";
import { startOf } from "../../core/lists";
import { describeColumn, describeForceColumn } from "../../input/describe-column";
import { byZone, COLUMN_WORDS } from "../../input/fields";
import { FORCE_MEANINGS, likelyForceMeanings } from "../../input/forces/force-table";
import { columnsOf, type Column } from "../../input/headings/columns";
import { findHeadingRows } from "../../input/headings/heading-rows";
import { sampleOf } from "../../input/headings/inferred";
import { likelyMeanings } from "../../input/headings/likely-meanings";
import type { HeadedColumn } from "../../input/headings/suspicion";
import { optionWords, parseOptions, withOption } from "../../input/options";
import { Schedule } from "../../input/schedule/schedule";
import { columnLetters } from "../../notation/cell";
import { keyOf } from "../../notation/words";
import type { ScheduleSource } from "../load";
import { setOptions } from "../set-options";
import type { ViewProps } from "./view-props";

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
function columnsIn({ part, options }: ScheduleSource): Column[] {
  const headingRows = findHeadingRows(part.grid);
  try {
    return headingRows ? columnsOf(part.grid, headingRows, parseOptions(options)) : [];
  } catch {
    return [];
  }
}

interface ReadingProps extends Pick<ViewProps, "pane"> {
  options: string;
  column: HeadedColumn;
  name: string;
  description: string;
  doubtful: boolean;
  meanings: string[];
  /** These come first. */
  likely?: string[];
}

function Reading({ pane, options, column, name, description, doubtful, meanings, likely = [] }: ReadingProps): VNode {
  const word = optionWords(options).findLast(
    (other) => /^read:/i.test(other.name) && keyOf(other.name.slice("read:".length)) === column.key,
  );
  const correct = (meaning: string): void =>
    void pane.act(() => setOptions(pane, withOption(options, word?.name ?? `read:${column.key}`, meaning)));
  return (
    <label class={doubtful ? "reading doubtful" : "reading"}>
      <span>
        <strong>{name}</strong>
        <span class="remark">{description}</span>
      </span>
      <select value={word?.value ?? ""} onChange={(event) => correct(event.currentTarget.value)}>
        <option value="">By heading</option>
        {[...new Set([...likely, "ignore", ...meanings])].map((meaning) => (
          <option value={meaning}>{meaning === "ignore" ? "Ignore" : meaning}</option>
        ))}
      </select>
    </label>
  );
}

/** How each column was read, and a way to correct it. */
export function ColumnsView({ pane, state, source }: ViewProps & { source: ScheduleSource }): VNode {
  const { envelope, options, part } = source;
  const table = state.results?.run.table;
  const schedule = table instanceof Schedule ? table : undefined;
  const others = schedule?.kinds.others.map((row) => schedule.rowNumber(row)) ?? [];
  return (
    <div class="padded">
      <p class="remark">How each column is read. A correction is kept with the options.</p>
      {envelope?.tables.map((columns, i) => (
        <section>
          <h2 class="table-title">Table {i + 1}</h2>
          {columns
            .filter(({ heading, suspicion }) => heading || suspicion)
            .map((column) => (
              <Reading
                {...{ pane, options, column }}
                key={column.key}
                name={column.heading || "no heading"}
                description={`${column.role ? "read as " : ""}${describeForceColumn(column)}`}
                doubtful={column.suspicion !== ""}
                meanings={FORCE_MEANINGS}
                likely={column.unread && likelyForceMeanings({ ...column, ...column.unread }, column.unread.cell)}
              />
            ))}
        </section>
      ))}
      {!envelope &&
        columnsIn(source).map((column) => (
          <Reading
            {...{ pane, options, column }}
            key={column.key}
            name={`${columnLetters(part.area.column + column.index)}: ${column.heading || "no heading"}`}
            description={`${column.meaning ? "read as " : ""}${describeColumn(column)}`}
            doubtful={column.suspicion !== "" || column.eitherDepth || column.eitherSign}
            meanings={MEANINGS}
            likely={
              column.meaning ? [] : likelyMeanings(column, sampleOf(part.grid, schedule?.headingRows.end ?? 1, column))
            }
          />
        ))}
      {others.length > 0 && <p class="remark">Rows taken as notes, totals or headings: {startOf(others, 50)}</p>}
    </div>
  );
}
