const { createHash } = require("node:crypto");
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const FIELDS = {
  check: ["Status", "Utilisation", "Governs", "Message", "Capacity", "Demand"],
  design: ["Status", "Utilisation", "Governs", "Message", "Bottom", "Top", "Stirrups", "Side"],
};

const hashOf = (text) => text && createHash("sha256").update(text).digest("hex").slice(0, 5);

/** Numbers keep five figures, a message its hash, and three zones share a field. */
function fieldOf(result, name) {
  const value = result[name] ?? ["left", "mid", "right"].map((zone) => result[`${name} ${zone}`]).join("|");
  if (name === "Message") return hashOf(value);
  // Nudged, so that the last bit of a figure such as 12.3455 cannot decide how it rounds.
  return typeof value === "number" ? String(Number((value * (1 + 1e-10)).toPrecision(5))) : value;
}

function resultsOf(library, { job, grid, options }) {
  return (job === "check" ? library.checkSchedule : library.designSchedule)(grid, options);
}

const entryOf = (result, { job }) => Object.fromEntries(FIELDS[job].map((name) => [name, fieldOf(result, name)]));
const fileOf = ({ name }) => join(__dirname, "released", `${name}.tsv`);

function writeRecord(table, results) {
  const rows = [FIELDS[table.job], ...results.map((result) => Object.values(entryOf(result, table)))];
  writeFileSync(fileOf(table), rows.map((row) => `${row.join("\t").trimEnd()}\n`).join(""));
}

function readRecord(table) {
  const lines = readFileSync(fileOf(table), "utf8").trimEnd().split(/\r?\n/);
  const [names, ...rows] = lines.map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i] ?? ""])));
}

module.exports = { resultsOf, entryOf, writeRecord, readRecord };
