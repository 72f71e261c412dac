import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { CHECKS, type Verdict } from "../../core/checks/check-beam";
import type { Beam } from "../../core/model/member";
import { capitalised } from "../../core/trace";
import { textOf } from "../../notation/cell";
import { elevationOf } from "../../output/drawings/elevation";
import { Svg } from "../../output/drawings/svg";
import { checkRowOf, checkRows } from "../../output/results/check-rows";
import { StatusBadge, utilisationText } from "../../output/results/status";
import { accountOf } from "../../output/working/beam-account";
import { gaps, messageLines } from "../../output/working/message-lines";
import { Steps } from "../../output/working/steps";
import { remediesFor } from "../../run/remedies";
import { applyRemedy, scheduleIn } from "../edits";
import { BeamProps, BuiltBars } from "./built-bars";
import { CheckBar, ratioText } from "./check-bar";
import { DeflectionOffer } from "./deflection-offer";
import { Fold } from "./fold";
import { SectionAtAGlance, SectionFolds, useSectionChoice } from "./section-views";
import { useLoaded } from "./use-loaded";

function Remedies({ pane, run, row }: BeamProps): VNode | null {
  const { value: remedies, error } = useLoaded(() => Promise.resolve().then(() => remediesFor(run, row)), [run, row]);
  if (run.table.job === "design" && !error && !remedies?.length) return null;
  return (
    <section class="padded remedies" aria-labelledby="remedies">
      <h3 id="remedies">To make it pass</h3>
      {error && <p class="remark">{`The changes could not be worked out: ${error}`}</p>}
      {remedies?.length === 0 && (
        <p class="remark">No change of the row's bars, links, depth or grade is enough alone.</p>
      )}
      {remedies?.map((remedy) => (
        <div class="remedy">
          <p>
            {remedy.edits.map(({ column, value }) => (
              <span>
                {column.heading}: {textOf(scheduleIn(run).grid[row][column.index]) || "none"} → <strong>{value}</strong>
              </span>
            ))}
            {remedy.utilisation > 0 && (
              <span class="remark">Checked: utilisation {utilisationText(remedy.utilisation)}</span>
            )}
          </p>
          <button
            aria-label={`Apply: ${remedy.title.toLowerCase()}`}
            onClick={() => void pane.act(() => applyRemedy(pane, scheduleIn(run), row, remedy))}
          >
            Apply
          </button>
        </div>
      ))}
    </section>
  );
}

/** Stays in view under the pane's pinned top, whose height changes with its messages. */
function Title({ children }: { children: ComponentChildren }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    const pinned = heading.current?.closest(".pane")?.querySelector<HTMLElement>(".pinned");
    if (!pinned) return;
    const observer = new ResizeObserver(() => heading.current?.style.setProperty("top", `${pinned.offsetHeight}px`));
    observer.observe(pinned);
    return () => observer.disconnect();
  }, []);
  return (
    <h2 id="beam-title" class="beam-title" ref={heading}>
      {children}
    </h2>
  );
}

function NotChecked({ verdict }: { verdict: Verdict }): VNode {
  const skipped = CHECKS.filter((check) => !verdict.checked.includes(check));
  const lines = [...gaps(verdict), ...skipped.map(({ name, needs }) => `${capitalised(name)} needs ${needs}.`)];
  const list = (): VNode => (
    <ul>
      {lines.map((line) => (
        <li>{line}</li>
      ))}
    </ul>
  );
  return <Fold title="Not checked" aside={<span class="outcome">{lines.length}</span>} content={list} />;
}

/** Open for a design, and where a check has been given its supports. Other checks are seldom meant for the site. */
function BarsAsBuilt({ beam, ...props }: BeamProps & { beam: Beam | null }): VNode {
  const open = props.run.table.job === "design" || !!beam?.supportWidth;
  const content = (): VNode => <BuiltBars {...props} />;
  return <Fold key={open} title="Bars as built" open={open} content={content} />;
}

export function BeamView({ pane, run, row }: BeamProps): VNode {
  const account = useMemo(() => accountOf(run, row), [run, row]);
  const { title, result, governing, provided, parts } = account;
  const { status, verdict } = result;
  const elevation = useMemo(() => verdict && elevationOf(verdict), [verdict]);
  const choice = useSectionChoice(verdict);
  const bars = new Map(
    (verdict ? checkRows(verdict) : []).map((one) => [capitalised(one.check), <CheckBar row={one} />]),
  );
  return (
    <article aria-labelledby="beam-title">
      <Title>
        <span>{title}</span> <StatusBadge status={status} />
      </Title>
      <div class="padded verdict">
        {governing && <p class="governing">{governing}</p>}
        {verdict?.governing && (
          <p class="remark">{ratioText({ ...checkRowOf(verdict.governing, verdict), place: "" })}</p>
        )}
        {provided.map((line) => (
          <p class="provided">{line}</p>
        ))}
        {[...messageLines(account), ...gaps(verdict)].map((line) => (
          <p>{line}</p>
        ))}
      </div>
      {status === "FAIL" && !pane.state.source?.envelope && <Remedies pane={pane} run={run} row={row} />}
      {verdict && <DeflectionOffer pane={pane} verdict={verdict} />}
      <BarsAsBuilt pane={pane} run={run} row={row} beam={result.beam} />
      {elevation && (
        <section class="padded glance">
          <Svg drawing={elevation} />
        </section>
      )}
      {choice && <SectionAtAGlance {...choice} />}
      {parts.map((part) => (
        <Fold
          key={part.title}
          title={part.title}
          aside={<span class={part.failed ? "outcome failed" : "outcome"}>{part.outcome}</span>}
          below={bars.get(part.title)}
          content={() => <Steps steps={part.steps} />}
        />
      ))}
      {verdict && <NotChecked verdict={verdict} />}
      {choice && <SectionFolds {...choice} />}
    </article>
  );
}
