// A loader that lets the pane use the solver in functions.js. That script ends by putting the values that the pane imports
// in one global list, and the pane's imports become places in the list. So functions.js is a single scope, which makes a
// design a fifth faster, and it holds no module loader and no export names. The loader works on the compiled imports.
// The extras are a script of their own, which is loaded on first use. It takes the solver from the same list.
const { createHash } = require("node:crypto");
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { compacted, inGzipOrder } = require("./webpack.compact");

const inSource = (name) => path.join(__dirname, "src", `${name}.ts`);

const DOOR = inSource("functions/for-pane");
const LOADER = inSource("functions/extras");
/** The files of the extras that the solver calls. With them goes all that only they import. */
const EXTRAS = [
  "core/analysis/analysed-line",
  "core/checks/line-analysis",
  "core/design/end-supports",
  "input/schedule/line-forces",
  "output/results/line-designs",
  "output/results/typed-beams",
  "output/results/groups",
  "output/results/drawing-schedule",
  "functions/continuous-rows",
  "functions/bending-schedule",
].map(inSource);
/** What the pane imports in place of a file of the solver. */
const SOLVER = "beamsheet-solver";
const ANY_IMPORT = /(?:^(?:import|export) (?:.* from )?|\bimport\()"(\.[^"]*)"/gm;
const SHARED_IMPORT = /^(?:import \{([^}]*)\}|export \*) from "(\.[^"]*)";/gm;
/** The metadata plugin adds one for each function. The entry registers them all in one loop instead. */
const ASSOCIATION = /^CustomFunctions\.associate\(.*/gm;
const FUNCTION = /^export (?:async )?function\*? (\w+)/gm;
const EXPORT = /^export (?:async )?(?:function\*?|const|class) (\w+)/gm;

const digest = (texts) => createHash("sha256").update(texts.join()).digest("hex").slice(0, 8);
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);

function resolve(from, request) {
  const base = path.resolve(path.dirname(from), request);
  return [".ts", ".tsx", `${path.sep}index.ts`].map((ending) => base + ending).find(existsSync);
}

/** The compiled text of the given files and of all that they import, but for the files that `known` holds. */
function reachedFrom(files, known) {
  const found = new Map();
  const visit = (file) => {
    if (!file || found.has(file) || known.has(file)) return;
    const { outputText } = ts.transpileModule(readFileSync(file, "utf8"), {
      fileName: file,
      compilerOptions: { target: "es2022", module: "esnext", jsx: "preserve", removeComments: true },
    });
    found.set(file, outputText);
    for (const request of captures(outputText, ANY_IMPORT)) visit(resolve(file, request));
  };
  files.forEach(visit);
  return found;
}

/** Rewrites each import of the `shared` files. `placeOf` gives the place of a file's export in the list. */
function redirected(file, source, shared, placeOf) {
  const result = source.replace(SHARED_IMPORT, (statement, list, request) => {
    const target = resolve(file, request);
    if (!shared.has(target)) return statement;
    const names = list === undefined ? captures(shared.get(target), EXPORT) : (list.match(/\w+(?: as \w+)?/g) ?? []);
    const places = names
      .map((entry) => entry.split(" as "))
      .map(([name, local = name]) => `"${placeOf(target, name)}" as ${local}`);
    return `${list === undefined ? "export" : "import"} { ${places} } from "${SOLVER}";`;
  });
  // Any other kind of import would give the pane a second copy, with its own classes and its own state.
  const copied = captures(result, ANY_IMPORT).find((request) => shared.has(resolve(file, request)));
  if (copied) throw new Error(`${file} must take what it needs of "${copied}" by a static import of names.`);
  return result;
}

const keyOf = (file, name) => `${path.relative(__dirname, file).replaceAll(path.sep, "/")}#${name}`;

