import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Task, type Progress } from "../task";
import { messageOf } from "../workbook";

interface Outcome<T> {
  inputs: unknown[];
  progress?: Progress;
  done?: { value: T };
  error?: string;
}

interface BackgroundProps<T> {
  work: (task: Task) => Promise<T>;
  /** The work starts again when one of these changes, and its old result is not shown meanwhile. */
  inputs: unknown[];
  /** Whether it waits for the user to start it. */
  waits?: boolean;
  show: (value: T) => ComponentChildren;
}

/** The result of long work that the user did not ask for. It leaves the rest of the pane free, and can be stopped. */
export function Background<T>({ work, inputs, waits = false, show }: BackgroundProps<T>): VNode {
  const [stopped, setStopped] = useState(waits);
  const [outcome, setOutcome] = useState<Outcome<T>>({ inputs });
  useEffect(() => {
    if (stopped) return;
    const task = new Task((progress) => setOutcome({ inputs, progress }));
    work(task).then(
      (value) => task.cancelled || setOutcome({ inputs, done: { value } }),
      (error: unknown) => task.cancelled || setOutcome({ inputs, error: messageOf(error) }),
    );
    return (): void => task.cancel();
  }, [...inputs, stopped]);
  const isCurrent = outcome.inputs.every((input, i) => input === inputs[i]);
  const { progress, done, error }: Partial<Outcome<T>> = isCurrent ? outcome : {};
  if (done) return <>{show(done.value)}</>;
  if (error) return <p class="notice status-error">{error}</p>;
  if (stopped) return <button onClick={() => setStopped(false)}>Work out the bars</button>;
  if (!progress) return <p class="remark">Working…</p>;
  return (
    <div class="progress">
      <label>
        {progress.doing}
        <progress value={progress.share} />
      </label>
      <button onClick={() => setStopped(true)}>Stop</button>
    </div>
  );
}
