import { writeFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { click, shows, useBrowser } from "../../support/browser";
import { beamsheet, scratchFolder } from "../../support/cli";
import { staadOutput } from "./staad-output";

const site = useBrowser();
const scratch = scratchFolder();

function saved(name, text) {
  writeFileSync(scratch(name), text, "latin1");
  return scratch(name);
}

test("the command line designs an output file with no options, and refuses one without beam results", () => {
  expect(beamsheet("design", saved("floor.ANL", staadOutput()), "--json").json()).toMatchObject([
    { Mark: "41", Status: "PASS", cover: 30, "Mu- left": -180 },
    { Mark: "42", Status: "PASS", "Mu+ mid": 162 },
  ]);
  const { status, stderr } = beamsheet("design", saved("steel.anl", staadOutput({ results: [] })));
  expect([status, stderr]).toEqual([2, expect.stringContaining("steel.anl has no IS 456 beam results")]);
});

test("the workbench opens an output file, and designs its beams", async () => {
  const page = await site.workbench();
  await page.locator("#file").setInputFiles(saved("floor.anl", staadOutput()));
  await Promise.all([page.waitForEvent("load"), click(page, "Replace")]);
  await click(page, /42.*PASS/, "option");
  await shows(page, "#beam-title", "42");
  await shows(page, "body", "leaves 30 mm to links of 8 mm");
});
