import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";

import { expect, test } from "@jest/globals";
import * as source from "../../src/functions";
import { useBrowser } from "../support/browser";
import { builtMetadata, dist, root } from "../support/built";

const site = useBrowser();
const built = (name) => readFileSync(join(dist, name), "utf8");
const manifest = built("manifest.xml");
const all = (pattern) => [...manifest.matchAll(pattern)].map(([, found]) => found);
const metadata = builtMetadata();

test("the manifest is well formed, and its elements are in the order that the schema fixes", async () => {
  const page = await site.newPage();
  const children = await page.evaluate((xml) => {
    const tree = new DOMParser().parseFromString(xml, "text/xml");
    return ["OfficeApp", "VersionOverrides Host", "parsererror"].map((selector) =>
      [...(tree.querySelector(selector)?.children ?? [])].map(({ tagName }) => tagName).join(" "),
    );
  }, manifest);
  expect(children).toEqual([
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
    "Runtimes AllFormFactors DesktopFormFactor",
    "",
  ]);
});

test("one long-lived runtime serves the functions, the pane and the commands", () => {
  expect(manifest).toContain('<Set Name="SharedRuntime" MinVersion="1.1"/>');
  expect(
    all(/(?:<Runtime|<Page>\s*<SourceLocation|<FunctionFile|ShowTaskpane">\s*<SourceLocation) resid="([^"]+)"/g),
  ).toEqual(Array(4).fill("Pane.Url"));
  expect(manifest).toMatch(/lifetime="long"[^]*id="Functions.Namespace" DefaultValue="BEAM"/);
  expect(manifest).not.toContain("TaskpaneId");
  expect(built("taskpane.html").match(/(?<=src=")[^"]+/g)).toEqual([
    expect.stringMatching(/^https:\/\/appsforoffice.*office\.js$/),
    "functions.js",
    "old-browser.js",
    "taskpane.js",
  ]);
});

test("every resource is defined and built, each icon has its size, and the version is the package's", () => {
  expect(new Set(all(/resid="([^"]+)"/g))).toEqual(new Set(all(/<bt:\w+ id="([^"]{1,32})"/g)));
  const files = all(/"https:\/\/localhost:3000\/([^"]+)"/g);
  expect(files.filter((name) => !existsSync(join(dist, name)))).toEqual([]);
  for (const icon of files.filter((name) => name.endsWith(".png")))
    expect(`assets/icon-${readFileSync(join(dist, icon)).readUInt32BE(16)}.png`).toBe(icon);
  expect(all(/<Version>(.+)\.0</g)).toEqual([JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version]);
});

test("the source, the metadata and the script have the same functions, and the script needs only CustomFunctions", () => {
  const associated = {};
  runInNewContext(built("functions.js"), { CustomFunctions: { associate: (id, body) => (associated[id] = body) } });
  const ids = metadata.functions.map(({ id }) => id).sort();
  expect([Object.keys(associated).sort(), Object.keys(source).sort()]).toEqual([ids, ids]);
  for (const { id, parameters } of metadata.functions) expect(source[id]).toHaveLength(parameters.length);
  expect(associated["AST_MIN"](300, 500, 500)).toBe(255);
});

test("every function has help, every argument a description with its unit or kind, and no name is a cell's address", () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
  for (const { id, description, helpUrl, parameters } of metadata.functions) {
    expect([description.length > 20, /^[A-Z]{1,3}\d+$/.test(id)]).toEqual([true, false]);
    expect(built("help.html")).toContain(`id="${new URL(helpUrl).hash.slice(1)}"`);
    for (const parameter of parameters) expect(parameter.description).toMatch(/mm|kN|%|ratio|Text|range/);
  }
});

test("a word argument suggests its words, and each of them is read", () => {
  const wordsOf = (id, name) => {
    const { customEnumId, type } = metadata.functions
      .find((one) => one.id === id)
      .parameters.find((one) => one.name === name);
    const list = metadata.enums.find((one) => one.id === customEnumId);
    expect([type, list.type]).toEqual(["string", "string"]);
    return list.values.map(({ stringValue }) => stringValue);
  };
  const { id } = metadata.functions.find(({ parameters }) => parameters[0].name === "exposure");
  // Table 16.
  expect(wordsOf(id, "exposure").map((word) => source[id](word, 25))).toEqual([20, 30, 45, 50, 75]);
  expect(wordsOf("IMPOSED_LOAD", "support")).toEqual(["simple", "cantilever"]);
});

test("the policy allows both hosts of Office.js", () => {
  for (const page of ["taskpane.html", "dialog.html"])
    for (const kind of ["script", "connect", "frame"])
      expect(built(page)).toMatch(
        new RegExp(
          `${kind}-src[^;]* https://appsforoffice.microsoft.com https://officeapis.public.onecdn.static.microsoft`,
        ),
      );
});

test("functions.js loads no other script, and holds neither the grid nor the libraries for files and DXF", () => {
  expect(readdirSync(dist).filter((name) => /^functions\..*\.js$/.test(name))).toEqual([]);
  // A word that each of them cannot do without: Univer, SheetJS, Papa Parse, write-excel-file and the DXF writer.
  expect(built("functions.js")).not.toMatch(/univer|sheetjs|quoteChar|spreadsheetml|AcDbEntity/i);
  expect(built("taskpane.js")).not.toMatch(/univer/i);
});
