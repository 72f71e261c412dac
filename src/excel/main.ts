import { mountPane } from "../taskpane/mount";
import { followTheme } from "../taskpane/theme";
import { ExcelWorkbook } from "./excel-workbook";

/** Office.js never says that one of its parts failed to load, so the page says so after this long, ms. */
const PATIENCE_MS = 15_000;

/** `addin` is there in a shared runtime, but is missing from Microsoft's types. */
interface Ready {
  host: Office.HostType;
  addin?: { visibilityMode?: string } | null;
}

function say(message: "outside-excel" | "no-office"): void {
  document.getElementById(message)?.removeAttribute("hidden");
}

/** "Show working" on a cell's menu. The pane follows the selection, so it has only to come into view. */
async function showWorking(event?: Office.AddinCommands.Event): Promise<void> {
  try {
    await Office.addin.showAsTaskpane();
    document.getElementById("tab-Beams")?.click();
    requestAnimationFrame(() => document.querySelector(".pane article")?.scrollIntoView());
  } finally {
    event?.completed();
  }
}

// functions.js has registered the worksheet functions by now. `Excel` exists only once Office has a host.
function start(): void {
  const element = document.getElementById("pane");
  if (!element) return;
  if (typeof Office === "undefined") return say("no-office");
  Office.actions.associate("showWorking", (event?: Office.AddinCommands.Event) => void showWorking(event));
  const waiting = setTimeout(() => say("no-office"), PATIENCE_MS);
  void Office.onReady(({ host, addin }: Ready) => {
    clearTimeout(waiting);
    if (host !== Office.HostType.Excel) return say("outside-excel");
    const theme = Office.context.officeTheme as Office.OfficeTheme | undefined;
    followTheme(document.documentElement, theme?.bodyBackgroundColor);
    const workbook = new ExcelWorkbook(addin?.visibilityMode === Office.VisibilityMode.hidden);
    mountPane(element, workbook, async (task) => (await import("./self-test")).selfTest(workbook, task));
  });
}

start();
