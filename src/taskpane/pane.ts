import { isForceTable } from "../input/forces/force-table";
import { readSheet, resultsOf, scheduleOf, sourceOf, type Results, type Source } from "./load";
import { contains, scheduleAround, type Snapshot } from "./locate";
import { NO_SAVED_SETTINGS, parseSettings, saveSettings, type SavedSettings } from "./settings";
import { Cancelled, Task, type Progress } from "./task";
import { messageOf, type Area, type Selection, type Workbook } from "./workbook";

export interface Question {
  text: string;
  /** The choices besides Cancel. */
  choices: string[];
  answer(choice: string | null): void;
}

export interface PaneState {
  /** `empty` is a sheet with no cells; `none` is one with no schedule. */
  phase: "starting" | "empty" | "none" | "stopped" | "ready";
  selection: Selection | null;
  source: Source | null;
  /** Null where the source could not be read; `problem` then says why. */
  results: Results | null;
  problem: string;
  /** The selected beam's row in the schedule's grid. */
  row: number | null;
  settings: SavedSettings;
  progress: Progress | null;
  notice: { text: string; failed: boolean } | null;
  question: Question | null;
  /** Rises with every change to the workbook. */
  revision: number;
}

/** Edits come in bursts, ms. */
const SETTLE_MS = 120;

/** Keeps what the pane shows in step with the workbook. */
export class Pane {
  state: PaneState = {
    phase: "starting",
    selection: null,
    source: null,
    results: null,
    problem: "",
    row: null,
    settings: NO_SAVED_SETTINGS,
    progress: null,
    notice: null,
    question: null,
    revision: 0,
  };
  onChange: (state: PaneState) => void = () => undefined;
  /** Changes to the workbook so far, and how many of them the list has caught up with. */
  private changes = 0;
  private changesRead = 0;
  private sheet: Snapshot | null = null;
  private sheetId = "";
  /** Where the schedule was found, before a formula's range narrowed it. */
  private found: Area | null = null;
  private loading: Task | null = null;
  private acting: Task | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private selections = 0;

  constructor(readonly workbook: Workbook) {}

  async start(): Promise<void> {
    await this.attempt(async () => this.set({ settings: parseSettings(await this.workbook.loadSettings()) }));
    await this.attempt(() =>
      this.workbook.watch({ selected: () => void this.follow(), changed: () => this.refreshSoon() }),
    );
    await this.refresh();
  }

  set(change: Partial<PaneState>): void {
    this.onChange((this.state = { ...this.state, ...change }));
  }

  /** Reads the sheet again. */
  refresh(): Promise<void> {
    clearTimeout(this.timer);
    return this.load(true);
  }

  cancel(): void {
    (this.acting ?? this.loading)?.cancel();
    this.set(this.acting ? { progress: null } : { phase: "stopped", progress: null, results: null });
  }

  /** Selects a beam in the list, and in the sheet where it has a row there. */
  async choose(row: number): Promise<void> {
    const { source, selection } = this.state;
    this.set({ row, selection: selection && { ...selection, formula: "" } });
    if (!source || source.envelope) return;
    const { area } = source.part;
    const beam = this.state.results?.schedule.across
      ? { column: area.column + row, columns: 1 }
      : { row: area.row + row, rows: 1 };
    await this.attempt(() => this.workbook.select({ ...area, ...beam }));
  }

  async save(change: Partial<SavedSettings>): Promise<void> {
    const settings = { ...this.state.settings, ...change };
    await saveSettings(this.workbook, settings);
    this.set({ settings });
  }

  /** Resolves to the choice made, or throws `Cancelled`. */
  ask(text: string, ...choices: string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      const answer = (choice: string | null): void => {
        this.set({ question: null });
        if (choice === null) reject(new Cancelled());
        else resolve(choice);
      };
      this.set({ question: { text, choices, answer }, progress: null });
    });
  }

  /** Does what the user asked for, one thing at a time, and says how it went. */
  async act(action: (task: Task) => Promise<string>): Promise<void> {
    if (this.acting) return;
    const task = (this.acting = new Task((progress) => this.set({ progress })));
    this.set({ notice: null });
    await this.attempt(async () => {
      await this.workbook.requireIdle();
      if (this.changesRead < this.changes) await this.refresh();
      const text = await action(task);
      this.set({ notice: text ? { text, failed: false } : null });
    });
    this.acting = null;
    this.set({ progress: null });
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Cancelled)) this.set({ notice: { text: messageOf(error), failed: true } });
    }
  }

  private refreshSoon(): void {
    this.changes++;
    clearTimeout(this.timer);
    if (this.state.phase !== "stopped") this.timer = setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  private async follow(): Promise<void> {
    const turn = ++this.selections;
    const selection = await this.workbook.selection().catch(() => null);
    if (!selection || turn !== this.selections) return;
    this.set({ selection, row: this.rowAt(selection, this.state) });
    if (selection.sheet !== this.sheetId) return this.refresh();
    if (!this.sheet || !this.found || this.loading || this.state.source?.envelope || contains(this.found, selection))
      return;
    const other = scheduleAround(this.sheet, selection)?.area;
    if (other && (other.row !== this.found.row || other.column !== this.found.column)) await this.load(false);
  }

  private rowAt(
    selection: Selection | null,
    { source, results, row }: Pick<PaneState, "source" | "results" | "row">,
  ): number | null {
    if (!selection || !source || !results) return null;
    const { area } = source.part;
    const inGrid = results.schedule.across ? selection.column - area.column : selection.row - area.row;
    const wanted = source.envelope ? row : inGrid;
    return wanted !== null && results.schedule.kinds.beams.includes(wanted) ? wanted : null;
  }

  private async load(reread: boolean): Promise<void> {
    this.loading?.cancel();
    const task = (this.loading = new Task((progress) => this.set({ progress })));
    const next: Pick<PaneState, "phase" | "source" | "results" | "problem"> = {
      phase: "ready",
      source: null,
      results: null,
      problem: "",
    };
    const changes = this.changes;
    try {
      const selection = await this.workbook.selection();
      task.stopIfCancelled();
      this.set({ selection });
      this.sheetId = selection.sheet;
      if (reread) this.sheet = await readSheet(this.workbook, selection.sheet, task);
      const part = this.sheet && (isForceTable(this.sheet.grid) ? this.sheet : scheduleAround(this.sheet, selection));
      this.found = part?.area ?? null;
      if (this.sheet && part) {
        next.source = await sourceOf(
          this.workbook,
          this.sheet,
          part,
          this.state.settings.options[selection.sheet] ?? "",
          task,
        );
        next.results = await resultsOf(await scheduleOf(this.workbook, next.source, task), task);
      } else next.phase = this.sheet ? "none" : "empty";
    } catch (error) {
      next.problem = error instanceof Cancelled ? "" : messageOf(error);
    }
    if (this.loading === task) this.loading = null;
    if (task.cancelled) return;
    if (reread) this.changesRead = changes;
    this.set({
      ...next,
      progress: null,
      row: this.rowAt(this.state.selection, { ...next, row: this.state.row }),
      revision: this.state.revision + 1,
    });
  }
}
