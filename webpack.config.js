const { existsSync, readdirSync, readFileSync, rmSync } = require("node:fs");
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const { BannerPlugin, Compilation, DefinePlugin, sources } = require("webpack");
const { version, dependencies } = require("./package.json");

const here = (...parts) => path.join(__dirname, ...parts);
const read = (...parts) => readFileSync(here(...parts), "utf8");
const SITE_URL = "https://localhost:3000/";

/** A plugin that adds or replaces built files, which the minifier then leaves alone. `make` returns their contents by name. */
function emitting(make) {
  const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("emitting", (compilation) =>
      compilation.hooks.processAssets.tapPromise({ name: "emitting", stage }, async (assets) => {
        for (const [name, content] of Object.entries(await make(compilation))) {
          compilation[name in assets ? "updateAsset" : "emitAsset"](name, new sources.RawSource(content), {
            minimized: true,
          });
        }
      }),
    );
}

/**
 * An argument described as `Text: "a", "b" or "c"` takes one of those words, and Excel suggests them as it is typed.
 * They are only suggestions: the function still reads other spellings, and an older Excel ignores the list.
 */
function withSuggestions(parameter, id, enums) {
  if (!parameter.description.startsWith('Text: "')) return parameter;
  const values = [...parameter.description.matchAll(/"([^"]+)"/g)].map(([, word]) => ({
    name: word.replace(/\W+/g, "_"),
    stringValue: word,
    tooltip: word,
  }));
  const customEnumId = `${id}_${parameter.name}`;
  enums.push({ id: customEnumId, type: "string", values });
  return { ...parameter, type: "string", customEnumId };
}

/**
 * Adds what the generator cannot: each function's help page, its suggested words, and leave for error cells in a range.
 * Its flag for custom data types is dropped, so that cells arrive as plain values.
 */
function completeMetadata({ assets }) {
  const metadata = JSON.parse(assets["functions.json"].source());
  const enums = [];
  const functions = metadata.functions.map((entry) => ({
    ...entry,
    parameters: entry.parameters.map((parameter) => withSuggestions(parameter, entry.id, enums)),
    helpUrl: `${SITE_URL}help.html#${entry.id.toLowerCase()}`,
  }));
  return { "functions.json": JSON.stringify({ allowErrorForDataTypeAny: true, functions, enums }, null, 1) };
}

/** A file of the manual by its name on the site, which has them all in one folder. The function reference is help.html. */
const siteName = (file) =>
  path
    .basename(file)
    .replace(/^functions\.md$/, "help.md")
    .replace(/\.md$/, ".html")
    .toLowerCase();

