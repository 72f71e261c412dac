import type { IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { getMany, set, setMany } from "idb-keyval";
import type { Area } from "../taskpane/workbook";

const KEY = "beamsheet-workbench";
const EDITS_KEY = `${KEY}-edits`;
const VERSION = 2;
/** Past this, the whole workbook is kept again. */
const MAX_EDITED_ROWS = 500;
/** A page that is being reloaded may hold its lock a moment longer, ms. */
const RETRY_AFTER_MS = 500;

/** What the browser keeps between visits. Version 1 is the same, with no edits beside it. */
interface Kept {
  version: number;
  workbook: Partial<IWorkbookData>;
}

/** Edits since then: each sheet with only its edited rows. Copying 20,000 rows at every edit would hold the page. */
type Edits = Pick<IWorkbookData, "sheets" | "styles" | "custom">;

/** The browser frees the lock when the tab closes. */
function lock(): Promise<boolean> {
  return new Promise((resolve, reject) => {
    navigator.locks
      .request(KEY, { ifAvailable: true }, (held) => {
        resolve(Boolean(held));
        return held && new Promise(() => undefined);
      })
      .catch(reject);
  });
}

/** Rejects unless this is the one tab that may keep work. */
export async function claimStorage(): Promise<void> {
  if (await lock()) return;
  await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS));
  if (!(await lock()))
    throw new Error("The workbench is open in another tab. Work there, or close that tab and reload this one.");
}

/** The work in the browser's database. */
export class KeptWork {
  /** By sheet, since the whole was last kept. Null where the whole must be kept again. */
  private editedRows: Map<string, Set<number>> | null = null;

  async load(): Promise<Partial<IWorkbookData> | null> {
    const [kept, edits] = (await getMany([KEY, EDITS_KEY])) as [Kept?, Edits?];
    if (!kept) return null;
    if (kept.version > VERSION)
      throw new Error("A newer Beamsheet kept the work in this browser, so it is left untouched.");
    if (kept.version === 1) return kept.workbook;
    const edited = Object.entries(edits?.sheets ?? {});
    this.editedRows = new Map(
      edited.map(([id, { cellData }]) => [id, new Set(Object.keys(cellData ?? {}).map(Number))]),
    );
    const sheets = { ...kept.workbook.sheets };
    for (const [id, sheet] of edited)
      sheets[id] = { ...sheet, cellData: { ...sheets[id].cellData, ...sheet.cellData } };
    return { ...kept.workbook, ...edits, sheets };
  }

  /** Notes cells that changed. Null stands for any. */
  note(area: Area | null): void {
    if (!area || area.rows > MAX_EDITED_ROWS) this.editedRows = null;
    if (!area || !this.editedRows) return;
    const rows = this.editedRows.get(area.sheet) ?? new Set<number>();
    for (let i = 0; i < area.rows; i++) rows.add(area.row + i);
    this.editedRows.set(area.sheet, rows);
    if (rows.size > MAX_EDITED_ROWS) this.editedRows = null;
  }

  /** `live` is the grid's own data, and `whole` makes a complete copy of it. */
  keep(live: IWorkbookData, whole: () => IWorkbookData): Promise<void> {
    const { editedRows } = this;
    if (!editedRows) return this.replace(whole());
    const editsOf = (id: string, sheet: Partial<IWorksheetData>): Partial<IWorksheetData> => ({
      ...sheet,
      cellData: Object.fromEntries([...(editedRows.get(id) ?? [])].map((row) => [row, sheet.cellData?.[row] ?? {}])),
    });
    const sheets = Object.fromEntries(Object.entries(live.sheets).map(([id, sheet]) => [id, editsOf(id, sheet)]));
    return set(EDITS_KEY, { sheets, styles: live.styles, custom: live.custom } satisfies Edits);
  }

  async replace(workbook: Partial<IWorkbookData>): Promise<void> {
    this.editedRows = new Map();
    try {
      await setMany([
        [KEY, { version: VERSION, workbook } satisfies Kept],
        [EDITS_KEY, undefined],
      ]);
    } catch (error) {
      this.editedRows = null;
      throw error;
    }
  }
}
