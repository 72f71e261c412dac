// The views that need the detailing code, which is loaded on demand with them.
import { addStyle } from "../style";
import style from "./bars.css";

addStyle(style);

export { BarQuantities } from "./bar-quantities";
export { BuiltBars } from "./built-bars";
