// A loader that lets the pane reach the solver through one module. Webpack joins modules into one scope only where no
// other chunk imports them, and that makes functions.js 7% smaller and a design a fifth faster. It works on the compiled imports.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const DOOR = path.join(__dirname, "src", "functions", "for-pane.ts");
const NAMED_IMPORT = /^import \{([^}]*)\} from "(\.[^"]*)";/gm;
const EXPORT_ALL = /^export \* from "(\.[^"]*)";/gm;

function resolve(from, request) {
  const base = path.resolve(path.dirname(from), request);
  return [".ts", ".tsx"].map((ending) => base + ending).find(existsSync);
}

/** The files that the worksheet functions import, each with the values that it exports. */
function solverModules(functionFiles) {
  const found = new Map();
  const visit = (file) => {
    if (!file || found.has(file)) return;
    const { outputText } = ts.transpileModule(readFileSync(file, "utf8"), {
      compilerOptions: { target: "es2022", module: "esnext" },
    });
    const names = [...outputText.matchAll(/^export (?:async )?(?:function\*?|const|class) (\w+)/gm)].map(
      ([, name]) => name,
    );
    found.set(file, { prefix: `m${found.size}_`, names });
    for (const [, request] of outputText.matchAll(/^import .* from "(\.[^"]*)";/gm)) visit(resolve(file, request));
  };
  functionFiles.forEach(visit);
  return found;
}

function loader(source) {
  const { modules } = this.getOptions();
  if (this.resourcePath === DOOR)
    return [...modules]
      .map(
        ([file, { prefix, names }]) =>
          `export { ${names.map((name) => `${name} as ${prefix}${name}`)} } from ${JSON.stringify(file)};`,
      )
      .join("\n");
  if (modules.has(this.resourcePath)) return source;
  const exportAll = (statement, request) => {
    const shared = modules.get(resolve(this.resourcePath, request));
    return shared
      ? `export { ${shared.names.map((name) => `${shared.prefix}${name} as ${name}`)} } from ${JSON.stringify(DOOR)};`
      : statement;
  };
  return source.replace(EXPORT_ALL, exportAll).replace(NAMED_IMPORT, (statement, list, request) => {
    const shared = modules.get(resolve(this.resourcePath, request));
    if (!shared) return statement;
    const names = list
      .split(",")
      .map((entry) => entry.trim().split(" as "))
      .filter(([name]) => name);
    return `import { ${names.map(([name, local = name]) => `${shared.prefix}${name} as ${local}`)} } from ${JSON.stringify(DOOR)};`;
  });
}

module.exports = Object.assign(loader, { DOOR, solverModules });
