const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { transpile } = require("typescript");
const { root } = require("../support/paths");

const STANDARDS = "src/core/standards";
const read = (path) => readFileSync(join(root, path), "utf8");
const escaped = (text) => text.replace(/[.()]/g, "\\$&");

/** The TypeScript files under a folder, in an order that is the same on every machine. */
function filesIn(folder) {
  const names = readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith(".ts"));
  return names.map((name) => `${folder}/${name.replaceAll("\\", "/")}`).sort();
}

/** What a standard's `clauses.ts` exports: the subject of each clause. */
function listedClauses(path) {
  const exports = {};
  new Function("exports", transpile(read(path), { module: "commonjs" }))(exports);
  return Object.assign({}, ...Object.values(exports));
}

/** The clause that a file is named for: `40-shear` is 40, `table-5-exposure` is Table 5, `annex-b-5-shear` is B-5. */
function clauseInName(path) {
  const name = basename(path, ".ts");
  const [, annex, part] = /^annex-([a-z])(-\d[\d.]*)?-/.exec(name) ?? [];
  if (annex) return annex.toUpperCase() + (part ?? "");
  return /^(?:table-\d+|\d[\d.]*)(?=-)/.exec(name)?.[0].replace("table-", "Table ");
}

/** The file named for the clause, or for the nearest clause that holds it. */
function namedFor(clause, files) {
  const holders = files.filter((path) => clauseInName(path) && new RegExp(`^${escaped(clauseInName(path))}(?:$|[-.(])`).test(clause));
  return holders.sort((a, b) => clauseInName(b).length - clauseInName(a).length).slice(0, 1);
}

/** The files that hold the clause as a string, as a trace or a finding cites it. */
const citing = (clause, files) => files.filter((path) => read(path).includes(`"${clause}"`));

/** The files that name the clause anywhere, and not only as a part of a longer number. */
function naming(clause, files) {
  const pattern = new RegExp(`(?<![\\w.-])${escaped(clause)}(?!\\.?\\w)`);
  return files.filter((path) => pattern.test(read(path)));
}

const firstFound = (...lists) => lists.find((list) => list.length > 0) ?? [];
const ownTests = (files) => files.map((path) => `test/standards/${basename(path, ".ts")}.test.ts`).filter((path) => existsSync(join(root, path)));
const links = (paths) => paths.map((path) => `[${basename(path)}](../${path})`).join(", ") || "–";

/** A row for each clause that a standard lists, then one for each file of the standards that no such row leads to. */
function clauseRows() {
  const all = filesIn(STANDARDS);
  const provisions = all.filter((path) => basename(path) !== "clauses.ts");
  const solver = filesIn("src/core").filter((path) => !all.includes(path));
  const tests = filesIn("test").filter((path) => !path.startsWith("test/docs/") && path.endsWith(".test.ts"));
  const lists = all.filter((path) => basename(path) === "clauses.ts" && path !== `${STANDARDS}/clauses.ts`);
  const listed = lists.flatMap((list) => {
    const own = provisions.filter((path) => path.startsWith(list.replace("clauses.ts", "")));
    return Object.entries(listedClauses(list)).map(([clause, subject]) => {
      const files = firstFound(namedFor(clause, own), citing(clause, own), naming(clause, own), citing(clause, solver));
      return { clause, subject, files, tests: files.some((path) => own.includes(path)) ? ownTests(files) : naming(clause, tests) };
    });
  });
  const others = provisions.filter((path) => !listed.some(({ files }) => files.includes(path)));
  return {
    clauses: listed.map(({ clause, subject, files, tests }) => [clause, subject, links(files), links(tests)]),
    others: others.map((path) => [`[${path.slice(STANDARDS.length + 1)}](../${path})`, links(ownTests([path]))]),
  };
}

module.exports = { clauseRows };
