import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { sheetRequest } from "../../output/sheet/sheet-content";
import { givesSteel } from "../../run/open";
import { insertFormula, writeValues } from "../edits";
import { insertBbs, writeBarSheets } from "../export-bars";
import { downloadDxf, exportDetails, showDxf } from "../export-drawings";
import { exportSheet } from "../export-sheet";
import type { Results } from "../listed-beams";
import type { ScheduleSource } from "../load";
import type { Task } from "../task";
import { BarQuantities } from "./bar-quantities";
import { filtered, type Filter } from "./beam-list";
import { tick } from "./controls";
import type { ViewProps } from "./view-props";

type OutputProps = ViewProps & { source: ScheduleSource; results: Results; filter: Filter };

export function OutputView({ pane, state, source, results, filter }: OutputProps): VNode {
  const saved = sheetRequest(state.settings);
  const [request, setRequest] = useState(saved);
  const [extent, setExtent] = useState(0);
  const { run, beams, totals } = results;
  const listed = filtered(beams, filter);
  const selected = beams.filter(({ row }) => row === state.row);
  const extents = [
    { label: `All ${beams.length} beams`, beams },
    ...(listed.length < beams.length && listed.length > 0
      ? [{ label: `The ${listed.length} in the list`, beams: listed }]
      : []),
    ...selected.map((beam) => ({ label: `Only ${beam.title}`, beams: selected })),
  ];
  const chosen = extents[extent] ?? extents[0];
  const button = (label: string, action: (task: Task) => Promise<string>): VNode => (
    <button onClick={() => void pane.issue(action)}>{label}</button>
  );
  const box = (label: string, name: "project" | "job" | "revision"): VNode => (
    <label class="field">
      {label}
      <input value={request[name]} onInput={(event) => setRequest({ ...request, [name]: event.currentTarget.value })} />
    </label>
  );
  const print = (label: string, make: (task: Task) => Promise<string>): VNode =>
    button(label, async (task) => {
      if (JSON.stringify(request) !== JSON.stringify(saved)) await pane.save(request);
      return make(task);
    });
  const rows = (): number[] => chosen.beams.map(({ row }) => row);
  return (
    <div class="padded output">
      <p>{`${totals.summary} ${totals.quantities}`}</p>
      {givesSteel(run.table) && (
        <>
          <h2>Check</h2>
          <p class="remark">Beside the schedule. Values can be read without the add-in.</p>
          <div class="buttons">
            {button("Insert CHECK formula", (task) => insertFormula(pane, "check", task))}
            {button("Write check as values", (task) => writeValues(pane, "check", task))}
          </div>
        </>
      )}
      <h2>Design</h2>
      <p class="remark">Bars and links for every beam. Values go on a new sheet.</p>
      <div class="buttons">
        {!source.envelope && button("Insert DESIGN formula", (task) => insertFormula(pane, "design", task))}
        {button("Write design as values", (task) => writeValues(pane, "design", task))}
      </div>
      <h2>Bars for the site</h2>
      <p class="remark">The bending schedule, the cutting list and the drawings.</p>
      <BarQuantities pane={pane} run={run} key={source.part.area.sheet} />
      <div class="buttons">
        {!source.envelope && button("Insert BBS formula", (task) => insertBbs(pane, task))}
        {button("Write bars as values", (task) => writeBarSheets(pane, task))}
        {button("Download DXF", (task) => downloadDxf(pane, task))}
        {pane.workbook.showPage && button("Show DXF as text", (task) => showDxf(pane, task))}
      </div>
      <h2>Print</h2>
      {box("Project", "project")}
      <div class="fields">
        {box("Job number", "job")}
        {box("Revision", "revision")}
      </div>
      <h3>Drawings</h3>
      <p class="remark">Each drawing with its bending schedule, then the cutting list.</p>
      <div class="buttons">
        {pane.workbook.showPage && print("Open drawings", (task) => exportDetails(pane, request, "page", task))}
        {print("Download drawings", (task) => exportDetails(pane, request, "file", task))}
      </div>
      <h3>Calculation sheet</h3>
      <p class="remark">A summary to sign, then one A4 page for each beam.</p>
      <label class="field">
        Beams
        <select value={extents.indexOf(chosen)} onChange={(event) => setExtent(Number(event.currentTarget.value))}>
          {extents.map(({ label }, i) => (
            <option value={i}>{label}</option>
          ))}
        </select>
      </label>
      {tick("Add all the working", request.full, (full) => setRequest({ ...request, full }))}
      <div class="buttons">
        {pane.workbook.showPage && print("Open to print", (task) => exportSheet(pane, rows(), request, "page", task))}
        {print("Download to print", (task) => exportSheet(pane, rows(), request, "file", task))}
        {print("Put in a worksheet", (task) => exportSheet(pane, rows(), request, "worksheet", task))}
      </div>
    </div>
  );
}
