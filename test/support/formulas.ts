import { finished } from "../../src/core/work";
import { TABLES } from "../../src/functions/tables";

// The formulas that take a whole schedule, answered at once. A cell gets the same rows as a promise.
const atOnce =
  (work) =>
  (...args) =>
    finished<(string | number)[][]>(work(...args));

export const [CHECK, DESIGN, BBS, TRACE, ENVELOPE] = ["CHECK", "DESIGN", "BBS", "TRACE", "ENVELOPE"].map((name) =>
  atOnce(TABLES[name]),
);
