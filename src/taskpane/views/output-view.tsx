import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { givesSteel } from "../../input/open";
import { insertFormula, writeValues } from "../edits";
import { exportSheet } from "../export-sheet";
import type { Results, Source } from "../load";
import { Task } from "../task";
import type { ViewProps } from "./view-props";
import { filtered, type Filter } from "./beam-list";

export function OutputView({
  pane,
  state,
  source,
  results,
  filter,
}: ViewProps & { source: Source; results: Results; filter: Filter }): VNode {
  const [project, setProject] = useState(state.settings.project);
  const [extent, setExtent] = useState(0);
  const { schedule, beams, totals } = results;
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
    <button onClick={() => void pane.act(action)}>{label}</button>
  );
  const sheetAs =
    (form: "file" | "worksheet") =>
    async (task: Task): Promise<string> => {
      if (project !== state.settings.project) await pane.save({ project });
      return exportSheet(
        pane,
        chosen.beams.map(({ row }) => row),
        project,
        form,
        task,
      );
    };
  return (
    <div class="padded output">
      <p>{`${totals.summary} ${totals.quantities}`}</p>
      {givesSteel(schedule) && (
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
      <h2>Calculation sheet</h2>
      <label class="field">
        Project
        <input value={project} onInput={(event) => setProject(event.currentTarget.value)} />
      </label>
      <label class="field">
        Beams
        <select value={extents.indexOf(chosen)} onChange={(event) => setExtent(Number(event.currentTarget.value))}>
          {extents.map(({ label }, i) => (
            <option value={i}>{label}</option>
          ))}
        </select>
      </label>
      <div class="buttons">
        {button("Download to print", sheetAs("file"))}
        {button("Put in a worksheet", sheetAs("worksheet"))}
      </div>
    </div>
  );
}
