import { Schedule } from "../../input/schedule/schedule";
import { RESULT_COLUMNS } from "./result-columns";
import { STATUSES, type RowResult, type Status } from "./results";

/** Counts by status, and the quantities of the rows that have a span. */
export class Totals {
  readonly counts: Record<Status, number> = { PASS: 0, FAIL: 0, "NO LOAD": 0, ERROR: 0 };
  private rows = 0;
  private measured = 0;
  private concrete = 0;
  private steel = 0;

  constructor(private readonly schedule: Schedule) {}

  add(result: RowResult): void {
    this.rows++;
    this.counts[result.status]++;
    const concrete = RESULT_COLUMNS.Concrete_m3(result, this.schedule);
    if (concrete === "") return;
    this.measured++;
    this.concrete += Number(concrete);
    this.steel += Number(RESULT_COLUMNS.Steel_kg(result, this.schedule));
  }

  get summary(): string {
    const counts = STATUSES.filter((status) => this.counts[status] > 0).map(
      (status) => `${this.counts[status]} ${status}`,
    );
    return `${this.rows} ${this.rows === 1 ? "beam" : "beams"}: ${counts.join(", ")}.`;
  }

  /** Empty where no row has a span. */
  get quantities(): string {
    if (this.measured === 0) return "";
    const extent =
      this.measured < this.rows ? `, for the ${this.measured} of ${this.rows} rows with a span and steel` : "";
    return `Concrete ${this.concrete.toFixed(2)} m³ and about ${Math.round(this.steel)} kg of steel, without laps${extent}.`;
  }
}
