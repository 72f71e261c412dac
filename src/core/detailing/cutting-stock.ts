import { addTo } from "../lists";
import type { Mm } from "../model/units";
import { sum } from "../numeric";
import { tally } from "../sequences";

// One stock bar is filled at a time, by a knapsack, and its pattern is repeated while the pieces last.

/** Like pieces. None is longer than the stock. */
export interface Order {
  length: Mm;
  count: number;
}

/** Stock bars that are cut alike. */
export interface Pattern<T> {
  /** The pieces from one bar, longest first. */
  cuts: { order: T; count: number }[];
  bars: number;
  offcut: Mm;
}

/** A piece is worth its length to one of these powers, so that long ones are placed early. The best result is kept. */
const POWERS = [1, 1.1, 1.3];

/** Bounds the work. Lengths in steps of 25 mm are exact in the longest stock; finer ones may be rounded up. */
const MOST_CELLS = 1200;

/** How many pieces there are of each size in cells, longest first. */
type PiecesWanted = ReadonlyMap<number, number>;

/** The sizes cut from one bar, and how often that is repeated. */
interface Filling {
  sizes: number[];
  bars: number;
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** The longest piece, and the most valuable ones that fit beside it. */
function fillOneBar(demand: PiecesWanted, cells: number, power: number): number[] {
  interface Chosen {
    size: number;
    rest: Chosen | null;
  }
  const [longest] = demand.keys();
  const room = cells - longest;
  const worth = Array<number>(room + 1).fill(0);
  const chosen = Array<Chosen | null>(room + 1).fill(null);
  for (const [size, count] of demand) {
    const value = size ** power;
    for (let copies = Math.min(count - Number(size === longest), Math.floor(room / size)); copies > 0; copies--)
      for (let used = room; used >= size; used--)
        if (worth[used - size] + value > worth[used] + 1e-9) {
          worth[used] = worth[used - size] + value;
          chosen[used] = { size, rest: chosen[used - size] };
        }
  }
  const sizes = [longest];
  for (let piece = chosen[room]; piece; piece = piece.rest) sizes.push(piece.size);
  return sizes.sort((a, b) => b - a);
}

function* fillings(demand: PiecesWanted, cells: number, power: number): Generator<void, Filling[]> {
  const left = new Map(demand);
  const all: Filling[] = [];
  while (left.size > 0) {
    const sizes = fillOneBar(left, cells, power);
    const uses = [...tally(sizes)].map(([size, each]) => ({ size, each, count: left.get(size) as number }));
    const bars = Math.min(...uses.map(({ each, count }) => Math.floor(count / each)));
    for (const { size, each, count } of uses)
      if (count > each * bars) left.set(size, count - each * bars);
      else left.delete(size);
    all.push({ sizes, bars });
    yield;
  }
  return all;
}

/** Orders of one size take its places in turn, so a filling can become several patterns. */
function patternsOf<T extends Order>(plan: readonly Filling[], bySize: Map<number, T[]>, stock: Mm): Pattern<T>[] {
  const queues = new Map(
    [...bySize].map(([size, orders]) => [size, orders.map((order) => ({ order, left: order.count })).reverse()]),
  );
  const takeOne = (size: number): { order: T; left: number } => {
    const queue = queues.get(size) ?? [];
    while (queue[queue.length - 1].left === 0) queue.pop();
    queue[queue.length - 1].left--;
    return queue[queue.length - 1];
  };
  const patterns: Pattern<T>[] = [];
  for (const { sizes, bars } of plan)
    for (let toCut = bars; toCut > 0;) {
      const taken = [...tally(sizes.map(takeOne))];
      const more = Math.min(toCut - 1, ...taken.map(([{ left }, count]) => Math.floor(left / count)));
      for (const [entry, count] of taken) entry.left -= more * count;
      patterns.push({
        cuts: taken.map(([{ order }, count]) => ({ order, count })),
        bars: more + 1,
        offcut: stock - sum(taken.map(([{ order }, count]) => order.length * count)),
      });
      toCut -= more + 1;
    }
  return patterns;
}

/** Cuts every order from few stock bars, with nothing lost at a cut. It pauses after each short step of work. */
export function* cutFromStock<T extends Order>(orders: readonly T[], stock: Mm): Generator<void, Pattern<T>[]> {
  const cell = Math.max(
    orders.reduce((divisor, { length }) => commonDivisor(length, divisor), 0),
    Math.ceil(stock / MOST_CELLS),
  );
  const cells = Math.floor(stock / cell);
  const bySize = new Map<number, T[]>();
  for (const order of [...orders].sort((a, b) => b.length - a.length))
    addTo(bySize, Math.min(cells, Math.ceil(order.length / cell)), order);
  const demand = new Map([...bySize].map(([size, alike]) => [size, sum(alike.map(({ count }) => count))]));
  const barsOf = (plan: readonly Filling[]): number => sum(plan.map(({ bars }) => bars));
  const least = Math.ceil(sum([...demand].map(([size, count]) => size * count)) / cells);
  let best: Filling[] = [];
  for (const power of POWERS) {
    const plan = yield* fillings(demand, cells, power);
    if (best.length === 0 || barsOf(plan) < barsOf(best)) best = plan;
    if (barsOf(best) === least) break;
  }
  return patternsOf(best, bySize, stock);
}
