import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Detail } from "../../core/model/detail";
import { capitalised } from "../../core/trace";
import { barTotals } from "../../output/detailing/totals";
import { barSketch } from "../../output/drawings/bar-sketch";
import { lineDrawing, pageDrawings } from "../../output/drawings/line-drawing";
import type { Drawing } from "../../output/drawings/shapes";
import { Svg } from "../../output/drawings/svg";
import { statusClass } from "../../output/results/status";
import { lineTitle, type DetailedLine } from "../../run/detailed-lines";
import type { Run } from "../../run/run";
import { showLine } from "../export-drawings";
import type { Pane } from "../pane";
import { Background } from "./background";
import { SupportWidth } from "./support-width";

/** In pixels: the least width of an elevation, and more than that of any row of sections. */
const [NARROWEST, ONE_ROW] = [270, 100_000];

/** It takes the focus, so that the arrow keys scroll it. */
function Scrolled({ drawing }: { drawing: Drawing }): VNode {
  return (
    <div class="scrolled" role="group" aria-label="Drawing" tabIndex={0}>
      <Svg drawing={drawing} />
    </div>
  );
}

function Larger({ line, onClose }: { line: DetailedLine; onClose: () => void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="larger" aria-label="The drawing" onClose={onClose}>
      <button onClick={() => dialog.current?.close()}>Close</button>
      <Scrolled drawing={lineDrawing(line)} />
    </dialog>
  );
}

/** The elevation in strips that fit the pane. Under each, its sections stand in one row that scrolls. */
function Strips({ line: { barMarks }, detail }: { line: DetailedLine; detail: Detail }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(frame.current?.clientWidth ?? 0);
    measure();
    addEventListener("resize", measure);
    return () => removeEventListener("resize", measure);
  }, []);
  const strips = useMemo(() => {
    const inRows = pageDrawings(detail, barMarks, ONE_ROW);
    const fitted = pageDrawings(detail, barMarks, Math.max(NARROWEST, width - 2));
    return fitted.map((drawing, i) => <Scrolled drawing={i % 2 === 0 ? drawing : inRows[i]} />);
  }, [detail, width]);
  return <div ref={frame}>{strips}</div>;
}

function OpenLarger({ pane, line }: { pane: Pane; line: DetailedLine }): VNode {
  const [isLarger, setLarger] = useState(false);
  // In Excel a dialog of the page would be no wider than the pane.
  const enlarge = (): void => (pane.workbook.showPage ? void pane.issue(() => showLine(pane, line)) : setLarger(true));
  return (
    <div class="glance-title">
      <p class="remark">In mm. [1] is a bar mark.</p>
      <button onClick={enlarge}>Open larger</button>
      {isLarger && <Larger line={line} onClose={() => setLarger(false)} />}
    </div>
  );
}

function BendingSchedule({ line, detail }: { line: DetailedLine; detail: Detail }): VNode {
  const { barMarks, members } = line;
  return (
    <table class="bending">
      <caption>
        Bending schedule of {lineTitle(line)}
        {members > 1 && ` (${members} beams)`}: {barTotals([line]).kg.toFixed(1)} kg
      </caption>
      <thead>
        <tr>
          <th scope="col">Bar</th>
          <th scope="col">Shape</th>
          <th scope="col" class="figure">
            Cut, mm
          </th>
        </tr>
      </thead>
      {detail.bars.map(({ position, bar, count, why }, i) => (
        <tbody>
          <tr>
            <th scope="rowgroup">
              <span class="bar-mark">[{barMarks[i]}]</span> {count * members}-T{bar.diameter}
              <span class="remark">{capitalised(position)}</span>
            </th>
            <td>
              <Svg drawing={barSketch(bar)} />
            </td>
            <td class="figure">{bar.length}</td>
          </tr>
          <tr>
            <td class="remark" colSpan={3}>
              {why}
            </td>
          </tr>
        </tbody>
      ))}
    </table>
  );
}

export interface BeamProps {
  pane: Pane;
  run: Run;
  row: number;
}

function Line({ pane, run, row, line }: BeamProps & { line: DetailedLine }): VNode {
  const { detail, fault, results } = line;
  if (fault?.lacksSupportWidth) return <SupportWidth pane={pane} />;
  // The beam's own fault is given just above.
  if (["FAIL", "ERROR"].includes(run.resultAt(row).status))
    return <p class="remark">A beam is detailed once it passes.</p>;
  if (!detail) return <p class={`notice ${statusClass(fault?.status ?? "ERROR")}`}>Not detailed. {fault?.why}</p>;
  return (
    <>
      {line.notes.length > 0 && results.length > 1 && <p class="remark">{line.notes.join(" ")}</p>}
      <OpenLarger pane={pane} line={line} />
      <Strips line={line} detail={detail} />
      <BendingSchedule line={line} detail={detail} />
    </>
  );
}

/** The drawing and the bending schedule of a beam's line. */
export function BuiltBars(props: BeamProps): VNode {
  const { run, row } = props;
  return (
    <Background
      work={(task) => task.run("Detailing bars", run.barsAt(row))}
      inputs={[run, run.table.lineAt(row).rows[0]]}
      show={(line) => <Line {...props} line={line} />}
    />
  );
}
