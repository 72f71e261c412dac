import { finished } from "../../src/core/work";
import type { Run } from "../../src/run/run";
import { openGrid } from "../../src/run/open";

export const runOf = (grid, options = "", job = null, defaults?) =>
  finished(openGrid(grid, { options, job, defaults }));

/** As BBS opens it. */
export const barsRunOf = (grid, options = "") => runOf(grid, options, null, "bars");

export const detailedLines = (run: Run) => finished(run.bars());
