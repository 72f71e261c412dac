const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runInThisContext } = require("node:vm");
const { root } = require("./paths");

const dist = join(root, "dist");

/** Stands for `CustomFunctions.Error`. */
class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** The worksheet functions of the production bundle, by name. */
function builtFunctions(folder = dist) {
  const functions = {};
  const CustomFunctions = {
    associate: (id, body) => (functions[id] = body),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!" },
  };
  runInThisContext(`(CustomFunctions) => {${readFileSync(join(folder, "functions.js"), "utf8")}\n}`)(CustomFunctions);
  return functions;
}

function builtMetadata() {
  return JSON.parse(readFileSync(join(dist, "functions.json"), "utf8"));
}

/** The text of functions.json with one function's result declared in another shape. */
function metadataWith(name, dimensionality) {
  const metadata = builtMetadata();
  metadata.functions.find(({ id }) => id === name).result = { dimensionality };
  return JSON.stringify(metadata);
}

/** Runs `beamsheet serve` on a free port. */
function startServer() {
  const child = spawn(process.execPath, [join(dist, "node", "cli.js"), "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  return new Promise((resolve, reject) => {
    child.once("exit", () => reject(new Error("The server stopped. Has the project been built?")));
    child.stdout.once("data", (text) => resolve({ url: /http\S+/.exec(String(text))[0], stop: () => child.kill() }));
  });
}

module.exports = { root, dist, startServer, builtFunctions, builtMetadata, metadataWith, CellError };
