const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { root } = require("../support/paths");
const generatedPages = require("./pages");

for (const [name, text] of Object.entries(generatedPages())) writeFileSync(join(root, "docs", name), text);
