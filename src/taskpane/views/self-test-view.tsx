import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Pane } from "../pane";
import type { Task } from "../task";

/** Tries every function and a write on a scratch sheet, and gives a report for the user to copy. */
export type SelfTest = (task: Task) => Promise<{ passed: boolean; report: string }>;

/** It is hidden and not removed, so that the report outlasts a look at another sheet. */
export function SelfTestView({ pane, test, hidden }: { pane: Pane; test: SelfTest; hidden: boolean }): VNode {
  const [outcome, setOutcome] = useState<Awaited<ReturnType<SelfTest>>>();
  const start = (): Promise<void> =>
    pane.act(async (task) => {
      setOutcome(undefined);
      setOutcome(await test(task));
      return "";
    });
  return (
    <section class="padded self-test" aria-label="Test this Excel" hidden={hidden}>
      <button onClick={() => void start()}>Test this Excel</button>
      <p class="remark">Tries every formula on a new sheet, then deletes that sheet. This clears Undo.</p>
      {outcome && (
        <>
          <p class={outcome.passed ? "notice status-pass" : "notice status-fail"} role="alert">
            {outcome.passed ? "Beamsheet works in this Excel." : "Do not rely on Beamsheet in this Excel."}
          </p>
          <label>
            The report. Click in it, then copy.
            <textarea readOnly rows={9} value={outcome.report} onClick={(event) => event.currentTarget.select()} />
          </label>
        </>
      )}
    </section>
  );
}
