import type { VNode } from "preact";
import type { Schedule } from "../../input/schedule/schedule";
import type { CuttingList } from "../../output/detailing/cutting-list";
import { barTotals, type BarTotals } from "../../output/detailing/totals";
import { allLines, lacksSupportWidth } from "../detailing";
import { cuttingOf } from "../export-bars";
import type { Pane } from "../pane";
import type { Task } from "../task";
import { Background } from "./background";
import { SupportWidth } from "./support-width";

/** A longer schedule is detailed only when the user asks, as all its bars are then held in memory. */
const MOST_UNASKED = 2000;

interface Quantities {
  totals: BarTotals;
  cutting: CuttingList;
  asksWidth: boolean;
}

async function quantitiesOf(schedule: Schedule, task: Task): Promise<Quantities> {
  const lines = await allLines(schedule, task);
  const lacking = await task.map("Detailing bars", lines, (line) => lacksSupportWidth(schedule, line));
  return { totals: barTotals(lines), cutting: await cuttingOf(lines, task), asksWidth: lacking.includes(true) };
}

function TotalsTable({ totals: { sizes, kg }, cutting }: Quantities): VNode {
  const graded = sizes.some(({ fy }) => fy !== sizes[0].fy);
  return (
    <table>
      <caption>
        {kg.toFixed(1)} kg of steel, cut from {cutting.bars} stock bars with {cutting.wastePercent}% waste.
      </caption>
      <thead>
        <tr>
          <th>Size</th>
          {["Bars", "Length, m", "kg"].map((heading) => (
            <th class="figure">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sizes.map((size) => (
          <tr>
            <td>{`T${size.diameter}${graded ? `, Fe${size.fy}` : ""}`}</td>
            {[size.count, (size.length / 1000).toFixed(1), size.kg.toFixed(1)].map((cell) => (
              <td class="figure">{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The steel to buy for the whole schedule. */
export function BarQuantities({ pane, schedule }: { pane: Pane; schedule: Schedule }): VNode {
  const show = (quantities: Quantities): VNode => {
    const { totals, cutting, asksWidth } = quantities;
    const any = totals.sizes.length > 0;
    return (
      <>
        {asksWidth && <SupportWidth pane={pane} />}
        {any && <TotalsTable {...quantities} />}
        {cutting.note && (any || !asksWidth) && (
          <p class="notice status-error">{cutting.note} Select a beam under Beams to see why.</p>
        )}
      </>
    );
  };
  const waits = schedule.kinds.beams.length > MOST_UNASKED;
  return <Background work={(task) => quantitiesOf(schedule, task)} inputs={[schedule]} waits={waits} show={show} />;
}
