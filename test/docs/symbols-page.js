const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
const { root } = require("../support/paths");

/** The tables come from the glossary, which no bundle exports. What stands above them is written by hand. */
module.exports = function symbolsPage() {
  const source = readFileSync(join(root, "src/output/working/glossary.ts"), "utf8");
  const glossary = {};
  new Function("exports", ts.transpile(source, { module: ts.ModuleKind.CommonJS }))(glossary);
  const [byHand] = readFileSync(join(root, "docs/symbols.md"), "utf8").split(/\n+### /);
  const row = ([symbol, meaning, unit]) => `| ${symbol} | ${meaning[0].toUpperCase()}${meaning.slice(1)} | ${unit} |`;
  return [byHand, ...Object.entries(glossary.GLOSSARY).map(([title, entries]) => [`### ${title}\n`, "| Symbol | Meaning | Unit |", "|---|---|---|", ...entries.map(row)].join("\n"))];
};