/** The README and all of docs/: each page as HTML, and each picture as it is. */
async function helpPages() {
  const { Marked } = await import("marked");
  const files = [here("README.md"), ...readdirSync(here("docs")).map((name) => here("docs", name))].filter((file) =>
    /\.(?:md|svg|png)$/.test(file),
  );
  const pageOf = (file) => {
    const relink = (token) => {
      if (!token.href || /^(?:\w+:|#)/.test(token.href)) return;
      const [target, anchor] = token.href.split(/(?=#)/);
      if (files.includes(path.resolve(path.dirname(file), target))) token.href = siteName(target) + (anchor ?? "");
      // The site has no source files, so a link to one is left as its text.
      else token.type = "text";
    };
    const renderer = {
      heading({ depth, text, tokens }) {
        const id = text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    };
    const html = new Marked({ walkTokens: relink, renderer })
      .parse(readFileSync(file, "utf8"))
      .replaceAll("<img ", '<img style="max-width: 100%" ');
    const search = siteName(file) === "help.html" ? '<script src="help.js" defer></script>' : "";
    return read("src/help/page.html").replace("<!-- page -->", () => html + search);
  };
  return Object.fromEntries(
    files.map((file) => [siteName(file), file.endsWith(".md") ? pageOf(file) : readFileSync(file)]),
  );
}

function staticFiles() {
  const icons = readdirSync(here("assets")).map((name) => [`assets/${name}`, readFileSync(here("assets", name))]);
  return {
    ...Object.fromEntries(icons),
    "manifest.xml": read("manifest.xml"),
    "taskpane.html": read("src/excel/taskpane.html"),
    "dialog.html": read("src/excel/dialog.html"),
    "index.html": read("src/workbench/index.html"),
  };
}

/** Each large script again as NAME.gz, for a server to send in its place. */
function compressedScripts({ assets }) {
  const large = Object.keys(assets).filter((name) => name.endsWith(".js") && assets[name].size() > 20_000);
  return Object.fromEntries(large.map((name) => [`${name}.gz`, gzipSync(assets[name].buffer())]));
}

/** The licence of each package that a bundle holds. */
function licences({ fileDependencies }) {
  const folders = [...fileDependencies].flatMap(
    (file) => /^(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/@]+)[\\/].*\.(?:[cm]?js|css)$/.exec(file)?.[1] ?? [],
  );
  const notices = [...new Set(folders)]
    .sort()
    .filter((folder) => existsSync(path.join(folder, "package.json")))
    .map((folder) => {
      const { name, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
      const texts = readdirSync(folder)
        .filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
        .map((file) => readFileSync(path.join(folder, file), "utf8"));
      return [`== ${name} (${license})`, ...texts].join("\n\n");
    });
  return notices.join("\n\n");
}

function bundle(name, entry, { output, plugins = [], ...rest } = {}) {
  return {
    name,
    entry,
    mode: "production",
    context: __dirname,
    target: ["web", "es2022"],
    output: { path: here("dist"), chunkFilename: `${name}.[contenthash:8].js`, uniqueName: name, ...output },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, type: "asset/source" },
      ],
    },
    plugins: [new DefinePlugin({ BEAMSHEET_VERSION: JSON.stringify(version) }), ...plugins],
    // The default minifier breaks React 19, and can lose a declaration when it inlines a function.
    optimization: { minimizer: [new EsbuildPlugin({ target: "es2022" })] },
    performance: false,
    stats: "errors-warnings",
    ...rest,
  };
}

const external =
  (names) =>
  ({ request }, done) =>
    names.some((name) => request === name || request.startsWith(`${name}/`))
      ? done(null, `commonjs ${request}`)
      : done();

module.exports = () => {
  rmSync(here("dist"), { recursive: true, force: true });
  const functionFiles = [...read("src/functions/index.ts").matchAll(/"\.\/(.+)"/g)].map(([, name]) =>
    here("src", "functions", `${name}.ts`),
  );
  return [
    // Built apart, as the plugin makes each file of functions register itself, and the pane's copy must not.
    bundle(
      "functions",
      { functions: "./src/functions/index.ts" },
      {
        plugins: [
          new CustomFunctionsMetadataPlugin({ input: functionFiles, output: "functions.json" }),
          ...[completeMetadata, compressedScripts].map(emitting),
        ],
      },
    ),
    bundle(
      "taskpane",
      {
        taskpane: "./src/excel/main.ts",
        help: "./src/help/search.ts",
        dialog: "./src/excel/dialog.ts",
        "old-browser": "./src/help/old-browser.ts",
      },
      { plugins: [staticFiles, helpPages, compressedScripts].map(emitting) },
    ),
    bundle(
      "workbench",
      { workbench: "./src/workbench/main.ts" },
      {
        plugins: [emitting((compilation) => ({ "licences.txt": licences(compilation) })), emitting(compressedScripts)],
      },
    ),
    bundle(
      "node",
      { cli: "./src/cli/main.ts", sideload: "./src/cli/sideload.ts", index: "./src/index.ts" },
      {
        target: "node20",
        output: { path: here("dist/node"), library: { type: "commonjs-static" } },
        externals: [external([...Object.keys(dependencies), "office-addin-cli"])],
        optimization: { minimize: false },
        plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli.js" })],
      },
    ),
  ];
};
