import type { Beam } from "../model/member";
import { sum } from "../numeric";
import { arrangementOf, steelParts, steelPerMetre } from "./types-arrangement";
import { checkWith, designFor, greaterForces, serves, type Designed } from "./types-serving";

// Few arrangements for the beams of one size. Groups are joined in pairs, the cheapest pair first.

/** Beams that have all been checked with the bars of `type`. */
export interface Group {
  type: Beam;
  members: Designed[];
  parts: number[];
  /** The steel in one metre of the type. */
  steel: number;
  weight: number;
}

/** Work that pauses after each small step. */
type Steps<T> = Generator<void, T>;

/** Every pair is compared among so many groups. More are first halved, which keeps the time near linear. */
const MOST_COMPARED = 48;
/** The most attempts at a design for a whole group. Each starts from the member that failed the one before. */
const MOST_DESIGNS = 4;
/** The search gives up after so many pairs for each group that no bars serve. */
const MOST_REFUSALS = 8;
const REFINING_ROUNDS = 2;
/** Bars with less than this share of a beam's own steel in some place are not worth checking. */
const PLAUSIBLE_SHARE = 0.75;

function groupOf(type: Beam, members: Designed[]): Group {
  const parts = steelParts(type);
  return { type, members, parts, steel: sum(parts), weight: sum(members.map(({ weight }) => weight)) };
}

/** The members, with the lightest bars found that serve them all; null where there are none. */
function joined(groups: readonly Group[]): Group | null {
  // The heaviest are the likeliest to fail, so they come first.
  const members = groups.flatMap((group) => group.members).sort((a, b) => b.steel - a.steel);
  const failing = (type: Beam): Designed | undefined => {
    const bars = arrangementOf(type);
    const served = new Set(groups.find((group) => arrangementOf(group.type) === bars)?.members);
    return members.find((member) => !served.has(member) && !serves(type, member));
  };
  let heavier: Group | null = groups.reduce((a, b) => (b.steel > a.steel ? b : a));
  let forces = members.map(({ loading }) => loading.zones).reduce(greaterForces);
  let [base] = members;
  for (let tries = 0; tries <= MOST_DESIGNS; tries++) {
    const type = tries < MOST_DESIGNS ? designFor(base, forces) : null;
    if (heavier && (!type || steelPerMetre(type) >= heavier.steel)) {
      if (!failing(heavier.type)) return groupOf(heavier.type, members);
      heavier = null;
    }
    if (!type) break;
    const failed = failing(type);
    if (!failed) return groupOf(type, members);
    // The capacity shear of IS 13920 grows with the bars.
    const swayed = failed.beam.seismic && checkWith(failed, type).analysed.zones.map(({ actions }) => actions);
    if (swayed) forces = greaterForces(forces, swayed);
    base = failed;
  }
  return null;
}

interface Pair {
  a: Group;
  b: Group;
  /** The steel that joining adds: a guess, until `both` is known. */
  cost: number;
  both?: Group;
}

function costOf(a: Group, b: Group, steel: number): number {
  return (steel - a.steel) * a.weight + (steel - b.steel) * b.weight;
}

function pairOf(a: Group, b: Group): Pair {
  return { a, b, cost: costOf(a, b, sum(a.parts.map((part, i) => Math.max(part, b.parts[i])))) };
}

/** The lighter and the heavier half, in the place where the groups differ most. */
function halves(groups: Group[]): Group[][] {
  const spreads = groups[0].parts.map((_, i) => {
    const mean = sum(groups.map(({ parts }) => parts[i])) / groups.length;
    return sum(groups.map(({ parts }) => Math.abs(parts[i] - mean)));
  });
  const widest = spreads.indexOf(Math.max(...spreads));
  const sorted = [...groups].sort((a, b) => a.parts[widest] - b.parts[widest]);
  return [sorted.splice(0, groups.length >> 1), sorted];
}

function* reduced(given: Group[], most: number): Steps<Group[]> {
  let groups = given;
  const compared = Math.max(MOST_COMPARED, 2 * most);
  if (groups.length > compared) {
    const [lighter, heavier] = halves(groups);
    groups = [...(yield* reduced(lighter, compared / 2)), ...(yield* reduced(heavier, compared / 2))];
  }
  if (groups.length <= most || groups.length > 4 * compared) return groups;
  let pairs = groups.flatMap((a, i) => groups.slice(0, i).map((b) => pairOf(a, b)));
  for (let refusals = MOST_REFUSALS * groups.length; groups.length > most && refusals > 0;) {
    const best = pairs.reduce((p, q) => (q.cost < p.cost ? q : p));
    const { a, b, both, cost } = best;
    if (cost === Infinity) break;
    if (both) {
      groups = groups.filter((group) => group !== a && group !== b);
      pairs = pairs.filter((pair) => pair.a !== a && pair.a !== b && pair.b !== a && pair.b !== b);
      pairs.push(...groups.map((group) => pairOf(group, both)));
      groups.push(both);
      continue;
    }
    best.both = joined([a, b]) ?? undefined;
    best.cost = best.both ? costOf(a, b, best.both.steel) : Infinity;
    if (!best.both) refusals--;
    yield;
  }
  return groups;
}

/** Members with the same bars form one group. */
function gathered(typed: (readonly [Designed, Beam])[]): Group[] {
  const alike = new Map<string, [Beam, Designed[]]>();
  for (const [member, type] of typed) {
    const bars = arrangementOf(type);
    if (!alike.has(bars)) alike.set(bars, [type, []]);
    alike.get(bars)?.[1].push(member);
  }
  // In the order of their bars, so that the order of the rows matters little.
  return [...alike].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, [type, members]]) => groupOf(type, members));
}

/** Each member moves to the lightest type that serves it, and each type is then designed again for those that it has. */
function* refined(groups: Group[]): Steps<Group[]> {
  const rising = [...groups].sort((a, b) => a.steel - b.steel);
  const typed: (readonly [Designed, Beam])[] = [];
  for (const group of groups)
    for (const member of group.members) {
      const own = steelParts(member.beam);
      const lightest = rising.find(
        (other) =>
          other === group ||
          (other.parts.every((part, i) => part >= PLAUSIBLE_SHARE * own[i]) && serves(other.type, member)),
      );
      typed.push([member, (lightest ?? group).type]);
      yield;
    }
  const lighter: Group[] = [];
  for (const group of gathered(typed)) {
    lighter.push(joined([group]) ?? group);
    yield;
  }
  return lighter;
}

/** At most so many groups for beams of one size, or more where no bars are found that serve them together. */
export function* chooseTypes(members: readonly Designed[], most: number): Steps<Group[]> {
  let groups = gathered(members.map((member) => [member, member.beam]));
  if (groups.length <= most) return groups;
  for (let round = 0; round < REFINING_ROUNDS; round++) groups = yield* refined(yield* reduced(groups, most));
  return groups;
}
