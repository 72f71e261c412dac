const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { formulaOf, independent, lessons, outcomeOf, textbooks } = require("../cases");
const { builtFunctions, builtMetadata, root } = require("../support/built");
const { clauseRows } = require("./clause-index");
const { headingRows } = require("./headings");
const symbolsPage = require("./symbols-page");
const { ON_SAMPLE } = require("./examples");

const GENERATED = "<!-- Written by `npm run docs`. Edit its sources, not this page. -->";
const figure = (value) => (typeof value === "number" ? String(Number(value.toPrecision(5))) : value);
const table = (headings, rows) => [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

/** The example of a function: a case that the tests run. One with no options and no slip is preferred. */
function exampleOf(id, functions) {
  const onSample = ON_SAMPLE.find(({ call }) => call === id);
  if (onSample) return `\`${onSample.formula}\` ${onSample.says}`;
  const cases = [...lessons, ...textbooks, ...independent].filter(({ call }) => call === id);
  const example = cases.find(({ args, printed }) => !printed && !args.some((arg) => /=/.test(arg))) ?? cases[0];
  const place = example.at ? ` in row ${example.at[0] + 1}, column ${example.at[1] + 1}` : "";
  return `\`${formulaOf(example)}\` gives ${figure(outcomeOf(example, functions))}${place}.`;
}

/** Each file of functions is a job, under the heading that src/functions/index.ts gives it. */
function jobs() {
  const source = (name) => readFileSync(join(root, "src", "functions", `${name}.ts`), "utf8");
  const { functions } = builtMetadata();
  return [...source("index").matchAll(/^(?:\/\/ (.+)\r?\n)?export \* from "\.\/(.+)"/gm)].map(([, title, file]) => {
    if (!title) throw new Error(`src/functions/index.ts needs a comment above ${file}, as its heading in the help.`);
    const place = ({ id }) => source(file).indexOf(`export function ${id}(`);
    return { title, entries: functions.filter((entry) => place(entry) >= 0).sort((a, b) => place(a) - place(b)) };
  });
}

function functionsPage(functions) {
  const section = ({ id, description, parameters }) => {
    const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    const rows = parameters.map((parameter, i) => [`\`${names[i]}\``, parameter.description.replaceAll("*", "\\*")]);
    return [`### ${id}`, description, table(["Argument", "Meaning"], rows), exampleOf(id, functions)].join("\n\n");
  };
  const link = ({ id }) => `[${id}](#${id.toLowerCase()})`;
  return [
    "# Functions",
    GENERATED,
    "Units are mm, mm², N/mm², kN, kNm and kN/m; text may carry its own, as `\"45 cm\"`. An argument in brackets may be left out, and 0 there means the same. Bad input gives `#VALUE!` with a message that names the argument; select the cell to read it in the pane. See also [signs and symbols](symbols.md), [methods and options](methods.md), [the clauses applied](clauses.md), [schedules](schedules.md) and [the pane](pane.md).",
    jobs().map(({ title, entries }) => `- **${title}:** ${entries.map(link).join(" · ")}`).join("\n"),
    ...jobs().flatMap(({ title, entries }) => [`## ${title}`, ...entries.map(section)]),
  ];
}

function verificationPage(functions) {
  const section = (title, cases) => {
    const rows = cases.map((one) => {
      const source = one.where ? `${one.source} [${sources.indexOf(one.where) + 1}]` : one.source;
      const theirs = one.printed ?? (one.calculated ? `(${one.value})` : one.value);
      const remark = [one.printed !== undefined && `Should be ${one.value}.`, one.why].filter(Boolean).join(" ");
      return [source, `\`${formulaOf(one).slice("=BEAM.".length)}\`${one.at ? `, cell ${one.at[1] + 1}` : ""}`, theirs, figure(outcomeOf(one, functions)), one.within ? `${figure(100 * one.within)}%` : "", remark];
    });
    return `## ${title}\n\n${table(["Source", "Call", "Source's value", "Ours", "Within", "Remark"], rows)}`;
  };
  const sources = [...new Set(textbooks.map(({ where }) => where).filter(Boolean))];
  const published = [...lessons, ...textbooks];
  const slips = published.filter(({ printed }) => printed !== undefined).length;
  return [
    "# Verification",
    GENERATED,
    `Each row is a test of the production bundle: ${published.length} cases from published examples and ${independent.length} calculated from the clauses. In ${slips} the source has an error, and the remark says how. A value in brackets is not in the source and was calculated independently. No engineer has reviewed these comparisons; a model made the independent calculations.`,
    "The lessons and the lecture are from four sets of university notes on IS 456. Shah & Kale's values are those that the book's public companion scripts give. Most sources for IS 13920, cracks, torsion and span/depth are office spreadsheets, not textbooks. No published example here covers detailing, deep beams, torsion in working stress, the deflection of a continuous span or cracks in a beam's side face.",
    section("Lecture notes", lessons),
    section("Textbooks and other published answers", textbooks),
    section("Independent calculations", independent),
    `## Where the sources are\n\n${sources.map((where, i) => `${i + 1}. ${where}`).join("\n")}`,
  ];
}

/** The index is generated. The page's last section is written by hand, and is kept as it stands. */
function clausesPage() {
  const { clauses, others } = clauseRows();
  const [byHand] = /^## Not applied$[^]*/m.exec(readFileSync(join(root, "docs", "clauses.md"), "utf8"));
  return [
    "# Clauses",
    '<!-- Written by `npm run docs` down to "Not applied". Edit that section here. -->',
    "This page lists the clauses of IS 456:2000 and IS 13920:2016 that Beamsheet applies. Then come [those of IS 456 that it does not apply](#not-applied); [Ductile beams](seismic.md#not-checked) has those of IS 13920. A clause with no standard before it is of IS 456. [Methods](methods.md#checks) says which inputs each check needs.",
    "## Applied",
    "Each clause leads to the source file that holds it, and to that file's test.",
    table(["Clause", "Subject", "Source", "Test"], clauses),
    "These files hold figures that the trace does not cite by a clause of their own.",
    table(["Source", "Test"], others),
    byHand.trimEnd(),
  ];
}

/** Only the table of headings is generated. */
function schedulesPage() {
  const headings = table(["Heading", "Meaning", "Unit", "Example", "Option", "Other names"], headingRows());
  return [readFileSync(join(root, "docs", "schedules.md"), "utf8").trimEnd().replace(/^\| Heading \| Meaning .*(?:\n\|.*)*/m, () => headings)];
}

/** The generated pages of docs/, by file name. */
module.exports = () => {
  const functions = builtFunctions();
  const pages = { "functions.md": functionsPage(functions), "verification.md": verificationPage(functions), "clauses.md": clausesPage(), "schedules.md": schedulesPage(), "symbols.md": symbolsPage() };
  return Object.fromEntries(Object.entries(pages).map(([name, parts]) => [name, `${parts.join("\n\n")}\n`]));
};
