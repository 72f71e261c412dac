import type { Grid, OutputCell } from "../notation/cell";

/** Rows and columns count from 0. `sheet` is an id that survives renaming. */
export interface Area {
  sheet: string;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Selection {
  sheet: string;
  row: number;
  column: number;
  /** Of the active cell; empty where it holds none. */
  formula: string;
}

export interface SheetInfo {
  id: string;
  name: string;
}

/** Text is always written as text; only an object is a formula. */
export type Written = OutputCell | { formula: string };

export interface Patch {
  row: number;
  column: number;
  cells: Written[][];
}

/** How to show cells that were written. Rows and columns are the sheet's. */
export interface Look {
  area: Omit<Area, "sheet">;
  boldRows: number[];
  /** Coloured by a rule, so that the colours follow the values. */
  statusColumn?: number;
  twoDecimals?: number[];
  /** In characters, from the area's first column. */
  widths?: number[];
  wrap?: boolean;
}

export interface Listener {
  selected(): void;
  /**
   * Cells were edited, or formulas gave new values. The cells that depend on an edit need not be named.
   * Null where anything may have changed, as when rows are inserted, deleted or sorted.
   */
  changed(area: Area | null): void;
}

/** All that the pane knows of a workbook. A method that fails rejects with a message fit for the user. */
export interface Workbook {
  sheets(): Promise<SheetInfo[]>;
  selection(): Promise<Selection>;
  select(area: Area): Promise<void>;
  /** Null for an empty sheet. */
  usedArea(sheet: string): Promise<Area | null>;
  values(area: Area): Promise<Grid>;
  /** Empty text where a cell holds no formula. */
  formulas(area: Area): Promise<string[][]>;
  /** The merged cells that begin in an area, each of them whole, in a host that can tell. */
  mergedAreas?(area: Area): Promise<Area[]>;
  /** The area of an address or a defined name on a sheet. */
  resolve(sheet: string, reference: string): Promise<Area>;
  /** Rejects while a cell is being edited, when reads would wait and writes fail. */
  requireIdle(): Promise<void>;
  /** All of it or none. */
  write(sheet: string, patches: Patch[], look?: Look): Promise<void>;
  /** Makes and shows a new sheet, all of it or none. */
  addSheet(name: string, cells: Written[][], look: Look): Promise<void>;
  loadSettings(): Promise<string | null>;
  saveSettings(json: string): Promise<void>;
  watch(listener: Listener): Promise<void>;
  /** Shows these cells of a column as out of date, in place of any marked before, where that needs no write. */
  markStale?(sheet: string, column: number, rows: number[]): void;
  /** Shows a whole HTML page, in a host that cannot download one. */
  showPage?(html: string): Promise<void>;
}

export const CELL_BEING_EDITED = "A cell is being edited. Press Enter or Esc in the sheet, then try again.";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
