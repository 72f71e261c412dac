import type { AnalysedBeam } from "../analysis/analysed-beam";
import { failureWith } from "../checks/run-on";
import type { Beam } from "../model/member";
import { steelPerMetre } from "./types-arrangement";
import { checkWith, serves, type Designed } from "./types-serving";

// Where two spans have different bars at a support, both sets run on past it. Their types must allow that.

/** A span with the bars of one type. */
interface SpanWithType {
  type: Beam;
  analysed: AnalysedBeam;
  own: boolean;
  cost: number;
}

interface Path {
  choices: SpanWithType[];
  cost: number;
}

/** A span takes its own design, and so adds a type, only where no choice among the others holds. */
const COST_OF_NEW_TYPE = 1e6;

function choiceOf(member: Designed, type: Beam, factor = 1): SpanWithType {
  const { analysed } = checkWith(member, type);
  return { type, analysed, own: type === member.beam, cost: factor * member.weight * steelPerMetre(type) };
}

/** Whether a span passes with the bars of its neighbour at one end. */
function holds(span: AnalysedBeam, end: number, neighbour: AnalysedBeam): boolean {
  const far = neighbour.zones.at(end - 1);
  return !failureWith(span, (face, at) => (at === end ? (far?.[face]?.layout?.layers ?? []) : []));
}

/** Whether two spans can meet at a support. Their own designs always can, as they were designed together. */
function suit(left: SpanWithType, right: SpanWithType): boolean {
  return (
    (left.own && right.own) || (holds(left.analysed, 1, right.analysed) && holds(right.analysed, 0, left.analysed))
  );
}

/**
 * The types of neighbouring spans: those given if they hold at every support, and else the lightest that do.
 * `typesFor` gives the types that a span's size has so far.
 */
export function typesThatMeet(
  spans: readonly Designed[],
  types: readonly Beam[],
  typesFor: (span: Designed) => readonly Beam[],
): readonly Beam[] {
  const given = spans.map((span, i) => choiceOf(span, types[i]));
  if (given.every((choice, i) => i === 0 || suit(given[i - 1], choice))) return types;
  let paths: Path[] = [{ choices: [], cost: 0 }];
  for (const span of spans) {
    const known = typesFor(span).filter((type) => serves(type, span));
    const before = paths;
    paths = [...known.map((type) => choiceOf(span, type)), choiceOf(span, span.beam, COST_OF_NEW_TYPE)]
      .flatMap((choice) => {
        const path = before.find(({ choices }) => choices.slice(-1).every((last) => suit(last, choice)));
        return path ? { choices: [...path.choices, choice], cost: path.cost + choice.cost } : [];
      })
      .sort((a, b) => a.cost - b.cost);
  }
  return paths[0].choices.map(({ type }) => type);
}
