import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { CHECKS } from "../../src/core/checks/check-beam";
import { SAMPLE_SCHEDULE } from "../../src/input/schedule/sample";
import { FIGURES, SIZE_LISTS, SWITCHES } from "../../src/input/options";
import { builtFunctions, root } from "../support/built";
import { elementForces } from "../support/schedules";
import { ON_SAMPLE } from "./examples";
import generatedPages from "./pages";

const read = (name) => readFileSync(join(root, name), "utf8");

test.each(Object.entries(generatedPages()))("docs/%s is what npm run docs writes", (name, text) => {
  expect(read(`docs/${name}`)).toBe(text);
});

test.each(ON_SAMPLE)("the example $formula", async ({ call, range, rest, row }) => {
  const result = await builtFunctions()[call](range === "sample" ? SAMPLE_SCHEDULE : elementForces(), ...rest);
  expect(result.map((cells) => cells.slice(0, row.length))).toContainEqual(row);
});

test("the methods page has every option word and every check", () => {
  const words = Object.keys({ ...SWITCHES, ...FIGURES, ...SIZE_LISTS }).map((word) => `\`${word}=`);
  expect([...words, ...CHECKS.map(({ name }) => `| ${name} |`)].filter((text) => !read("docs/methods.md").includes(text))).toEqual([]);
});

test("the README counts the published cases as the verification page does", () => {
  const countIn = (text) => /(\d+) cases from published examples/.exec(text)[1];
  expect(countIn(readFileSync(join(root, "README.md"), "utf8"))).toBe(countIn(generatedPages()["verification.md"]));
});

test("every link between pages leads to a file", () => {
  const pages = ["README.md", ...readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
  const targets = pages.flatMap((page) => [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(root, dirname(page), target)));
  expect(targets.length).toBeGreaterThan(5);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
