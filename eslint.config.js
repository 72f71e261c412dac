const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** A layer imports only from those before it. */
const LAYERS = [
  "core",
  "notation",
  "input",
  "run",
  "output",
  "files",
  "functions",
  "help",
  "taskpane",
  "excel",
  "workbench",
  "cli",
];
const HOSTS = ["excel", "workbench", "cli"];
const WITHOUT_DOM = ["core", "notation", "input", "run", "output", "files", "functions"];

function layerRules(layer, index) {
  const forbidden = [...new Set([...LAYERS.slice(index + 1), ...HOSTS])].filter((other) => other !== layer);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: `Imports run upward only: ${LAYERS.join(", ")}. No host imports another.`,
    },
    layer !== "cli" && { regex: "^node:", message: "Only the command line runs on Node." },
    layer !== "workbench" && { regex: "^@univerjs/", message: "Only the workbench knows Univer." },
    layer === "core" && { regex: "^[^.]", message: "The solver imports no package." },
  ];
  const foreignGlobals = [
    ...(layer === "excel" ? [] : ["Office", "Excel", "OfficeExtension"]),
    ...(layer === "cli" ? [] : ["process", "Buffer"]),
    ...(WITHOUT_DOM.includes(layer) ? ["window", "document"] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: patterns.filter(Boolean) }],
      "no-restricted-globals": ["error", ...foreignGlobals],
    },
  };
}

module.exports = typescript.config(
  { ignores: ["dist", ".stryker", ".bench"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error" } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  {
    files: ["test/support/excel-*.js"],
    languageOptions: { globals: { ...globals.browser, OfficeExtension: "readonly", OfficeExt: "readonly" } },
  },
  { files: ["test/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    files: ["src/excel/**/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
  LAYERS.map(layerRules),
);
