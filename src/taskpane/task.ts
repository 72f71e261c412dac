import { giveWay, mapped, type Work } from "../core/work";
import type { Grid } from "../notation/cell";
import type { Area, Workbook } from "./workbook";

export class Cancelled extends Error {}

export interface Progress {
  doing: string;
  share: number;
}

/** Work gives way this often, ms: the formulas share the pane's thread. */
const SLICE_MS = 12;
/** Excel on the web refuses a request above 5 MB. */
const CELLS_PER_REQUEST = 50_000;

/** Long work in slices, with progress, that can be cancelled. */
export class Task {
  cancelled = false;
  private sliceEnds = performance.now() + SLICE_MS;

  constructor(private readonly report: (progress: Progress) => void) {}

  cancel(): void {
    this.cancelled = true;
  }

  /** Throws `Cancelled` once the task is. */
  stopIfCancelled(): void {
    if (this.cancelled) throw new Cancelled();
  }

  map<T, R>(doing: string, items: readonly T[], each: (item: T) => R): Promise<R[]> {
    return this.run(doing, mapped(items, each));
  }

  async run<R>(doing: string, steps: Work<R>): Promise<R> {
    for (;;) {
      this.stopIfCancelled();
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() > this.sliceEnds) await this.pause(doing, step.value);
    }
  }

  /** Gives way between two steps that cannot be sliced, where the slice is used up. */
  async breathe(): Promise<void> {
    if (performance.now() > this.sliceEnds) await this.pause();
  }

  /** An area, read in blocks. */
  async read(workbook: Workbook, area: Area, what: "values" | "formulas" = "values"): Promise<Grid> {
    const blockRows = Math.max(1, Math.floor(CELLS_PER_REQUEST / area.columns));
    const blocks: Grid[] = [];
    for (let done = 0; done < area.rows; done += blockRows) {
      if (done > 0) await this.pause("Reading the sheet", done / area.rows);
      blocks.push(await workbook[what]({ ...area, row: area.row + done, rows: Math.min(blockRows, area.rows - done) }));
    }
    this.stopIfCancelled();
    return blocks.flat();
  }

  /** Gives way, and shows the progress. */
  async pause(doing = "", share = 0): Promise<void> {
    this.stopIfCancelled();
    if (doing) this.report({ doing, share });
    await giveWay();
    this.stopIfCancelled();
    this.sliceEnds = performance.now() + SLICE_MS;
  }
}
