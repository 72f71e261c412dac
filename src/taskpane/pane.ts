import { isExport } from "../input/forces/force-table";
import { changedRows } from "../run/affected-rows";
import { areaOfBeam, beamAt } from "./beam-places";
import { formulaRowsOf, inputsOf, isFormulaTable, type FormulaRow } from "./formula-table";
import { resultsOf, type Results } from "./listed-beams";
import { beforeSpills, runOf, sourceOf, type ScheduleSource } from "./load";
import { contains, scheduleAround } from "./locate";
import { Merges } from "./merges";
import { currentSettings, NO_SAVED_SETTINGS, parseSettings, saveSettings, type SavedSettings } from "./settings";
import { catchUp, copySheet, type SheetCopy } from "./sheet-copy";
import { Cancelled, Task, type Progress } from "./task";
import { CELL_BEING_EDITED, messageOf, type Area, type Selection, type Workbook } from "./workbook";
import { staleResults, type StaleResults } from "./written-results";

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
  sheet: SheetCopy | null;
  /** The rows that call a function of one beam. */
  formulaRows: FormulaRow[];
  /** Whether those rows are listed, in place of a schedule. */
  listsFormulas: boolean;
  source: ScheduleSource | null;
  /** Null where the source could not be read; `problem` or `merged` then says why. */
  results: Results | null;
  problem: string;
  /** The addresses of merged cells whose value some beam would lose. */
  merged: string[];
  stale: StaleResults | null;
  /** The selected beam's row in the schedule's grid. */
  row: number | null;
  settings: SavedSettings;
  progress: Progress | null;
  notice: { text: string; failed: boolean } | null;
  question: Question | null;
  /** Rises with every change to the workbook. */
  revision: number;
}

/** All that follows from the cells of the active sheet. */
type SheetReading = Pick<
  PaneState,
  "phase" | "sheet" | "formulaRows" | "listsFormulas" | "source" | "results" | "problem" | "merged" | "stale"
>;

const NOTHING_READ: SheetReading = {
  phase: "starting",
  sheet: null,
  formulaRows: [],
  listsFormulas: false,
  source: null,
  results: null,
  problem: "",
  merged: [],
  stale: null,
};

/** Changes come in bursts. Where they need the whole sheet read, the pane waits this long for the last, ms. */
const SETTLE_MS = 120;

/** Keeps what the pane shows in step with the workbook. */
export class Pane {
  state: PaneState = {
    ...NOTHING_READ,
    selection: null,
    row: null,
    settings: NO_SAVED_SETTINGS,
    progress: null,
    notice: null,
    question: null,
    revision: 0,
  };
  onChange: (state: PaneState) => void = () => undefined;
  /** The changes that the list has not caught up with. Null may be anything. */
  private edits: (Area | null)[] = [];
  private sheetId = "";
  /** The sheets on which the user has chosen between the list of formulas and the schedule. */
  private readonly listsFormulas = new Map<string, boolean>();
  /** The selection when an action ended. Its notice lasts until the user moves on. */
  private noticeAt: Selection | null = null;
  /** Where the schedule was found, before a formula's range narrowed it. */
  private found: Area | null = null;
  private loading: Task | null = null;
  private acting: Task | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private selections = 0;
  private readonly merges: Merges;

  constructor(readonly workbook: Workbook) {
    this.merges = new Merges(workbook);
  }

  async start(): Promise<void> {
    await this.attempt(async () => this.set({ settings: parseSettings(await this.workbook.loadSettings()) }));
    await this.attempt(() =>
      this.workbook.watch({ selected: () => void this.follow(), changed: (area) => this.noteEdit(area) }),
    );
    await this.refresh();
  }

  set(change: Partial<PaneState>): void {
    this.onChange((this.state = { ...this.state, ...change }));
  }

  /** Reads the sheet again. */
  refresh(): Promise<void> {
    // An action of the pane merges no cells.
    if (!this.acting) this.merges.forget(null);
    this.edits.push(null);
    return this.load();
  }

  /** Catches up with any edits that are waiting. */
  async settle(): Promise<void> {
    if (this.edits.length > 0) await this.load();
  }

  cancel(): void {
    (this.acting ?? this.loading)?.cancel();
    this.set(this.acting ? { progress: null } : { phase: "stopped", progress: null, results: null, stale: null });
  }

  /** Selects a beam in the list and in the sheet. */
  async choose(row: number): Promise<void> {
    const { source, results, selection } = this.state;
    this.set({ row, selection: selection && { ...selection, formula: "" } });
    const area = source && results && areaOfBeam(source, results, row);
    if (area) await this.select(area);
  }

  select(area: Area): Promise<void> {
    return this.attempt(() => this.workbook.select(area));
  }

  listFormulas(listsFormulas: boolean): void {
    this.listsFormulas.set(this.sheetId, listsFormulas);
    this.set({ listsFormulas });
  }

  async save(change: Partial<SavedSettings>): Promise<void> {
    this.set({ settings: await saveSettings(this.workbook, change) });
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
    this.dropNotice();
    await this.attempt(async () => {
      await this.workbook.requireIdle();
      await this.settle();
      const text = await action(task);
      this.set({ notice: text ? { text, failed: false } : null });
    });
    this.acting = null;
    this.set({ progress: null });
    this.noticeAt = await this.workbook.selection().catch(() => this.state.selection);
  }

