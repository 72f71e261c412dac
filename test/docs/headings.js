const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
const { root } = require("../support/paths");

const UNITS = { length: "mm", area: "mm²", force: "kN", moment: "kNm", "line load": "kN/m", stress: "N/mm²" };
const MOST_NAMES = 5;
const code = (text) => (text ? `\`${text}\`` : "");

/** The entries of the table of fields, each with its comment. They are read from the source, as no bundle holds comments. */
function entries() {
  const source = ts.createSourceFile("fields.ts", readFileSync(join(root, "src/input/fields.ts"), "utf8"), ts.ScriptTarget.Latest, true);
  const declarations = source.statements.flatMap((statement) => statement.declarationList?.declarations ?? []);
  return declarations
    .find(({ name }) => name.text === "TABLE")
    .initializer.expression.properties.map(({ name, initializer, jsDoc }) => ({
      field: name.text,
      meaning: jsDoc[0].comment,
      ...Object.fromEntries(initializer.properties.map((one) => [one.name.text, one.initializer.text ?? true])),
    }));
}

/** The rows of the manual's table of headings. */
exports.headingRows = () =>
  entries().map(({ field, heading = field, meaning, names = "", unit, zoned, columnOnly, example }) => {
    const others = names.split(", ").filter((name) => name && !/^d(?:epth )?\d$/.test(name));
    const inUnit = UNITS[unit] && /^[\d.x]+$/.test(example) && !/\bmetres\b/.test(meaning) ? UNITS[unit] : "";
    return [
      code(heading) + (zoned ? " †" : ""),
      meaning,
      inUnit,
      code(example),
      columnOnly ? "" : code(`${field}=`),
      others.slice(0, MOST_NAMES).join(", ") + (others.length > MOST_NAMES ? ", …" : ""),
    ];
  });
