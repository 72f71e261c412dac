import { lineTitle } from "../core/model/member";
import type { OutputCell } from "../notation/cell";
import { CHECK_COLUMNS, rowWriter } from "../output/results/result-columns";
import { quantitiesOf, Totals, type RowQuantities } from "../output/results/totals";
import { affectedRows } from "../run/affected-rows";
import { titleOf, type RowResult } from "../run/row-result";
import type { Run } from "../run/run";
import { governsText } from "../run/verdict-text";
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
  run: Run;
  beams: ListedBeam[];
  totals: Totals;
}

/** Takes from `earlier` every beam that no edit has touched since. */
export async function resultsOf(run: Run, task: Task, earlier: Results | null): Promise<Results> {
  const { table } = run;
  const affected = earlier && affectedRows(earlier.run, run);
  if (earlier && affected?.size === 0) return earlier;
  const byRow: ListedBeam[] = [];
  if (earlier && affected) for (const beam of earlier.beams) if (!affected.has(beam.row)) byRow[beam.row] = beam;
  const write = rowWriter(table.job === "check" ? CHECK_COLUMNS : [], run);
  const list = (result: RowResult): void => {
    const { row, verdict, message } = result;
    const summary = verdict
      ? [verdict.critical.flexure?.sectionClass, governsText(verdict)].filter(Boolean).join(" · ")
      : message;
    const { status, quantities } = quantitiesOf(result, run);
    const [title, utilisation] = [titleOf(result), verdict?.utilisation ?? 0];
    const line = table.lineAt(row).name;
    const belongs = [line && lineTitle(line), run.mostTypes && run.groupOf(result)].filter(Boolean).join(" · ");
    byRow[row] = { row, title, belongs, status, utilisation, summary, quantities, cells: write(result) };
  };
  if (run.mostTypes) await task.run("Choosing types", run.groups());
  await task.run(
    table.job === "check" ? "Checking beams" : "Designing beams",
    run.results(
      list,
      table.rows.filter((row) => !byRow[row]),
    ),
  );
  const beams = table.rows.map((row) => byRow[row]);
  const totals = new Totals(run);
  for (const beam of beams) totals.addQuantities(beam);
  return { run, beams, totals };
}
