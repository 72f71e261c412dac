import { writeFileSync } from "node:fs";
import { read } from "@e965/xlsx";
import { expect, test } from "@jest/globals";
import { shows, useBrowser } from "../support/browser";
import { scratchFolder } from "../support/cli";
import { cellShows, goTo, open, saved, type } from "./grid";

const site = useBrowser();
const scratch = scratchFolder();

// The bottom bars of B1 are as long as the span, plus one support, less two covers of 25.
test("BBS spills in the grid, follows its schedule, and is saved and opened again", async () => {
  const page = await site.workbench();
  await type(page, "A14", '=BEAM.BBS(A1:N2,"support_width=300")');
  await cellShows(page, "J16", /^4750$/);
  await type(page, "A12", "=SUM(J15:J16)");
  await cellShows(page, "A12", /^9500$/);
  await type(page, "A20", '=BEAM.BBS(A1:N2,"colour=red")');
  await cellShows(page, "A20", /#VALUE!/);
  await goTo(page, "A20");
  await shows(page, "#pane", "unknown word");
  await goTo(page, "A14");
  await shows(page, "#pane", "4 rows × 16 columns");

  await type(page, "K2", "5");
  const bytes = await saved(page, "Save as xlsx");
  expect(read(bytes).Sheets.Schedule.J16.v).toBe(5250);
  writeFileSync(scratch("saved.xlsx"), bytes);
  await open(page, scratch("saved.xlsx"));
  await cellShows(page, "J16", /^5250$/);
  await type(page, "K2", "4");
  await cellShows(page, "J16", /^4250$/);
  await shows(page, "#kept", "Kept");
  await page.reload();
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
  await cellShows(page, "A12", /^8500$/);
});
