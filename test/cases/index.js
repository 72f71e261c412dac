const lessons = require("./lessons.json");
const textbooks = require("./textbooks.json");
const independent = require("./independent.json");

/**
 * A case calls a function with `args` (null is an omitted one) and expects `value`, to the share `within`. `at` picks
 * one cell of a spill. `printed` is the source's figure where it slipped; `calculated` marks one that it does not give.
 */
const flatten = (sources) => sources.flatMap(({ cases, ...source }) => cases.map((one) => ({ ...source, ...one })));

function formulaOf({ call, args }) {
  const written = args.map((arg) => (arg === null ? "" : JSON.stringify(arg)));
  return `=BEAM.${call}(${written.join(", ")})`;
}

function outcomeOf({ call, args, at }, functions) {
  const result = functions[call](...args);
  return at ? result[at[0]][at[1]] : result;
}

module.exports = {
  lessons: flatten(lessons),
  textbooks: flatten(textbooks),
  independent: flatten(independent),
  formulaOf,
  outcomeOf,
};
