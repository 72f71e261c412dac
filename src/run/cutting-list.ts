import { cutFromStock, type Order, type Pattern } from "../core/detailing/cutting-stock";
import { someOf } from "../core/lists";
import { kilograms } from "../core/model/reinforcement";
import type { Mm, Stress } from "../core/model/units";
import { sum } from "../core/numeric";
import type { Work } from "../core/work";
import { leftOutNote, type DetailedLine } from "./detailed-lines";
import { sentences } from "./verdict-text";

interface StockBar {
  diameter: Mm;
  fy: Stress;
  /** The length of a bar as bought. */
  stock: Mm;
}

interface MarkedOrder extends Order {
  mark: number;
}

/** How the stock bars of one diameter, grade and length are cut. */
export interface CutStock extends StockBar {
  patterns: Pattern<MarkedOrder>[];
  bars: number;
  /** All their offcuts together. */
  waste: Mm;
}

export interface CuttingList {
  /** Thinnest first. */
  sizes: CutStock[];
  bars: number;
  /** The mass of the offcuts, as a percentage of what is bought. */
  wastePercent: number;
  /** Says which beams and bars are left out; empty where none is. */
  note: string;
}

/** The bars to cut from each kind of stock. Where the spans of a line differ, a bar takes their shortest stock that fits it. */
function ordersOf(lines: readonly DetailedLine[]): {
  stocks: (StockBar & { orders: Map<number, MarkedOrder> })[];
  tooLong: Set<number>;
} {
  const stocks = new Map<string, StockBar & { orders: Map<number, MarkedOrder> }>();
  const tooLong = new Set<number>();
  for (const { detail, barMarks, members } of lines) {
    if (!detail) continue;
    const lengths = detail.spans.map(({ beam }) => beam.options.stock).sort((a, b) => a - b);
    for (const [i, { bar, count }] of detail.bars.entries()) {
      const [{ diameter, fy, length }, mark] = [bar, barMarks[i]];
      const stock = lengths.find((bought) => bought >= length);
      if (stock === undefined) {
        tooLong.add(mark);
        continue;
      }
      const key = `${diameter} ${fy} ${stock}`;
      const kind = stocks.get(key) ?? { diameter, fy, stock, orders: new Map<number, MarkedOrder>() };
      kind.orders.set(mark, { mark, length, count: (kind.orders.get(mark)?.count ?? 0) + count * members });
      stocks.set(key, kind);
    }
  }
  return {
    stocks: [...stocks.values()].sort((a, b) => a.diameter - b.diameter || a.fy - b.fy || a.stock - b.stock),
    tooLong,
  };
}

export function percentWasted(sizes: readonly CutStock[]): number {
  const bought = sum(sizes.map(({ diameter, stock, bars }) => kilograms(diameter, stock * bars)));
  const wasted = sum(sizes.map(({ diameter, waste }) => kilograms(diameter, waste)));
  return bought && Math.round((1000 * wasted) / bought) / 10;
}

/** The cutting list  of all the lines that have bars. */
export function* cuttingSteps(lines: readonly DetailedLine[]): Work<CuttingList> {
  const { stocks, tooLong } = ordersOf(lines);
  const sizes: CutStock[] = [];
  for (const { orders, ...kind } of stocks) {
    const steps = cutFromStock([...orders.values()], kind.stock);
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield sizes.length / stocks.length;
    const patterns = step.value;
    sizes.push({
      ...kind,
      patterns,
      bars: sum(patterns.map(({ bars }) => bars)),
      waste: sum(patterns.map(({ bars, offcut }) => bars * offcut)),
    });
  }
  return {
    sizes,
    bars: sum(sizes.map(({ bars }) => bars)),
    wastePercent: percentWasted(sizes),
    note: sentences(
      leftOutNote(lines),
      tooLong.size > 0 ? `Bar marks that are longer than the stock are left out: ${someOf([...tooLong])}.` : "",
    ),
  };
}
