const { join } = require("node:path");

const root = join(__dirname, "..", "..");

const fixture = (name) => join(root, "test", "fixtures", name);

module.exports = { root, fixture };
