import type { VNode } from "preact";
import type { Progress } from "../task";

export function tick(label: string, checked: boolean, change: (checked: boolean) => void): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={checked} onChange={(event) => change(event.currentTarget.checked)} /> {label}
    </label>
  );
}

export function progressBar({ doing, share }: Progress, stopLabel: string, stop: () => void): VNode {
  return (
    <div class="progress">
      <label>
        {doing}
        <progress value={share} />
      </label>
      <button onClick={stop}>{stopLabel}</button>
    </div>
  );
}
