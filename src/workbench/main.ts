import type { IWorkbookData } from "@univerjs/presets";
import { mountPane } from "../taskpane/mount";
import { Pane } from "../taskpane/pane";
import { followTheme } from "../taskpane/theme";
import { messageOf } from "../taskpane/workbook";
import { startGrid } from "./grid";
import { addSampleCheck, sampleBook } from "./sample-book";
import { claimStorage, KeptWork } from "./storage";
import { UniverWorkbook } from "./univer-workbook";

/** Edits come in bursts, ms. */
const KEEP_AFTER_MS = 300;
const FRESH_SAMPLE = "freshSample";

const kept = new KeptWork();
const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

/** Keeps each edit in the browser. The result stops that. */
function keepEdits(workbook: UniverWorkbook): () => void {
  const status = element("kept");
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => {
    timer = undefined;
    kept
      .keep(workbook.book.getWorkbook().getSnapshot(), () => workbook.book.save())
      .then(
        () => (status.textContent = timer ? "Keeping…" : "Kept in this browser"),
        () => (status.textContent = "This browser cannot keep the work: save it as a file"),
      );
  };
  workbook.onEdit = (areas): void => {
    for (const area of areas) kept.note(area);
    status.textContent = "Keeping…";
    clearTimeout(timer);
    timer = setTimeout(save, KEEP_AFTER_MS);
  };
  const warnIfUnkept = (event: Event): void => {
    if (!timer) return;
    save();
    event.preventDefault();
  };
  addEventListener("beforeunload", warnIfUnkept);
  return () => {
    clearTimeout(timer);
    timer = undefined;
    workbook.onEdit = (): void => undefined;
  };
}

/** Says why edits are not kept, and warns before they are lost. */
function keepNothing(workbook: UniverWorkbook, reason: string): void {
  Object.assign(element("unkept"), { hidden: false, textContent: `Edits here are not kept. ${reason}` });
  workbook.onEdit = (): void => void (onbeforeunload = (event): void => event.preventDefault());
}

/** `stopKeeping` is null where this tab may not keep work. */
function wireToolbar(pane: Pane, workbook: UniverWorkbook, stopKeeping: (() => void) | null): void {
  const on = (id: string, event: string, action: () => Promise<unknown>): void =>
    element(id).addEventListener(event, () => void pane.act(() => action().then(() => "")));
  // The page starts again on the new workbook, as it does on any other visit.
  const replaceWith = async (data: Partial<IWorkbookData>, warning = ""): Promise<void> => {
    if (!stopKeeping) throw new Error(`${data.name} cannot be opened in this tab. See the message above the grid.`);
    const question = `${data.name} will replace the work that is open. Save that first if you need it. ${warning}`;
    await pane.ask(question.trim(), "Replace");
    stopKeeping();
    await kept.replace(data);
    location.reload();
  };
  const picker = element<HTMLInputElement>("file");
  element("open").addEventListener("click", () => picker.click());
  on("file", "change", async () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (!file) return;
    const { data, warning } = await (await import("./open-file")).openFile(file);
    await replaceWith(data, warning);
  });
  on("save-xlsx", "click", async () => (await import("./save-file")).saveXlsx(workbook));
  on("save-csv", "click", async () => (await import("./save-file")).saveCsv(workbook));
  const formats = element<HTMLSelectElement>("format");
  formats.addEventListener("change", () => {
    workbook.formatSelection(formats.value);
    formats.selectedIndex = 0;
  });
  on("reset", "click", () => replaceWith(freshSample()));
}

function freshSample(): Partial<IWorkbookData> {
  return { ...sampleBook(), custom: { [FRESH_SAMPLE]: true } };
}

async function start(): Promise<void> {
  followTheme(document.documentElement);
  let unkept = "";
  const noteUnkept = (error: unknown): undefined => void (unkept = messageOf(error));
  await claimStorage().catch(noteUnkept);
  const data = (await kept.load().catch(noteUnkept)) ?? freshSample();
  const isFreshSample = Boolean(data.custom?.[FRESH_SAMPLE]);
  const workbook = await startGrid("grid", isFreshSample ? { ...data, custom: {} } : data);
  if (isFreshSample) {
    await addSampleCheck(workbook);
    kept.note(null);
  }
  const pane = mountPane(element("pane"), workbook);
  if (unkept) keepNothing(workbook, unkept);
  wireToolbar(pane, workbook, unkept ? null : keepEdits(workbook));
  element("loading").remove();
  // For the browser's console, and for tests.
  Object.assign(globalThis, { workbook });
}

start().catch((error: unknown) => {
  element("loading").textContent = `The workbench could not start: ${messageOf(error)}`;
  console.error(error);
});
