import { MemberSchedule } from "../input/forces/member-schedule";
import type { Schedule } from "../input/schedule/schedule";
import type { OutputCell } from "../notation/cell";
import { groupOf } from "../output/results/groups";
import { CHECK_COLUMNS, rowWriter } from "../output/results/result-columns";
import { resultOf, titleOf, typeSteps } from "../output/results/results";
import { quantitiesOf, Totals, type RowQuantities } from "../output/results/totals";
import { governsText } from "../output/results/verdict-text";
import { affectedRows } from "./affected-rows";
import type { Task } from "./task";

/** What the list shows of a beam. The rest is worked out again when it is selected. */
export interface ListedBeam extends RowQuantities {
  row: number;
  title: string;
  /** Its line, and its group where types are asked for. */
  belongs: string;
  utilisation: number;
  /** Its class, and what governs. */
  summary: string;
  /** What a check writes beside the row; none for a design. */
  cells: OutputCell[];
}

export interface Results {
  schedule: Schedule;
  beams: ListedBeam[];
  totals: Totals;
}

/** Takes from `earlier` every beam that no edit has touched since. */
export async function resultsOf(schedule: Schedule, task: Task, earlier: Results | null): Promise<Results> {
  // A force table's cells do not hold its forces.
  const comparable = earlier && ![earlier.schedule, schedule].some((one) => one instanceof MemberSchedule);
  const affected = comparable ? affectedRows(earlier.schedule, schedule) : null;
  if (earlier && affected?.size === 0) return earlier;
  const byRow: ListedBeam[] = [];
  if (earlier && affected) for (const beam of earlier.beams) if (!affected.has(beam.row)) byRow[beam.row] = beam;
  const write = rowWriter(schedule.job === "check" ? CHECK_COLUMNS : [], schedule);
  await task.run("Choosing types", typeSteps(schedule)[Symbol.iterator]());
  await task.map(
    schedule.job === "check" ? "Checking beams" : "Designing beams",
    schedule.kinds.beams.filter((row) => !byRow[row]),
    (row) => {
      const result = resultOf(schedule, row);
      const { verdict, message } = result;
      const summary = verdict
        ? [verdict.critical.flexure?.sectionClass, governsText(verdict)].filter(Boolean).join(" · ")
        : message;
      const { status, quantities } = quantitiesOf(result, schedule);
      const [title, utilisation] = [titleOf(result, schedule), verdict?.utilisation ?? 0];
      const line = schedule.lineAt(row).name;
      const belongs = [line && `Line ${line}`, schedule.types && groupOf(result, schedule)].filter(Boolean).join(" · ");
      byRow[row] = { row, title, belongs, status, utilisation, summary, quantities, cells: write(result) };
    },
  );
  const beams = schedule.kinds.beams.map((row) => byRow[row]);
  const totals = new Totals(schedule);
  for (const beam of beams) totals.addShare(beam);
  return { schedule, beams, totals };
}
