export { BeamView } from "./beam-view";
export { ColumnsView } from "./columns-view";
export { FormulaList } from "./formula-list";
export { FormulaView } from "./formula-view";
export { OptionsView } from "./options-view";
export { OutputView } from "./output-view";
