// Writes the record from a build: node test/record/write.js RELEASE/dist/node/index.js
const { resolve } = require("node:path");
const { resultsOf, writeRecord } = require("./entries");
const { TABLES } = require("./tables");

if (!process.argv[2]) throw new Error("Name the dist/node/index.js of the build to record.");
const library = require(resolve(process.argv[2]));
for (const table of TABLES) writeRecord(table, resultsOf(library, table));
