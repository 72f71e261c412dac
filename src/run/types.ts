import { loadingOf } from "../core/analysis/loading";
import { designOf } from "../core/design/design-beam";
import { innerEnds } from "../core/design/line";
import { chooseTypes } from "../core/design/types";
import { arrangementOf, mainSteel, sizeOf, steelPerMetre } from "../core/design/types-arrangement";
import { typesThatMeet } from "../core/design/types-in-line";
import { checkWith, siteFaults, type Designed } from "../core/design/types-serving";
import { addTo } from "../core/lists";
import type { Beam } from "../core/model/member";
import { barsText, type Steel } from "../core/model/reinforcement";
import { sum } from "../core/numeric";
import type { Trace } from "../core/trace";
import type { Work } from "../core/work";
import type { Line } from "../input/beam-table";
import { beamCount } from "../notation/marks";
import { type AnalysedRow, resultOf, type RowResult } from "./row-result";

// `types=`: the one pass over a whole schedule that gives each beam the bars of its group.

/** A beam with no span counts as this long, mm. */
const USUAL_SPAN = 4000;
/** Its design, two moves, and about one joining of groups. */
const STEPS_PER_BEAM = 4;

interface Typed {
  own: Designed;
  type: Beam;
}

/** A member's spans, with null for one that keeps its own result. */
type TypedMember = readonly (Typed | null)[];

/** The runs of two or more neighbouring spans that all have a type. */
function typedRuns(spans: TypedMember): Typed[][] {
  const runs: Typed[][] = [[]];
  for (const typed of spans)
    if (typed) runs.at(-1)?.push(typed);
    else runs.push([]);
  return runs.filter((run) => run.length > 1);
}

/** The types of each size, by their arrangement. */
type TypesBySize = Map<string, Map<string, Beam>>;

function addTypes(stock: TypesBySize, typed: Iterable<Typed>): TypesBySize {
  for (const { type } of typed)
    stock.set(sizeOf(type), (stock.get(sizeOf(type)) ?? new Map<string, Beam>()).set(arrangementOf(type), type));
  return stock;
}

function typedSpan({ status, beam, verdict, mark }: RowResult, index: number, all: readonly RowResult[]): Typed | null {
  if (status === "FAIL" || !beam || !verdict) return null;
  const inner = innerEnds(all, index);
  const weight = (beam.span ?? USUAL_SPAN) * beamCount(mark);
  const faults = siteFaults(verdict, inner);
  return { own: { beam, loading: loadingOf(beam), weight, steel: steelPerMetre(beam), inner, faults }, type: beam };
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

/** The type of each span that has one. */
export class Types {
  /** By row, each with its neighbours in its line. */
  private readonly byRow = new Map<number, { typed: Typed; before?: Typed | null; after?: Typed | null }>();
  private bySize: TypesBySize = new Map();

  private constructor(private readonly most: number) {}

  static *choose(lines: readonly Line[], resultsOf: (line: Line) => readonly RowResult[], most: number): Work<Types> {
    const types = new Types(most);
    const steps = types.steps(lines, resultsOf);
    for (let done = 1; !steps.next().done; done++) yield Math.min(1, done / (STEPS_PER_BEAM * lines.length));
    return types;
  }

  /** A span's check with the bars of its group; nothing for one that stays as it is. */
  resultOf(span: AnalysedRow, t?: Trace): RowResult | undefined {
    const entry = this.byRow.get(span.row);
    if (!entry) return undefined;
    const { typed, before, after } = entry;
    const { own, type } = typed;
    const count = Number(this.bySize.get(sizeOf(type))?.size);
    const design = designOf(checkWith(own, type), null, t);
    const topAt = (one: Typed, end: number): string => barsText(one.type.zones.at(end)?.top as Steel);
    const notes = [
      arrangementOf(type) !== arrangementOf(own.beam) &&
        `It has the bars of its group: ${addedText([typed])} than its own design.`,
      count > this.most && `Its size has ${count} types, as no ${this.most} were found that pass.`,
      ((before && topAt(before, -1) !== topAt(typed, 0)) || (after && topAt(after, 0) !== topAt(typed, -1))) &&
        "Its top bars differ from the next span's at a support: run both sets on past it.",
    ].filter((note) => typeof note === "string");
    for (const note of notes) t?.say("Option", `types=${this.most}: ${note}`);
    return resultOf(span, design, notes.join(" "));
  }

  /** What the types cost, for the totals; empty where there are none. */
  get summary(): string {
    const typed = this.all;
    if (typed.length === 0) return "";
    const count = (beamOf: (one: Typed) => Beam): number =>
      new Set(typed.map((one) => arrangementOf(beamOf(one)))).size;
    const over = [...this.bySize.values()].some(({ size }) => size > this.most);
    return `Types: ${count(({ type }) => type)} in place of ${count(({ own }) => own.beam)}, for ${addedText(typed)}.${over ? ` Some sizes need more than ${this.most}.` : ""}`;
  }

  private get all(): Typed[] {
    return [...this.byRow].sort(([a], [b]) => a - b).map(([, { typed }]) => typed);
  }

  private *steps(lines: readonly Line[], resultsOf: (line: Line) => readonly RowResult[]): Generator<void> {
    const members: TypedMember[] = [];
    for (const line of lines) {
      const spans = resultsOf(line).map(typedSpan);
      spans.forEach(
        (typed, i) => typed && this.byRow.set(line.rows[i], { typed, before: spans[i - 1], after: spans[i + 1] }),
      );
      members.push(spans);
      yield;
    }
    const sizes = new Map<string, Typed[]>();
    for (const typed of this.all) addTo(sizes, sizeOf(typed.own.beam), typed);
    const stock: TypesBySize = new Map();
    for (const ofSize of sizes.values()) {
      const typedOf = new Map(ofSize.map((typed) => [typed.own, typed]));
      for (const { type, members } of yield* chooseTypes([...typedOf.keys()], this.most))
        addTypes(
          stock,
          members.map((own) => Object.assign(typedOf.get(own) as Typed, { type })),
        );
    }
    for (const run of members.flatMap(typedRuns)) {
      const types = typesThatMeet(
        run.map(({ own }) => own),
        run.map(({ type }) => type),
        ({ beam }) => [...(stock.get(sizeOf(beam))?.values() ?? [])],
      );
      run.forEach((typed, i) => (typed.type = types[i]));
      addTypes(stock, run);
      yield;
    }
    this.bySize = addTypes(new Map(), this.all);
  }
}
