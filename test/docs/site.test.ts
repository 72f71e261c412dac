import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { dist, root } from "../support/built";

const names = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["readme.html", ...names.map((name) => (name === "functions.md" ? "help.html" : name.replace(/md$/, "html")))];
const built = (name) => readFileSync(join(dist, name), "utf8");

test.each(pages)("the site has %s, and each of its links, anchors and pictures", (page) => {
  const targets = [...built(page).matchAll(/<(?:a|img) [^>]*?(?:href|src)="(?!\w+:)([^"]+)/g)].map(([, target]) => target);
  const broken = targets.filter((target) => {
    const [file, anchor] = target.split("#");
    return !existsSync(join(dist, file || page)) || (anchor && !built(file || page).includes(`id="${anchor}"`));
  });
  expect(built(page)).toContain("<h1");
  expect(broken).toEqual([]);
});

test("the site shows a page's picture, and names a source file without a link", () => {
  expect(built("symbols.html")).toContain('src="signs.svg"');
  expect(built("clauses.html")).toContain("<td>40-shear.ts</td>");
});
