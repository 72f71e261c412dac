import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Verdict } from "../../core/checks/check-beam";
import { isFailure } from "../../core/model/finding";
import { withOption } from "../../input/options";
import { Pane } from "../pane";
import { setOptions } from "../set-options";

/** Where span/depth fails, Annex C may still pass. It needs the lasting share of the load, which is never assumed. */
export function DeflectionOffer({ pane, verdict }: { pane: Pane; verdict: Verdict }): VNode | null {
  const [share, setShare] = useState("");
  if (!verdict.findings.some((found) => isFailure(found) && found.clause === "23.2.1")) return null;
  const { permanent } = verdict.analysed.beam;
  const calculate = (): Promise<string> => {
    const options = withOption(pane.state.source?.options ?? "", "deflection", "calculate");
    return setOptions(pane, share ? withOption(options, "Permanent", share) : options);
  };
  return (
    <section class="padded remedies" aria-labelledby="deflection-offer">
      <h3 id="deflection-offer">Calculate instead</h3>
      <p>
        Span/depth is a quick rule. A calculated deflection (Annex C) may pass, or may fail by more. This changes every
        beam of the table.
      </p>
      <label>
        Share of the load that lasts, 0 to 1{" "}
        <input size={4} value={share} onInput={(event) => setShare(event.currentTarget.value.trim())} />
      </label>{" "}
      <button disabled={!share && permanent === null} onClick={() => void pane.act(calculate)}>
        Calculate the deflection
      </button>
    </section>
  );
}
