import { expect, test } from "@jest/globals";
import { shows, useBrowser } from "../support/browser";
import { metadataWith } from "../support/built";
import { cellShows, saved } from "./grid";

const site = useBrowser();
const put = (page, address, cell) =>
  page.evaluate(
    `workbook.resolve("schedule", "${address}").then((at) => workbook.write("schedule", [{ ...at, cells: [[${JSON.stringify(cell)}]] }]))`,
  );
/** The sample's B1 passes under the Mu in M2, and no bars in its section carry 900 kNm. */
const setMoment = (page, Mu) => put(page, "M2", Mu);

test("as in Excel, a result that has not its declared shape is #VALUE!", async () => {
  const table = await site.workbench({ files: { "functions.json": metadataWith("CHECK", "scalar") } });
  await cellShows(table, "P1", /^#VALUE!$/);
  const single = await site.workbench({ files: { "functions.json": metadataWith("AREA", "matrix") } });
  await put(single, "A12", { formula: '=BEAM.AREA("4-T20")' });
  await cellShows(single, "A12", /^#VALUE!$/);
});

test("formulas that give way follow their inputs when nested or chained, and after a reload", async () => {
  const page = await site.workbench();
  const formulas = {
    A12: '=INDEX(BEAM.CHECK(A1:N2, "", "Status"), 2, 1)',
    A13: '=IF(M2 > 0, INDEX(BEAM.CHECK(A1:N2, "", "Status"), 2, 1), "none")',
    A14: '=IF(INDEX(BEAM.CHECK(A1:N2), 2, 2) = "PASS", "PASS", "FAIL")',
    A15: '=INDEX(BEAM.CHECK(BEAM.DESIGN(A1:N2), "", "Status"), 2, 1)',
    A16: "=LET(result, BEAM.CHECK(A1:N2), INDEX(result, 2, 2))",
    A17: "=Q2",
    // Each reads the spill of the one before.
    A20: '=BEAM.DESIGN(A1:N2, "", "Mark, b, D, cover, Bottom, Top, fck, fy, Mu")',
    A23: '=BEAM.CHECK(A20:I21, "", "Status, Demand")',
    A26: "=A23:B24",
    A29: "=B27",
  };
  for (const [address, formula] of Object.entries(formulas)) await put(page, address, { formula });
  async function expectFollowed(Mu, status) {
    await cellShows(page, "A29", new RegExp(`^${Mu}$`));
    for (const address of ["A12", "A13", "A14", "A16", "A17"]) await cellShows(page, address, status);
    for (const address of ["A15", "A24", "A27"]) await cellShows(page, address, /^PASS$/);
  }
  await expectFollowed(80, /^PASS$/);
  await setMoment(page, 120);
  await expectFollowed(120, /^FAIL$/);
  await shows(page, "#kept", "Kept in this browser");
  await page.reload();
  await page.getByRole("listbox", { name: "Beams" }).waitFor();
  await expectFollowed(120, /^FAIL$/);
  await setMoment(page, 70);
  await expectFollowed(70, /^PASS$/);
  // The first spill goes, and comes back.
  await put(page, "A20", { formula: '=BEAM.DESIGN(A1:N2, "colour=red")' });
  await cellShows(page, "A23", /^#VALUE!$/);
  await cellShows(page, "A27", /^(?!PASS)/);
  await put(page, "A20", { formula: formulas.A20 });
  await expectFollowed(70, /^PASS$/);
  await setMoment(page, 900);
  await cellShows(page, "A15", /^(?:FAIL|ERROR)$/);
});

test("an edit during a calculation is not lost, and a file that is saved then waits for it", async () => {
  // The test holds each call of CHECK until it lets it go.
  const held = `const associate = CustomFunctions.associate;
    CustomFunctions.associate = (id, body) => associate(id, id !== "CHECK" ? body : (...args) =>
      window.holds ? new Promise((go) => (window.release = go)).then(() => body(...args)) : body(...args));`;
  const built = await (await fetch(`${site.url()}functions.js`)).text();
  const page = await site.workbench({ files: { "functions.js": held + built } });
  await cellShows(page, "Q2", /^PASS$/);
  await page.evaluate("window.holds = true");
  await setMoment(page, 70);
  await page.waitForFunction(() => "release" in window);
  await setMoment(page, 120);
  await put(page, "M3", 100);
  await page.evaluate(`{
    const calculated = workbook.calculated.bind(workbook);
    workbook.calculated = () => ((window.saving = true), calculated());
    0;
  }`);
  const file = saved(page, "Save sheet as CSV");
  await page.waitForFunction(() => "saving" in window);
  await page.evaluate("release(), delete window.release");
  await page.waitForFunction(() => "release" in window);
  await page.evaluate("window.holds = false, release()");
  expect(String(await file)).toMatch(/,B1,FAIL,[^]*,B2,PASS,/);
  await cellShows(page, "Z2", /^120$/);
  await cellShows(page, "Q2", /^FAIL$/);
  await cellShows(page, "Q3", /^PASS$/);
});
