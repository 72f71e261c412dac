import type { Pane, PaneState } from "../pane";

export interface ViewProps {
  pane: Pane;
  state: PaneState;
}
