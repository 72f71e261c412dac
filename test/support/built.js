const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runInThisContext } = require("node:vm");

const root = join(__dirname, "..", "..");
const dist = join(root, "dist");

/** Stands for `CustomFunctions.Error`. */
class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** The worksheet functions of the production bundle, by name. */
function builtFunctions() {
  const functions = {};
  const CustomFunctions = {
    associate: (id, body) => (functions[id] = body),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!" },
  };
  runInThisContext(
    `(CustomFunctions) => {${readFileSync(join(dist, "functions.js"), "utf8")}\n}`,
    "functions.js",
  )(CustomFunctions);
  return functions;
}

function builtMetadata() {
  return JSON.parse(readFileSync(join(dist, "functions.json"), "utf8"));
}

module.exports = { root, dist, builtFunctions, builtMetadata, CellError };
