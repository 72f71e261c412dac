// A record that guards refactoring. It holds what release a5f9df5 gave, right or wrong, and proves no value correct.
// To write it again: RECORD_FROM=RELEASE/dist/node/index.js npx jest test/record/whole-rows
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import * as today from "../../src";
import { beamsWithMoments, exportedFloor, loadedBeams } from "./members";
import { TABLES } from "./tables";

const GRADES = "fck=25 fy=500 cover=25";
const FLOOR = `${GRADES} size=300x600 support_width=300`;
const designed = (name, grid, options) =>
  ["design", "detail"].map((job) => ({ name: `${name}-${job}`, job, grid, options }));

const CASES = [
  ...TABLES,
  ...designed("loads", loadedBeams(1, 60), GRADES),
  ...designed("loads-site", loadedBeams(2, 40), `${GRADES} prefer=site critical=d ends=pinned,fixed`),
  ...designed("loads-ductile", loadedBeams(3, 30), `${GRADES} prefer=site Seismic=yes`),
  ...designed("loads-types", loadedBeams(4, 30), `${GRADES} prefer=site types=3`),
  ...designed("moments", beamsWithMoments(5, 60), GRADES),
  ...designed("members", exportedFloor(6, 20, 1), FLOOR),
  ...designed("lines", exportedFloor(7, 20, 3), `${FLOOR} lines=find prefer=site`),
];

/** Nudged, so that the last bit of a figure cannot decide how it rounds. */
const rounded = (_, cell) => (typeof cell === "number" ? Number((cell * (1 + 1e-10)).toPrecision(6)) : cell);
const hashOf = (value) => createHash("sha256").update(JSON.stringify(value, rounded)).digest("hex").slice(0, 5);

/** A design now says where its supports and zones lie, and what its bars are cut for. */
const withoutNewWords = ({ Options = "" }) =>
  Options.replace(/(?:offsets|zones|span_no|forces_given|curtail)=\S+ ?/g, "").trim();

/** A line for each result, or for the bars of each member. Bar marks are left out, as one change would shift them all. */
function linesOf(library, { job, grid, options }) {
  const rows = library[`${job}Schedule`](grid, options);
  if (job !== "detail")
    return rows.map((row) => `${row.Mark} ${row.Status} ${hashOf({ ...row, Options: withoutNewWords(row) })}`);
  return [...new Set(rows.map(({ Mark }) => Mark))].map((mark) => {
    const bars = rows.filter(({ Mark }) => Mark === mark);
    return `${mark} ${bars.length} ${hashOf(bars.map((bar) => ({ ...bar, Bar: "" })))}`;
  });
}

test.each(CASES)("$name gives every cell that the release gave", (one) => {
  const file = join(__dirname, "a5f9df5", `${one.name}.txt`);
  const { RECORD_FROM } = process.env;
  if (RECORD_FROM) writeFileSync(file, `${linesOf(createRequire(__filename)(RECORD_FROM), one).join("\n")}\n`);
  expect(linesOf(today, one)).toEqual(readFileSync(file, "utf8").trimEnd().split(/\r?\n/));
});
