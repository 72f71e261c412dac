import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Drafts } from "../options-draft";
import type { Pane, PaneState } from "../pane";
import { BeamList, NO_FILTER } from "./beam-list";
import { BeamView } from "./beam-view";
import { Card } from "./card";
import { ColumnsView } from "./columns-view";
import { FormulaList } from "./formula-list";
import { FormulaView } from "./formula-view";
import { MergeWarning } from "./merge-warning";
import { Messages } from "./messages";
import { OptionsView } from "./options-view";
import { OutputView } from "./output-view";
import { SelfTestView, type SelfTest } from "./self-test-view";
import type { ViewProps } from "./view-props";
import { Welcome } from "./welcome";

const TABS = ["Beams", "Columns", "Options", "Output"] as const;
type Tab = (typeof TABS)[number];

function Tabs({ tab, onSelect }: { tab: Tab; onSelect: (tab: Tab) => void }): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = { ArrowRight: TABS.indexOf(tab) + 1, ArrowLeft: TABS.indexOf(tab) - 1, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    const next = TABS[(index + TABS.length) % TABS.length];
    onSelect(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {TABS.map((name) => (
        <button
          role="tab"
          id={`tab-${name}`}
          aria-selected={name === tab}
          aria-controls="tab-panel"
          tabIndex={name === tab ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

/** A cell's own formula is shown in place of its row's beam, but not a formula that gives the list or its bars. */
function selectedFormula({ selection, source, results }: PaneState): boolean {
  if (!selection || !/\bBEAM\.\w+\(/i.test(selection.formula)) return false;
  const own = results ? [source?.formula, ...(source?.others ?? [])] : [];
  return !own.some((formula) => formula?.row === selection.row && formula.column === selection.column);
}

function Detail({ pane, state }: ViewProps): VNode | null {
  const { results, row } = state;
  if (selectedFormula(state)) return <FormulaView pane={pane} state={state} />;
  if (!results) return null;
  if (row === null) return <p class="remark padded">Select a beam, here or in the sheet, to see its calculation.</p>;
  return <BeamView pane={pane} run={results.run} row={row} />;
}

/** A button keeps a press that began on it, although work that ends in the background may move it before the release. */
function holdPress({ target, pointerId }: PointerEvent): void {
  const button = (target as Element).closest("button");
  if (!button) return;
  const { left, right, top, bottom } = button.getBoundingClientRect();
  button.setPointerCapture(pointerId);
  // Dragging away still cancels the press.
  button.onpointermove = ({ x, y }): void => {
    if (button.hasPointerCapture(pointerId) && (x < left || x > right || y < top || y > bottom))
      button.releasePointerCapture(pointerId);
  };
}

export function App({ pane, selfTest }: { pane: Pane; selfTest?: SelfTest }): VNode {
  const [state, setState] = useState(pane.state);
  const [tab, setTab] = useState<Tab>("Beams");
  const [filter, setFilter] = useState(NO_FILTER);
  const [drafts, setDrafts] = useState<Drafts>({});
  useLayoutEffect(() => void (pane.onChange = setState), [pane]);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.scrollTo(0, 0), [tab]);
  const { phase, source, results, problem, listsFormulas } = state;
  const props = { pane, state };
  return (
    <div class="pane" ref={frame} onPointerDown={holdPress}>
      <h1 class="unseen">Beamsheet</h1>
      <div class="pinned">
        {source && !listsFormulas && <Tabs tab={tab} onSelect={setTab} />}
        <Messages {...props} />
      </div>
      <MergeWarning {...props} />
      {!listsFormulas && (problem || phase === "stopped") && (
        <div class={problem ? "notice status-error" : "notice status-no-load"} role="alert">
          <p>{problem || "Stopped. No results are shown until the sheet is read again."}</p>
          <button onClick={() => void pane.refresh()}>Read again</button>
        </div>
      )}
      {listsFormulas ? (
        <FormulaList {...props} />
      ) : source ? (
        <div id="tab-panel" role="tabpanel" aria-labelledby={`tab-${tab}`}>
          <div hidden={tab !== "Beams"}>
            <Card {...props} key={source.part.area.sheet} />
          </div>
          {tab === "Beams" && results && <BeamList {...props} results={results} filter={filter} onFilter={setFilter} />}
          {tab === "Beams" && <Detail {...props} />}
          {tab === "Columns" && <ColumnsView {...props} source={source} />}
          {tab === "Options" && <OptionsView {...props} source={source} drafts={drafts} onDrafts={setDrafts} />}
          {tab === "Output" && results && <OutputView {...props} source={source} results={results} filter={filter} />}
        </div>
      ) : selectedFormula(state) ? (
        <Detail {...props} />
      ) : (
        (phase === "empty" || phase === "none") && <Welcome {...props} />
      )}
      {selfTest && <SelfTestView pane={pane} test={selfTest} hidden={source !== null && tab !== "Options"} />}
    </div>
  );
}
