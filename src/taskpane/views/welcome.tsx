import type { VNode } from "preact";
import { insertSample } from "../edits";
import type { ViewProps } from "./view-props";

export function Welcome({ pane, state }: ViewProps): VNode {
  const insert = (): void => void pane.act((task) => insertSample(pane, task));
  return (
    <div class="padded welcome">
      <h2>{state.phase === "empty" ? "This sheet is empty" : "No schedule on this sheet"}</h2>
      <p>
        Beamsheet checks and designs concrete beams to IS 456:2000. Give each beam a row, under headings such as Mark,
        Size, cover, Bottom, Top, fck, fy and Mu, or paste a table of forces from ETABS, SAP2000, STAAD.Pro or MIDAS.
      </p>
      <button class="primary" onClick={insert}>
        Insert a sample schedule
      </button>
      <p>Or type a formula, and select its cell to see the working:</p>
      <code>=BEAM.MU_SINGLY(300, 550, "4-T20", "M20", "Fe415")</code>
      <p>
        <a href="help.html" target="_blank" rel="noreferrer">
          All the functions
        </a>
      </p>
    </div>
  );
}
