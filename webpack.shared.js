// A loader that lets the pane use the solver in functions.js. That script ends by putting the values that the pane imports
// in one global list, and the pane's imports become places in the list. So functions.js is a single scope, which makes a
// design a fifth faster, and it holds no module loader and no export names. The loader works on the compiled imports.
// The code of BBS is a script of its own, which functions.js loads on first use. It takes the solver from the same list.
const { createHash } = require("node:crypto");
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { compacted, inGzipOrder } = require("./webpack.compact");

const DOOR = path.join(__dirname, "src", "functions", "for-pane.ts");
/** The one file that the functions load on demand, and what loads it. */
const LATER = path.join(__dirname, "src", "functions", "bending-schedule.ts");
const LOAD_SCRIPT = path.join(__dirname, "src", "functions", "load-script.ts");
/** What the pane imports in place of a file of the solver. */
const SOLVER = "beamsheet-solver";
const ANY_IMPORT = /(?:^(?:import|export) (?:.* from )?|\bimport\()"(\.[^"]*)"/gm;
const LATE_IMPORT = /\bimport\("(\.[^"]*)"\)/g;
const SHARED_IMPORT = /^(?:import \{([^}]*)\}|export \*) from "(\.[^"]*)";/gm;
/** The metadata plugin adds one for each function. The entry registers them all in one loop instead. */
const ASSOCIATION = /^CustomFunctions\.associate\(.*/gm;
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

/** Rewrites each import of the solver. `placeOf` gives the place of a file's export in the list. */
function redirected(file, source, solver, placeOf) {
  const result = source.replace(SHARED_IMPORT, (statement, list, request) => {
    const target = resolve(file, request);
    if (!solver.has(target)) return statement;
    const names = list === undefined ? captures(solver.get(target), EXPORT) : (list.match(/\w+(?: as \w+)?/g) ?? []);
    const places = names
      .map((entry) => entry.split(" as "))
      .map(([name, local = name]) => `"${placeOf(target, name)}" as ${local}`);
    return `${list === undefined ? "export" : "import"} { ${places} } from "${SOLVER}";`;
  });
  // Any other kind of import would give the pane a second copy, with its own classes and its own state.
  const copied = captures(result, ANY_IMPORT).find((request) => solver.has(resolve(file, request)));
  if (copied) throw new Error(`${file} must take what it needs of "${copied}" by a static import of names.`);
  return result;
}

const keyOf = (file, name) => `${path.relative(__dirname, file).replaceAll(path.sep, "/")}#${name}`;

/** The rule, the external and the entries that share the solver of `functionFiles` with the page that starts at `paneFile`. */
function sharing(functionFiles, paneFile) {
  const solver = reachedFrom([...functionFiles, LOAD_SCRIPT], new Set([LATER]));
  const used = new Set();
  for (const [file, source] of reachedFrom([paneFile, LATER], solver))
    redirected(file, source, solver, (target, name) => used.add(keyOf(target, name)));
  const imports = [...used].sort();
  // The name follows the list, so that a cached script of another build fails, and never calls the wrong function.
  const list = `beamsheet_${digest(imports)}`;
  // Excel keeps functions.js running while the site is updated, so this name follows the code of both scripts.
  const laterName = `bbs.${digest([list, ...solver.values(), ...reachedFrom([LATER], solver).values()])}.js`;
  return {
    entries: {
      functions: DOOR,
      bbs: { import: LATER, filename: laterName, library: { type: "global", name: [list, "later"] } },
    },
    rule: {
      test: /\.tsx?$/,
      enforce: "post",
      // Or webpack would drop the imports that set the order of the files.
      sideEffects: true,
      loader: __filename,
      options: { functionFiles, solver, imports, list, laterName },
    },
    externals: { [SOLVER]: `global ${list}` },
  };
}

/** Rewrites the `import()` of a file of the solver, for which webpack would add its whole module loader. */
function loadingLater(file, source, list, laterName) {
  const result = source.replace(LATE_IMPORT, (_, request) => {
    if (resolve(file, request) !== LATER) throw new Error(`${file} can load only ${LATER} on demand.`);
    return `loadScript("${laterName}", () => globalThis.${list}.later)`;
  });
  return result === source ? source : `import { loadScript } from ${JSON.stringify(LOAD_SCRIPT)};\n${result}`;
}

/** The entry of functions.js. It runs the solver's files, registers the worksheet functions and fills the list. */
function door({ functionFiles, solver, imports, list }) {
  const namesIn = (file) => captures(solver.get(file), EXPORT);
  return [
    ...inGzipOrder([...solver.keys()]).map((file) => `import ${JSON.stringify(file)};`),
    ...functionFiles.map((file) => `import { ${namesIn(file)} } from ${JSON.stringify(file)};`),
    ...imports.map((key, i) => {
      const [file, name] = key.split("#");
      return `import { ${name} as value${i} } from ${JSON.stringify(path.join(__dirname, file))};`;
    }),
    // Without Office.js the script must still reach its end, so that the pane can start and say what is wrong.
    `if (typeof CustomFunctions !== "undefined")`,
    `  for (const [id, body] of Object.entries({ ${functionFiles.flatMap(namesIn)} })) CustomFunctions.associate(id, body);`,
    `globalThis.${list} = [${imports.map((_, i) => `value${i}`)}];`,
  ].join("\n");
}

function loader(source) {
  const { solver, imports, list, laterName } = this.getOptions();
  if (this.resourcePath === DOOR) return door(this.getOptions());
  if (solver.has(this.resourcePath))
    return compacted(loadingLater(this.resourcePath, source, list, laterName).replace(ASSOCIATION, ""));
  return redirected(this.resourcePath, source, solver, (target, name) => {
    const place = imports.indexOf(keyOf(target, name));
    if (place < 0) throw new Error(`${this.resourcePath} imports ${name}, but only the pane can use the solver.`);
    return place;
  });
}

module.exports = Object.assign(loader, { sharing });
