import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { STATUSES, type Status } from "../../output/results/results";
import { STATUS_SIGNS, StatusBadge, statusClass, utilisationText } from "../../output/results/status";
import { cellAddress } from "../address";
import type { ListedBeam, Results } from "../load";
import type { ViewProps } from "./view-props";

export interface Filter {
  status: Status | null;
  search: string;
  byUtilisation: boolean;
}

export const NO_FILTER: Filter = { status: null, search: "", byUtilisation: false };

/** Only the rows in sight are drawn, so all have one height, px. */
const ROW_HEIGHT = 40;
const ROWS_IN_SIGHT = 5;
const SPARE_ROWS = 6;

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
      (!wanted || beam.title.toLowerCase().includes(wanted) || beam.summary.toLowerCase().includes(wanted)),
  );
  return byUtilisation ? kept.sort((a, b) => rank(b) - rank(a)) : kept;
}

function Rows({
  beams,
  row,
  onChoose,
}: {
  beams: ListedBeam[];
  row: number | null;
  onChoose: (row: number) => void;
}): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const selected = useMemo(() => beams.findIndex((beam) => beam.row === row), [beams, row]);
  useLayoutEffect(() => {
    if (!box.current || selected < 0) return;
    box.current.scrollTop = Math.min(
      selected * ROW_HEIGHT,
      Math.max(box.current.scrollTop, (selected + 1 - ROWS_IN_SIGHT) * ROW_HEIGHT),
    );
    setScrolled(box.current.scrollTop);
  }, [selected]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + ROWS_IN_SIGHT,
      PageUp: selected - ROWS_IN_SIGHT,
      Home: 0,
      End: Infinity,
    }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    onChoose(beams[Math.max(0, Math.min(beams.length - 1, index))].row);
  };
  const first = Math.max(0, Math.min(beams.length - ROWS_IN_SIGHT, Math.floor(scrolled / ROW_HEIGHT)) - SPARE_ROWS);
  const drawn = beams.slice(first, first + ROWS_IN_SIGHT + 2 * SPARE_ROWS);
  const active = drawn.some((beam) => beam.row === row) ? `beam-${row}` : undefined;
  return (
    <div
      class="list"
      ref={box}
      role="listbox"
      aria-label="Beams"
      tabIndex={0}
      aria-activedescendant={active}
      style={{ maxHeight: `${ROWS_IN_SIGHT * ROW_HEIGHT}px` }}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
    >
      <div role="presentation" style={{ height: `${beams.length * ROW_HEIGHT}px` }}>
        {drawn.map((beam, i) => (
          <div
            key={beam.row}
            id={`beam-${beam.row}`}
            class={`beam-row ${statusClass(beam.status)}`}
            role="option"
            aria-selected={beam.row === row}
            aria-setsize={beams.length}
            aria-posinset={first + i + 1}
            style={{ top: `${(first + i) * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
            onClick={() => onChoose(beam.row)}
          >
            <span class="mark">{beam.title}</span>
            <StatusBadge status={beam.status} />
            <span class="ratio">{utilisationText(beam.utilisation)}</span>
            <span class="summary">{beam.summary}</span>
            <span class="bar" aria-hidden="true">
              <span style={{ width: `${100 * Math.min(1, beam.utilisation)}%` }} />
            </span>
          </div>
        ))}
      </div>
    </div>
  );
}

function Provenance({
  state: { source },
  results: { schedule },
}: {
  state: ViewProps["state"];
  results: Results;
}): VNode | null {
  if (!source) return null;
  const { formula, part, envelope } = source;
  const short =
    formula?.area &&
    formula.area.row + formula.area.rows <= part.area.row + (schedule.kinds.beams.at(-1) ?? 0) &&
    !envelope;
  const sentences = [
    schedule.job === "design" &&
      (envelope
        ? "Designed from the forces: this steel is proposed."
        : "Designed: this steel is proposed, not read from the sheet."),
    source.options && `Options${formula ? ` from ${cellAddress(formula)}` : ""}: ${source.options}.`,
    short && `The formula in ${cellAddress(formula)} stops short of the last beam.`,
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
      </div>
      {beams.length > 0 ? (
        <Rows beams={beams} row={state.row} onChoose={(row) => void pane.choose(row)} />
      ) : (
        <p class="remark padded">No beam matches.</p>
      )}
    </>
  );
}
