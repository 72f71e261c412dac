import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "@jest/globals";
import { preProcessFile } from "typescript";
import { root } from "../support/paths";

/** The files of src that each one imports, types and lazy imports included. Names have no extension. */
function importGraph() {
  const files = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).filter((name) => /\.tsx?$/.test(name));
  return new Map(
    files.map((file) => {
      const name = file.replaceAll("\\", "/").replace(/(\/index)?\.tsx?$/, "");
      const folder = posix.dirname(file.replaceAll("\\", "/"));
      const imported = preProcessFile(readFileSync(join(root, "src", file), "utf8")).importedFiles.map(({ fileName }) => fileName);
      return [name, imported.filter((path) => path.startsWith(".")).map((path) => posix.join(folder, path).replace(/\/index$/, ""))];
    }),
  );
}

function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (name, path) => {
    if (path.includes(name)) circles.push([...path.slice(path.indexOf(name)), name].join(" → "));
    else if (!done.has(name)) {
      for (const next of new Set(graph.get(name))) visit(next, [...path, name]);
      done.add(name);
    }
  };
  for (const name of graph.keys()) visit(name, []);
  return circles;
}

test("a circle is found, and two ways to one file are no circle", () => {
  expect(circlesIn(new Map(Object.entries({ a: ["b", "c"], b: ["d"], c: ["d"], d: [] })))).toEqual([]);
  expect(circlesIn(new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] })))).toEqual(["b → c → b"]);
});

test("no files of src import one another in a circle", () => {
  const graph = importGraph();
  expect(graph.get("taskpane/views/app")).toEqual(expect.arrayContaining(["taskpane/views/view-props", "taskpane/views/card"]));
  expect(circlesIn(graph)).toEqual([]);
});
