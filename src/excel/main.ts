import { mountPane } from "../taskpane/mount";
import { followTheme } from "../taskpane/theme";
import { ExcelWorkbook } from "./excel-workbook";

// functions.js has registered the worksheet functions by now. `Excel` exists only once Office has a host.
function start(): void {
  const element = document.getElementById("pane");
  if (!element) return;
  const outsideExcel = (): void => document.getElementById("outside-excel")?.removeAttribute("hidden");
  if (typeof Office === "undefined") return outsideExcel();
  void Office.onReady(({ host }) => {
    if (host !== Office.HostType.Excel) return outsideExcel();
    const theme = Office.context.officeTheme as Office.OfficeTheme | undefined;
    followTheme(document.documentElement, theme?.bodyBackgroundColor);
    mountPane(element, new ExcelWorkbook());
  });
}

start();
