import { render } from "preact";
import drawingStyle from "../output/drawings/drawings.css";
import workingStyle from "../output/working/working.css";
import { Pane } from "./pane";
import paneStyle from "./pane.css";
import { addStyle } from "./style";
import themeStyle from "./themes.css";
import { App } from "./views/app";
import barStyle from "./views/bars.css";
import type { SelfTest } from "./views/self-test-view";
import viewStyle from "./views/views.css";
import type { Workbook } from "./workbook";

/** Shows the pane in an element, for a workbook. */
export function mountPane(element: HTMLElement, workbook: Workbook, selfTest?: SelfTest): Pane {
  addStyle(workingStyle + drawingStyle + paneStyle + viewStyle + barStyle + themeStyle);
  const pane = new Pane(workbook);
  element.replaceChildren();
  render(<App pane={pane} selfTest={selfTest} />, element);
  void pane.start();
  return pane;
}
