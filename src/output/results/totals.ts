import { finished } from "../../core/work";
import { STATUSES, type RowResult, type Status } from "../../run/row-result";
import type { Run } from "../../run/run";
import { sentences } from "../../run/verdict-text";
import { RESULT_COLUMNS } from "./result-columns";

/** What one row adds to the totals. */
export interface RowQuantities {
  status: Status;
  /** In m³ and kg; null without a span and steel. */
  quantities: { concrete: number; steel: number } | null;
}

export function quantitiesOf(result: RowResult, run: Run): RowQuantities {
  const concrete = RESULT_COLUMNS.Concrete_m3(result, run);
  const quantities =
    concrete === "" ? null : { concrete: Number(concrete), steel: Number(RESULT_COLUMNS.Steel_kg(result, run)) };
  return { status: result.status, quantities };
}

/** Counts by status, and the quantities of the rows that have a span. */
export class Totals {
  readonly counts: Record<Status, number> = { PASS: 0, FAIL: 0, "NO LOAD": 0, ERROR: 0 };
  private rows = 0;
  private measured = 0;
  private concrete = 0;
  private steel = 0;

  constructor(private readonly run: Run) {}

  add(result: RowResult): void {
    this.addQuantities(quantitiesOf(result, this.run));
  }

  addQuantities({ status, quantities }: RowQuantities): void {
    this.rows++;
    this.counts[status]++;
    if (!quantities) return;
    this.measured++;
    this.concrete += quantities.concrete;
    this.steel += quantities.steel;
  }

  get summary(): string {
    const counts = STATUSES.filter((status) => this.counts[status] > 0).map(
      (status) => `${this.counts[status]} ${status}`,
    );
    return `${this.rows} ${this.rows === 1 ? "beam" : "beams"}: ${counts.join(", ")}.`;
  }

  /** Concrete and steel, and what `types=` cost; empty where there is neither. */
  get quantities(): string {
    return sentences(this.measures, finished(this.run.types())?.summary ?? "");
  }

  private get measures(): string {
    if (this.measured === 0) return "";
    const extent =
      this.measured < this.rows ? `, for the ${this.measured} of ${this.rows} rows with a span and steel` : "";
    return `Concrete ${this.concrete.toFixed(2)} m³ and about ${Math.round(this.steel)} kg of steel, without laps${extent}.`;
  }
}
