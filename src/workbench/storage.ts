import type { IWorkbookData } from "@univerjs/presets";
import { get, set } from "idb-keyval";

const KEY = "beamsheet-workbench";
const VERSION = 1;
/** A page that is being reloaded may hold its lock a moment longer, ms. */
const RETRY_AFTER_MS = 500;

/** What the browser keeps between visits. A later format must still read this one. */
interface Kept {
  version: number;
  workbook: Partial<IWorkbookData>;
}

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

export async function loadKept(): Promise<Partial<IWorkbookData> | null> {
  const kept = await get<Kept>(KEY);
  if (kept && kept.version > VERSION)
    throw new Error("A newer Beamsheet kept the work in this browser, so it is left untouched.");
  return kept?.workbook ?? null;
}

export function keep(workbook: Partial<IWorkbookData>): Promise<void> {
  return set(KEY, { version: VERSION, workbook } satisfies Kept);
}
