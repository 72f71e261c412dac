import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import ts from "typescript";
import { stepText } from "../../src/output/working/step-text";
import { root } from "../support/paths";

const literalsOf = (node) => {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  return ts.isStringLiteralLike(node) ? [node.text] : [];
};
const keysOf = (node) => (ts.isObjectLiteralExpression(node) ? node.properties.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : [])) : []);

/** The symbols that a source file records with `formula` or `value`. One whose name is put together at run time is not seen. */
function recordedSymbols(node) {
  const symbols = [];
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.arguments.length > 3) {
    const [, symbol, , values] = node.arguments;
    if (["formula", "value"].includes(node.expression.name.text)) symbols.push(...literalsOf(symbol), ...keysOf(values));
  }
  node.forEachChild((child) => void symbols.push(...recordedSymbols(child)));
  return symbols;
}

const asPrinted = (symbol) => stepText({ group: "", place: "", clause: "Note", text: "", equation: { symbol, formula: "", values: {}, result: 1, unit: "" } }).split(" = ")[0];

test("docs/symbols.md explains each symbol that a trace records, once", () => {
  const files = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const parsed = files.map((name) => ts.createSourceFile(name, readFileSync(join(root, "src", name), "utf8"), ts.ScriptTarget.Latest, true));
  const recorded = [...new Set(parsed.flatMap(recordedSymbols).map(asPrinted))];
  const rows = readFileSync(join(root, "docs/symbols.md"), "utf8").matchAll(/^\| (?!Symbol )(.+?) \|/gm);
  const listed = [...rows].flatMap(([, cell]) => cell.split(", "));
  expect(recorded).toEqual(expect.arrayContaining(["xu,max", "τc", "Es"]));
  expect(recorded.filter((symbol) => !listed.includes(symbol))).toEqual([]);
  expect(listed.filter((symbol, i) => listed.indexOf(symbol) < i)).toEqual([]);
});
