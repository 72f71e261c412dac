// The suites that need no build and no browser. Only test/support/built.js knows where the build is, and the helpers
// for the browser and the command line import it. So these are the suites whose imports never lead to that file.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const everything = require("./jest.config");

const tests = join(__dirname, "test");
const built = join(tests, "support", "built.js");

function importedHelpers(file) {
  return [...readFileSync(file, "utf8").matchAll(/(?:from |import |import\(|require\()"(\.[^"]*)"/g)]
    .flatMap(([, name]) => [".ts", ".js", "/index.ts", "/index.js"].map((end) => join(dirname(file), name + end)))
    .filter((path) => path.startsWith(tests) && existsSync(path));
}

function needsBuild(suite) {
  const reached = new Set([suite]);
  for (const file of reached) for (const helper of importedHelpers(file)) reached.add(helper);
  return reached.has(built);
}

const suites = readdirSync(tests, { recursive: true }).filter(
  (name) => name.endsWith(".test.ts") && !needsBuild(join(tests, name)),
);

module.exports = {
  ...everything,
  globalSetup: undefined,
  testMatch: suites.map((name) => `**/test/${name.replaceAll("\\", "/")}`),
};
