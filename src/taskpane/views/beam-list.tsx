import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { STATUS_SIGNS, StatusBadge, statusClass, utilisationText } from "../../output/results/status";
import { STATUSES, type Status } from "../../run/row-result";
import { cellAddress } from "../address";
import type { ListedBeam, Results } from "../listed-beams";
import { Mismatches } from "./mismatches";
import { Rows } from "./rows";
import type { ViewProps } from "./view-props";

export interface Filter {
  status: Status | null;
  search: string;
  byUtilisation: boolean;
}

export const NO_FILTER: Filter = { status: null, search: "", byUtilisation: false };

/** A row with no figure to its failure ranks above all others. */
function rank({ status, utilisation }: ListedBeam): number {
  return status === "ERROR" || (status === "FAIL" && !utilisation)
    ? Number.MAX_VALUE
    : Math.min(utilisation, Number.MAX_VALUE);
}

export function filtered(beams: ListedBeam[], { status, search, byUtilisation }: Filter): ListedBeam[] {
  const wanted = search.trim().toLowerCase();
  const kept = beams.filter(
    (beam) =>
      (!status || beam.status === status) &&
      (!wanted || [beam.title, beam.belongs, beam.summary].some((text) => text.toLowerCase().includes(wanted))),
  );
  return byUtilisation ? kept.sort((a, b) => rank(b) - rank(a)) : kept;
}

function beamRow(beam: ListedBeam): VNode {
  return (
    <>
      <span class="name">
        <span class="mark">{beam.title}</span> <span class="belongs">{beam.belongs}</span>
      </span>
      <StatusBadge status={beam.status} />
      <span class="ratio">{utilisationText(beam.utilisation)}</span>
      <span class="summary">{beam.summary}</span>
      <span class="bar" aria-hidden="true">
        <span style={{ width: `${100 * Math.min(1, beam.utilisation)}%` }} />
      </span>
    </>
  );
}

function Provenance({
  state: { source },
  results: {
    run: { table },
  },
}: {
  state: ViewProps["state"];
  results: Results;
}): VNode | null {
  if (!source) return null;
  const { formula, others, envelope } = source;
  const design = [formula, ...others].find((one) => one?.name === "DESIGN");
  const sentences = [
    table.job === "check" &&
      design &&
      `This list checks the steel in the schedule. The formula in ${cellAddress(design)} designs other steel.`,
    table.job === "design" &&
      (envelope
        ? "Designed from the forces: this steel is proposed."
        : "Designed: this steel is proposed, not read from the sheet."),
    table.optionsText && `Options${formula ? ` from ${cellAddress(formula)}` : ""}: ${table.optionsText}.`,
  ].filter(Boolean);
  return sentences.length > 0 ? <p class="remark">{sentences.join(" ")}</p> : null;
}

export function BeamList({
  pane,
  state,
  results,
  filter,
  onFilter,
}: ViewProps & { results: Results; filter: Filter; onFilter: (filter: Filter) => void }): VNode {
  const beams = useMemo(() => filtered(results.beams, filter), [results, filter]);
  return (
    <>
      <div class="padded filters">
        <div class="counts" role="group" aria-label="Show only one status">
          {STATUSES.map((status) => (
            <button
              class={statusClass(status)}
              aria-pressed={filter.status === status}
              onClick={() => onFilter({ ...filter, status: filter.status === status ? null : status })}
            >
              <strong>{results.totals.counts[status]}</strong>{" "}
              <span>
                <span aria-hidden="true">{STATUS_SIGNS[status]} </span>
                {status}
              </span>
            </button>
          ))}
        </div>
        <div class="buttons">
          <input
            type="search"
            aria-label="Search beams"
            placeholder="Search"
            value={filter.search}
            onInput={(event) => onFilter({ ...filter, search: event.currentTarget.value })}
          />
          <button
            aria-pressed={filter.byUtilisation}
            onClick={() => onFilter({ ...filter, byUtilisation: !filter.byUtilisation })}
          >
            Sort by utilisation
          </button>
        </div>
        <Provenance state={state} results={results} />
        <Mismatches pane={pane} state={state} />
        {state.formulaRows.length > 1 && <button onClick={() => pane.listFormulas(true)}>List the formulas</button>}
      </div>
      {beams.length > 0 ? (
        <Rows
          label="Beams"
          items={beams}
          show={beamRow}
          classOf={({ status }) => statusClass(status)}
          row={state.row}
          onChoose={(row) => void pane.choose(row)}
        />
      ) : (
        <p class="remark padded">No beam matches.</p>
      )}
    </>
  );
}