/** The rule, the external and the entries that share the solver of `functionFiles` with the page that starts at `paneFile`. */
function sharing(functionFiles, paneFile) {
  const solver = reachedFrom(functionFiles, new Set(EXTRAS));
  const extras = reachedFrom(EXTRAS, solver);
  const stubbed = new Map(EXTRAS.map((file) => [file, extras.get(file)]));
  const stubs = EXTRAS.flatMap((file) => captures(extras.get(file), FUNCTION).map((name) => keyOf(file, name)));
  // The pane calls the extras through the same stubs as the solver does.
  const sharedWith = (file) => (extras.has(file) ? solver : new Map([...solver, ...stubbed]));
  const used = new Set();
  for (const [file, source] of [...extras, ...reachedFrom([paneFile], solver)])
    redirected(file, source, sharedWith(file), (target, name) => used.add(keyOf(target, name)));
  const imports = [...used].sort();
  // The name follows the list, so that a cached script of another build fails, and never calls the wrong function.
  const list = `beamsheet_${digest(imports)}`;
  // Excel keeps functions.js running while the site is updated, so this name follows the code of both scripts.
  const extrasName = `extras.${digest([list, ...solver.values(), ...extras.values()])}.js`;
  return {
    entries: { functions: DOOR, extras: { import: `${DOOR}?extras`, filename: extrasName } },
    rule: {
      test: /\.tsx?$/,
      enforce: "post",
      // Or webpack would drop the imports that set the order of the files.
      sideEffects: true,
      loader: __filename,
      options: { functionFiles, solver, sharedWith, stubs, imports, list, extrasName },
    },
    externals: { [SOLVER]: `global ${list}` },
  };
}

/** In the solver, an import of the extras is one of their stubs. Any `import()` would add webpack's whole module loader. */
function withStubs(file, source) {
  return source.replace(ANY_IMPORT, (statement, request) => {
    if (statement.startsWith("import(")) throw new Error(`${file} cannot use import(): name the file in EXTRAS.`);
    return EXTRAS.includes(resolve(file, request)) ? statement.replace(/"$/, '?stubs"') : statement;
  });
}

function stubsOf(file, source, { stubs }) {
  const line = (name) => `export const ${name} = /*#__PURE__*/ stub(${stubs.indexOf(keyOf(file, name))});`;
  return [`import { stub } from ${JSON.stringify(LOADER)};`, ...captures(source, FUNCTION).map(line)].join("\n");
}

/** The lines that put the exports named by `keys` in a list. `queryOf` ends the name of each file. */
function listing(list, keys, queryOf = () => "") {
  return [
    ...keys.map((key, i) => {
      const [file, name] = key.split("#");
      const whole = path.join(__dirname, file);
      return `import { ${name} as value${i} } from ${JSON.stringify(whole + queryOf(whole))};`;
    }),
    `globalThis.${list} = [${keys.map((_, i) => `value${i}`)}];`,
  ];
}

/** The entry of functions.js. It runs the solver's files, registers the worksheet functions and fills the list. */
function door({ functionFiles, solver, imports, list, extrasName }) {
  const namesIn = (file) => captures(solver.get(file), EXPORT);
  return [
    ...inGzipOrder([...solver.keys()]).map((file) => `import ${JSON.stringify(file)};`),
    ...functionFiles.map((file) => `import { ${namesIn(file)} } from ${JSON.stringify(file)};`),
    `import { splitOff } from ${JSON.stringify(LOADER)};`,
    `splitOff("${extrasName}", () => globalThis.${list}.extras);`,
    // Without Office.js the script must still reach its end, so that the pane can start and say what is wrong.
    `if (typeof CustomFunctions !== "undefined")`,
    `  for (const [id, body] of Object.entries({ ${functionFiles.flatMap(namesIn)} })) CustomFunctions.associate(id, body);`,
    ...listing(list, imports, (file) => (EXTRAS.includes(file) ? "?stubs" : "")),
  ].join("\n");
}

function loader(source) {
  const [file, options] = [this.resourcePath, this.getOptions()];
  const { solver, sharedWith, stubs, imports, list } = options;
  if (this.resourceQuery === "?extras") return listing(`${list}.extras`, stubs).join("\n");
  if (this.resourceQuery === "?stubs") return stubsOf(file, source, options);
  if (file === DOOR) return door(options);
  if (solver.has(file)) return compacted(withStubs(file, source).replace(ASSOCIATION, ""));
  return redirected(file, source, sharedWith(file), (target, name) => {
    const place = imports.indexOf(keyOf(target, name));
    if (place < 0) throw new Error(`${file} imports ${name}, but only the pane can use the solver.`);
    return place;
  });
}

module.exports = Object.assign(loader, { sharing });
