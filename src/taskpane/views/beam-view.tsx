import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { CHECKS, type Verdict } from "../../core/checks/check-beam";
import { figure } from "../../core/trace";
import { Schedule } from "../../input/schedule/schedule";
import { textOf } from "../../notation/cell";
import { DesignChart } from "../../output/drawings/design-chart";
import { analysed, type Analysed } from "../../output/drawings/drawing-scale";
import { SectionDrawing } from "../../output/drawings/section-drawing";
import { StressDrawing } from "../../output/drawings/stress-drawing";
import { remediesFor } from "../../output/results/remedies";
import { StatusBadge, utilisationText } from "../../output/results/status";
import { accountOf } from "../../output/working/beam-account";
import { routesFor } from "../../output/working/routes";
import { capitalised } from "../../output/working/step-text";
import { Steps } from "../../output/working/steps";
import { applyRemedy } from "../edits";
import { Pane } from "../pane";
import { Fold } from "./fold";
import { useLoaded } from "./use-loaded";

interface BeamProps {
  pane: Pane;
  schedule: Schedule;
  row: number;
}

function Remedies({ pane, schedule, row }: BeamProps): VNode {
  const { value: remedies, error } = useLoaded(
    () => Promise.resolve().then(() => remediesFor(schedule, row)),
    [schedule, row],
  );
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
                {column.heading}: {textOf(schedule.grid[row][column.index]) || "none"} → <strong>{value}</strong>
              </span>
            ))}
            {remedy.utilisation > 0 && (
              <span class="remark">Checked: utilisation {utilisationText(remedy.utilisation)}</span>
            )}
          </p>
          <button
            aria-label={`Apply: ${remedy.title.toLowerCase()}`}
            onClick={() => void pane.act(() => applyRemedy(pane, schedule, row, remedy))}
          >
            Apply
          </button>
        </div>
      ))}
    </section>
  );
}

function Routes({ of: { section, beam, flexure } }: { of: Analysed }): VNode {
  return (
    <table>
      <tr>
        <th scope="col">Route</th>
        <th scope="col" class="figure">
          kNm
        </th>
        <th scope="col" class="figure">
          Difference
        </th>
      </tr>
      {routesFor(section, beam.options).map(({ name, capacity }) => (
        <tr>
          <td>{name}</td>
          {typeof capacity === "string" ? (
            <td colSpan={2} class="figure remark">
              {capacity}
            </td>
          ) : (
            <>
              <td class="figure">{capacity.toFixed(2)}</td>
              <td class="figure">
                {(capacity / flexure.capacity - 1).toLocaleString("en", {
                  style: "percent",
                  minimumFractionDigits: 1,
                  signDisplay: "exceptZero",
                })}
              </td>
            </>
          )}
        </tr>
      ))}
    </table>
  );
}

/** The drawings, the chart and the routes of one section: the one that governs, until another is chosen. */
function SectionViews({ verdict }: { verdict: Verdict }): VNode | null {
  const [place, setPlace] = useState<{ of: Verdict; name: string } | null>(null);
  const bendings = verdict.analysed.bendings.filter(({ flexure }) => flexure);
  const bending =
    bendings.find((other) => place?.of === verdict && other.place === place.name) ??
    (verdict.critical.flexure ? verdict.critical : bendings[0]);
  const section = bending && analysed(bending);
  if (!section) return null;
  const drawings = (): VNode => (
    <>
      {bendings.length > 1 && (
        <select
          aria-label="Section to show"
          value={bending.place}
          onChange={(event) => setPlace({ of: verdict, name: event.currentTarget.value })}
        >
          {bendings.map((other) => (
            <option value={other.place}>{capitalised(other.place)}</option>
          ))}
        </select>
      )}
      <p class="remark">{`${capitalised(section.flexure.sectionClass)}. Capacity ${figure(section.flexure.capacity)} kNm${bending.demand ? ` against ${figure(bending.demand)} kNm` : ""}.`}</p>
      <SectionDrawing of={section} />
      <StressDrawing of={section} />
    </>
  );
  return (
    <>
      <Fold title="Section" open content={drawings} />
      <Fold title="Design chart" content={() => <DesignChart of={section} />} />
      <Fold title="By other routes" content={() => <Routes of={section} />} />
    </>
  );
}

function NotChecked({ verdict }: { verdict: Verdict }): VNode {
  const skipped = CHECKS.filter((check) => !verdict.checked.includes(check));
  const list = (): VNode => (
    <ul>
      {skipped.map(({ name, needs }) => (
        <li>{`${capitalised(name)} needs ${needs}.`}</li>
      ))}
    </ul>
  );
  return <Fold title="Not checked" aside={<span class="outcome">{skipped.length}</span>} content={list} />;
}

export function BeamView({ pane, schedule, row }: BeamProps): VNode {
  const { title, result, governing, provided, parts } = useMemo(() => accountOf(schedule, row), [schedule, row]);
  const { status, verdict, message } = result;
  return (
    <article aria-labelledby="beam-title">
      <div class="padded verdict">
        <h2 id="beam-title">
          <span>{title}</span> <StatusBadge status={status} />
        </h2>
        {governing && <p class="governing">{governing}</p>}
        {provided.map((line) => (
          <p class="provided">{line}</p>
        ))}
        {message && <p>{message}</p>}
      </div>
      {status === "FAIL" && schedule.job === "check" && <Remedies pane={pane} schedule={schedule} row={row} />}
      {parts.map((part) => (
        <Fold
          key={part.title}
          title={part.title}
          aside={<span class={part.failed ? "outcome failed" : "outcome"}>{part.outcome}</span>}
          content={() => <Steps steps={part.steps} />}
        />
      ))}
      {verdict && <NotChecked verdict={verdict} />}
      {verdict && <SectionViews verdict={verdict} />}
    </article>
  );
}
