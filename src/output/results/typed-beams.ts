import { loadingOf } from "../../core/analysis/loading";
import { designOf } from "../../core/design/design-beam";
import { innerEnds } from "../../core/design/line";
import { chooseTypes } from "../../core/design/types";
import { arrangementOf, mainSteel, sizeOf, steelPerMetre } from "../../core/design/types-arrangement";
import { typesThatMeet } from "../../core/design/types-in-line";
import { checkWith, siteFaults, type Designed } from "../../core/design/types-serving";
import type { Beam } from "../../core/model/member";
import { barsText } from "../../core/model/reinforcement";
import { sum } from "../../core/numeric";
import type { Trace } from "../../core/trace";
import type { Schedule } from "../../input/schedule/schedule";
import { beamCount } from "../../notation/marks";
import { ownResult, type TypedDesign } from "./row-result";

// `types=`: the one pass over a whole schedule that gives each beam the bars of its group.

/** A beam with no span counts as this long, mm. */
const USUAL_SPAN = 4000;
/** Its design, two moves, and about one joining of groups. */
const STEPS_PER_BEAM = 4;

interface Typed {
  own: Designed;
  type: Beam;
}

interface Types {
  byRow: Map<number, Typed>;
  /** How many types each size has. */
  counts: Map<string, number>;
  /** Pauses after each small step of the work that is left. */
  steps: Iterator<void>;
}

const known = new WeakMap<Schedule, Types>();

/** The runs of two or more neighbouring spans that all have a type. */
function typedRuns(schedule: Schedule, byRow: Types["byRow"]): Typed[][] {
  const runs: Typed[][] = [];
  for (const first of schedule.kinds.beams) {
    const { rows } = schedule.lineAt(first);
    if (first !== rows[0]) continue;
    runs.push([]);
    for (const typed of rows.map((row) => byRow.get(row)))
      if (typed) runs.at(-1)?.push(typed);
      else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/** The types of each size, by their arrangement. */
type TypesBySize = Map<string, Map<string, Beam>>;

function addTypes(stock: TypesBySize, typed: Iterable<Typed>): TypesBySize {
  for (const { type } of typed)
    stock.set(sizeOf(type), (stock.get(sizeOf(type)) ?? new Map<string, Beam>()).set(arrangementOf(type), type));
  return stock;
}

function* pass(schedule: Schedule, byRow: Types["byRow"], counts: Types["counts"]): Generator<void> {
  const sizes = new Map<string, Map<Designed, number>>();
  for (const row of schedule.kinds.beams) {
    const { status, beam, verdict, mark } = ownResult(schedule, row);
    yield;
    if (status === "FAIL" || !beam || !verdict) continue;
    const { rows } = schedule.lineAt(row);
    const inner = innerEnds(rows, rows.indexOf(row));
    const own = {
      beam,
      loading: loadingOf(beam),
      weight: (beam.span ?? USUAL_SPAN) * beamCount(mark),
      steel: steelPerMetre(beam),
      inner,
      faults: siteFaults(verdict, inner),
    };
    sizes.set(sizeOf(beam), (sizes.get(sizeOf(beam)) ?? new Map<Designed, number>()).set(own, row));
  }
  for (const rows of sizes.values()) {
    const groups = yield* chooseTypes([...rows.keys()], Number(schedule.types));
    for (const { type, members } of groups) for (const own of members) byRow.set(Number(rows.get(own)), { own, type });
  }
  const stock = addTypes(new Map(), byRow.values());
  for (const run of typedRuns(schedule, byRow)) {
    const types = typesThatMeet(
      run.map(({ own }) => own),
      run.map(({ type }) => type),
      ({ beam }) => [...(stock.get(sizeOf(beam))?.values() ?? [])],
    );
    run.forEach((typed, i) => (typed.type = types[i]));
    addTypes(stock, run);
    yield;
  }
  for (const [size, types] of addTypes(new Map(), byRow.values())) counts.set(size, types.size);
}

/** The pass of a schedule, as far as it has come. */
function typesOf(schedule: Schedule): Types {
  let types = known.get(schedule);
  if (!types) {
    const [byRow, counts] = [new Map<number, Typed>(), new Map<string, number>()];
    known.set(schedule, (types = { byRow, counts, steps: pass(schedule, byRow, counts) }));
  }
  return types;
}

/** A caller that stops early loses none of the work. */
export function* stepsLeft(schedule: Schedule): Generator<number> {
  const { steps } = typesOf(schedule);
  for (let done = 1; !steps.next().done; done++)
    yield Math.min(1, done / (STEPS_PER_BEAM * schedule.kinds.beams.length));
}

function finished(schedule: Schedule): Types {
  const types = typesOf(schedule);
  while (!types.steps.next().done);
  return types;
}

function addedText(typed: readonly Typed[]): string {
  const [main, all] = [mainSteel, steelPerMetre].map((steelOf) => {
    const steel = (beamOf: (one: Typed) => Beam): number =>
      sum(typed.map((one) => one.own.weight * steelOf(beamOf(one))));
    const percent = Math.round(100 * (steel(({ type }) => type) / steel(({ own }) => own.beam) - 1));
    return `${Math.abs(percent)}% ${percent < 0 ? "less" : "more"}`;
  });
  return `${main} main steel (${all} with links and side bars)`;
}

/** A row's check with the bars of its group, and what to say of them; nothing for a row that stays as it is. */
export function typedDesign(schedule: Schedule, row: number, t?: Trace): TypedDesign | undefined {
  const { byRow, counts } = finished(schedule);
  const typed = byRow.get(row);
  if (!typed) return undefined;
  const { own, type } = typed;
  const count = Number(counts.get(sizeOf(type)));
  const design = designOf(checkWith(own, type), null, t);
  const notes: string[] = [];
  if (arrangementOf(type) !== arrangementOf(own.beam))
    notes.push(`It has the bars of its group: ${addedText([typed])} than its own design.`);
  if (count > Number(schedule.types))
    notes.push(`Its size has ${count} types, as no ${schedule.types} were found that pass.`);
  const { rows } = schedule.lineAt(row);
  const topAt = (span: number, end: number): string | undefined => {
    const top = byRow.get(span)?.type.zones.at(end)?.top;
    return top ? barsText(top) : undefined;
  };
  const differs = (step: number, end: number): boolean =>
    ![undefined, topAt(row, end)].includes(topAt(rows[rows.indexOf(row) + step], -1 - end));
  if (differs(-1, 0) || differs(1, -1))
    notes.push("Its top bars differ from the next span's at a support: run both sets on past it.");
  for (const note of notes) t?.say("Option", `types=${schedule.types}: ${note}`);
  return { design, notes };
}

/** What the types of a schedule cost, for its totals; empty where it has none. */
export function typesText(schedule: Schedule): string {
  const { byRow, counts } = finished(schedule);
  const typed = [...byRow.values()];
  if (typed.length === 0) return "";
  const count = (beamOf: (one: Typed) => Beam): number => new Set(typed.map((one) => arrangementOf(beamOf(one)))).size;
  const over = [...counts.values()].some((count) => count > Number(schedule.types));
  return `Types: ${count(({ type }) => type)} in place of ${count(({ own }) => own.beam)}, for ${addedText(typed)}.${over ? ` Some sizes need more than ${schedule.types}.` : ""}`;
}
