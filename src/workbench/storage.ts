import type { IWorkbookData } from "@univerjs/presets";
import { get, set } from "idb-keyval";

const KEY = "beamsheet-workbench";
const VERSION = 1;

/** What the browser keeps between visits. A later format must still read this one. */
interface Kept {
  version: number;
  workbook: Partial<IWorkbookData>;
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
