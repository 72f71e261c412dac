import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Task } from "../task";
import { progressBar } from "./controls";
import { useLoaded } from "./use-loaded";

interface BackgroundProps<T> {
  work: (task: Task) => Promise<T>;
  /** The work starts again when one of these changes, and its old result is not shown meanwhile. */
  inputs: unknown[];
  /** Whether it waits for the user to start it. */
  waits?: boolean;
  show: (value: T) => ComponentChildren;
}

/** The result of long work that the user did not ask for. It leaves the rest of the pane free, and can be stopped. */
export function Background<T extends object>({ work, inputs, waits = false, show }: BackgroundProps<T>): VNode {
  const [stopped, setStopped] = useState(waits);
  const { value, error, progress } = useLoaded(async (task) => (stopped ? null : work(task)), [...inputs, stopped]);
  if (value) return <>{show(value)}</>;
  if (error) return <p class="notice status-error">{error}</p>;
  if (stopped) return <button onClick={() => setStopped(false)}>Work out the bars</button>;
  return progress ? progressBar(progress, "Stop", () => setStopped(true)) : <p class="remark">Working…</p>;
}
