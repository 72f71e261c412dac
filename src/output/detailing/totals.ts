import { kilograms } from "../../core/model/reinforcement";
import type { Mm, Stress } from "../../core/model/units";
import { sum } from "../../core/numeric";
import type { OutputCell } from "../../notation/cell";
import { leftOutNote, type DetailedLine } from "../../run/detailed-lines";

/** All the bars of one diameter and grade. */
export interface BarTotal {
  diameter: Mm;
  fy: Stress;
  count: number;
  length: Mm;
  kg: number;
}

export interface BarTotals {
  /** Thinnest first. */
  sizes: BarTotal[];
  kg: number;
  /** Says which beams are left out; empty where none is. */
  note: string;
}

/** A table whose second column is the grade. That column is dropped where all the steel is of one grade. */
export function gradedTable(rows: OutputCell[][], sizes: readonly { fy: Stress }[], note: string): OutputCell[][] {
  const graded = sizes.some(({ fy }) => fy !== sizes[0].fy);
  const all = note ? [...rows, rows[0].map((_, i) => (i === 0 ? note : ""))] : rows;
  return graded ? all : all.map((row) => row.filter((_, i) => i !== 1));
}

export function barTotals(lines: readonly DetailedLine[]): BarTotals {
  const totals = new Map<string, Omit<BarTotal, "kg">>();
  for (const { detail, members } of lines)
    for (const { bar, count } of detail?.bars ?? []) {
      const { diameter, fy } = bar;
      const key = `${diameter} ${fy}`;
      const total = totals.get(key) ?? { diameter, fy, count: 0, length: 0 };
      total.count += count * members;
      total.length += count * members * bar.length;
      totals.set(key, total);
    }
  const sizes = [...totals.values()]
    .sort((a, b) => a.diameter - b.diameter || a.fy - b.fy)
    .map((total) => ({ ...total, kg: kilograms(total.diameter, total.length) }));
  return { sizes, kg: Math.round(1000 * sum(sizes.map(({ kg }) => kg))) / 1000, note: leftOutNote(lines) };
}

/** Headings, a row for each size, their total, and then the note if there is one. */
export function totalsTable({ sizes, kg, note }: BarTotals): OutputCell[][] {
  const [count, length] = [sum(sizes.map((size) => size.count)), sum(sizes.map((size) => size.length))];
  const rows = sizes.map((size) => [size.diameter, `Fe${size.fy}`, size.count, size.length / 1000, size.kg]);
  const total = ["Total", "", count, length / 1000, kg];
  return gradedTable([["Dia", "Grade", "Number", "Total_m", "kg"], ...rows, total], sizes, note);
}