  /** An action that hands results over, which a merged cell that Excel did not report must stop. */
  issue(action: (task: Task) => Promise<string>): Promise<void> {
    return this.act(async (task) => {
      if (await this.merges.haveChanged(this.state.source?.sheets ?? [])) await this.refresh();
      return action(task);
    });
  }

  private dropNotice(): void {
    this.noticeAt = null;
    this.set({ notice: null });
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Cancelled)) this.set({ notice: { text: messageOf(error), failed: true } });
    }
  }

  private noteEdit(area: Area | null): void {
    this.merges.forget(area);
    this.edits.push(area);
    if (this.state.notice?.text === CELL_BEING_EDITED) this.dropNotice();
    this.loadSoon();
  }

  /** A load that is under way is left to end, so that a stream of edits cannot starve it. */
  private loadSoon(): void {
    clearTimeout(this.timer);
    if (this.state.phase === "stopped" || this.loading) return;
    const readsAll = this.edits.includes(null) || !this.state.sheet?.formulas;
    this.timer = setTimeout(() => void this.load(), readsAll ? SETTLE_MS : 0);
  }

  private async follow(): Promise<void> {
    const turn = ++this.selections;
    const selection = await this.workbook.selection().catch(() => null);
    if (!selection || turn !== this.selections) return;
    if (this.noticeAt && !contains({ ...this.noticeAt, rows: 1, columns: 1 }, selection)) this.dropNotice();
    this.set({ selection, row: this.rowAt(selection, this.state) });
    if (selection.sheet !== this.sheetId) return this.refresh();
    const { sheet, source } = this.state;
    if (!sheet || !this.found || this.loading || source?.envelope || contains(this.found, selection)) return;
    const other = scheduleAround(inputsOf(sheet), selection)?.area;
    if (other && (other.row !== this.found.row || other.column !== this.found.column)) await this.load();
  }

  private rowAt(selection: Selection | null, { source, results }: SheetReading): number | null {
    return selection && source && results && beamAt(source, results, selection, this.state.row);
  }

  /** Fills `next` as far as the sheet can be read. */
  private async read(next: SheetReading, edits: (Area | null)[], task: Task): Promise<void> {
    const { workbook, state } = this;
    // Excel gives no selection while another workbook has the focus.
    const selection = await workbook.selection().catch((error: Error) => state.selection ?? Promise.reject(error));
    task.stopIfCancelled();
    this.set({ selection });
    this.sheetId = selection.sheet;
    const sheet = (next.sheet =
      state.sheet?.area.sheet === selection.sheet
        ? await catchUp(workbook, state.sheet, edits, task)
        : await copySheet(workbook, selection.sheet, task));
    await task.breathe();
    next.formulaRows = sheet ? formulaRowsOf(sheet) : [];
    const cells = sheet && inputsOf(sheet);
    const table = cells && (await beforeSpills(workbook, cells, sheet.formulas));
    const part = table && (isExport(table.grid) ? table : scheduleAround(cells, selection));
    this.found = part?.area ?? null;
    if (!sheet || !cells || !part) return void (next.phase = sheet ? "none" : "empty");
    await task.breathe();
    const settings = await currentSettings(workbook, this.state.settings);
    task.stopIfCancelled();
    if (JSON.stringify(settings) !== JSON.stringify(this.state.settings)) this.set({ settings });
    const source = (next.source = await sourceOf(workbook, sheet, cells, part, settings.options, task));
    const run = await runOf(workbook, source, task, async (table, sheetName) => {
      const losses = await this.merges.lossesIn(table, source.options);
      next.merged = next.merged.concat(losses.map((address) => (sheetName ? `${sheetName}!${address}` : address)));
    });
    // A beam that has lost its load could pass, so no verdict is given.
    if (next.merged.length > 0) return;
    await task.breathe();
    next.results = await resultsOf(run, task, state.results);
    await task.breathe();
    next.stale = staleResults(sheet, next.source, next.results);
  }

  private async load(): Promise<void> {
    clearTimeout(this.timer);
    this.loading?.cancel();
    const task = (this.loading = new Task((progress) => this.set({ progress })));
    const next: SheetReading = { ...NOTHING_READ, phase: "ready" };
    const [edits, noticeAt] = [[...this.edits], this.noticeAt];
    try {
      await this.read(next, edits, task);
    } catch (error) {
      next.problem = error instanceof Cancelled ? "" : messageOf(error);
    }
    if (this.loading === task) this.loading = null;
    if (task.cancelled) return;
    this.edits.splice(0, edits.length);
    const { formulaRows, source, results, stale } = next;
    const chosen = source && formulaRows.length > 0 ? this.listsFormulas.get(this.sheetId) : undefined;
    next.listsFormulas = chosen ?? isFormulaTable(formulaRows, source, results);
    // An action may end on a sheet that it has just made.
    const outdatesNotice = (): boolean =>
      source?.part.area.sheet === this.state.source?.part.area.sheet &&
      changedRows(this.state.source?.part.grid ?? [], source?.part.grid ?? []).length > 0;
    if (noticeAt && noticeAt === this.noticeAt && outdatesNotice()) this.dropNotice();
    this.workbook.markStale?.(this.sheetId, stale?.statusColumn ?? 0, stale?.rows ?? []);
    this.set({
      ...next,
      progress: null,
      row: this.rowAt(this.state.selection, next),
      revision: this.state.revision + 1,
    });
    if (this.edits.length > 0) this.loadSoon();
  }
}
