import type { VNode } from "preact";
import type { Work } from "../../core/work";
import { barTotals, type BarTotals } from "../../output/detailing/totals";
import type { CuttingList } from "../../run/cutting-list";
import type { Run } from "../../run/run";
import type { Pane } from "../pane";
import { Background } from "./background";
import { SupportWidth } from "./support-width";

/** A longer schedule is detailed only when the user asks, as all its bars are then held in memory. */
const MOST_UNASKED = 2000;

interface Quantities {
  totals: BarTotals;
  cutting: CuttingList;
  asksWidth: boolean;
}

function* quantitiesOf(run: Run): Work<Quantities> {
  const lines = yield* run.bars();
  const asksWidth = lines.some(({ fault }) => fault?.lacksSupportWidth);
  return { totals: barTotals(lines), cutting: yield* run.cutting(), asksWidth };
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
export function BarQuantities({ pane, run }: { pane: Pane; run: Run }): VNode {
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
  const waits = run.table.rows.length > MOST_UNASKED;
  return (
    <Background
      work={(task) => task.run("Detailing bars", quantitiesOf(run))}
      inputs={[run]}
      waits={waits}
      show={show}
    />
  );
}
