module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "<rootDir>/test/tsconfig.json", diagnostics: false }] },
  globalSetup: "<rootDir>/test/support/find-browser.js",
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  // A browser or a child process on a slow machine; no test measures time.
  testTimeout: 120_000,
};
