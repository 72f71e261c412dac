// Makes functions.js smaller in gzip, in ways that cannot change a result. No property is ever renamed.
const path = require("node:path");
const ts = require("typescript");

/** Gzip looks back only 32 kB, so files that use the same words must stand together. */
const FOLDERS = ["standards", "section", "analysis", "checks", "design", "notation", "input", "output"];

/** The order in which to import files. Each still runs after all that it imports. */
function inGzipOrder(files) {
  const foldersOf = (file) => path.relative(__dirname, file).split(path.sep);
  return FOLDERS.flatMap((folder) => files.filter((file) => foldersOf(file).includes(folder)).sort());
}

function* descendants(node) {
  for (const child of node.getChildren()) yield* [child, ...descendants(child)];
}

/** An arrow has no `this`, `arguments` or `yield`, and it does not exist above its own line. */
function canBeArrow(declaration, source) {
  const usedAbove = source
    .slice(0, declaration.pos)
    .match(/[\w$]+/g)
    ?.includes(declaration.name.text);
  return !usedAbove && !declaration.asteriskToken && !/\b(?:this|arguments)\b/.test(declaration.getText());
}

function asArrow({ modifiers = [], name, parameters, body }) {
  const word = (text) => (modifiers.some((modifier) => modifier.getText() === text) ? `${text} ` : "");
  const list = parameters.map((parameter) => parameter.getText());
  return `\n${word("export")}const ${name.text} = ${word("async")}(${list}) => ${body.getText()};`;
}

const parse = (source) => ts.createSourceFile("module.js", source, ts.ScriptTarget.Latest, true);

function withArrows(source) {
  return parse(source)
    .statements.map((one) =>
      ts.isFunctionDeclaration(one) && canBeArrow(one, source) ? asArrow(one) : one.getFullText(),
    )
    .join("");
}

function withLet(source) {
  const keywords = [...descendants(parse(source))].filter(({ kind }) => kind === ts.SyntaxKind.ConstKeyword);
  return keywords.reduceRight((text, { end }) => `${text.slice(0, end - "const".length)}let${text.slice(end)}`, source);
}

/** The compiled text of one file, with arrows for its functions and `let` for `const`. */
const compacted = (source) => withLet(withArrows(source));

module.exports = { compacted, inGzipOrder };
