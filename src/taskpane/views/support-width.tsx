import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { withOption } from "../../input/options";
import type { Pane } from "../pane";
import { setOptions } from "../set-options";

/** Asks for the one input that bar lengths need and a check does not. */
export function SupportWidth({ pane }: { pane: Pane }): VNode {
  const [width, setWidth] = useState("");
  const save = (event: Event): void => {
    event.preventDefault();
    void pane.act(() =>
      setOptions(pane, withOption(pane.state.source?.options ?? "", "support_width", width.replace(/\s+/g, ""))),
    );
  };
  return (
    <form onSubmit={save}>
      <p>Bar lengths need the width of the supports. Your answer is used for each beam that has none of its own.</p>
      <div class="buttons ask">
        <label>
          Support width, mm <input size={5} value={width} onInput={(event) => setWidth(event.currentTarget.value)} />
        </label>
        <button class="primary" disabled={!width.trim()}>
          Use it
        </button>
      </div>
    </form>
  );
}
