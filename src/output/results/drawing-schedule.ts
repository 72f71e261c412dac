import { sizeOf, threeZones } from "../../core/design/types-arrangement";
import type { Detail } from "../../core/model/detail";
import { sideSteel, type Beam } from "../../core/model/member";
import { barsText, layerText, linksText, type Steel } from "../../core/model/reinforcement";
import { ZONE_NAMES } from "../../core/model/zone";
import { DEFAULT_OPTIONS } from "../../core/options";
import { tally } from "../../core/sequences";
import { maxGap } from "../../core/standards/is456/26.3-bar-spacing";
import { type Work, mapped } from "../../core/work";
import { statementsIn } from "../../input/prose";
import type { OutputCell } from "../../notation/cell";
import { marksIn } from "../../notation/marks";
import type { Fault } from "../../run/detailed-lines";
import { titleOf, type RowResult } from "../../run/row-result";
import type { Run } from "../../run/run";

// The compact schedule for a drawing. CHECK reads it back.

type Cells = Record<string, OutputCell>;

/** Excel's limit for a cell. */
const LONGEST_CELL = 32_767;
/** A bracket is looked for this many names back, which keeps a long list fast. */
const MOST_IN_BRACKETS = 20;
const CLOSED_UP = "The links are closer in places: see the bending schedule.";
/** These columns stand even where no row fills them. */
const ALWAYS = /^(?:Mark|Status|Group|Nos|Size|\w+ straight|Stirrups.*|Side|fck|fy|cover)$/;

function without(bars: readonly number[], taken: readonly number[]): number[] {
  return bars.filter((bar, i) => i - bars.indexOf(bar) >= taken.filter((other) => other === bar).length);
}

/** The bars that all zones have in the outer layer run through. Extra bars lie beside them, or in the layers inside. */
function faceCells(face: string, zones: (Steel | null)[]): Cells {
  const texts = zones.map((steel) => (steel ? barsText(steel) : ""));
  const alike = texts.every((text) => text === texts[0]);
  const outer = zones.map((steel) => steel?.stack[0] ?? []);
  const through = outer.reduce((common, bars) => without(common, without(common, bars)));
  const cells: Cells = { [`${face} straight`]: alike ? texts[0] : layerText(through) };
  ZONE_NAMES.forEach((name, i) => {
    const stack = alike ? [] : (zones[i]?.stack ?? []);
    cells[`${face} extra ${name}`] = alike ? "" : stack[0] ? layerText(without(stack[0], through)) : texts[i];
    cells[`${face} extra ${name} layer 2`] = stack.slice(1).map(layerText).join(" / ");
  });
  return cells;
}

/** What else places the bars, or decides whether the section is allowed. */
function optionsOf(beam: Beam, { mark, verdict }: RowResult): string {
  const { d, flange, support, options } = beam;
  const { top, bottom } = threeZones(beam)[1];
  // With no forces, the steel must show which way the beam bends. Top bars this far apart are only for compression.
  const onlySags =
    support === "simple" && verdict?.analysed.zones.some((at) => (at.top?.layout?.outerGap ?? 0) > maxGap(beam.fy));
  const markSaysSupport = statementsIn(mark).some(({ word }) => word === "Support");
  return [
    !onlySags && top && bottom && top.area > bottom.area && "tension=heavier",
    support && (onlySags || markSaysSupport) && `Support=${support}`,
    d && `d_eff=${d}`,
    flange && `bf=${flange.bf} Df=${flange.Df}`,
    options.workingStress && "method=wsm",
    options.aggregate !== DEFAULT_OPTIONS.aggregate && `aggregate=${options.aggregate}`,
  ]
    .filter(Boolean)
    .join(" ");
}

function cellsOf(result: RowResult, group: string, unbuilt: Fault | undefined, closedUp: boolean): Cells {
  const { beam } = result;
  const [status, message] = unbuilt ? [unbuilt.status, unbuilt.why] : [result.status, result.message];
  const zones = beam ? threeZones(beam) : ZONE_NAMES.map(() => null);
  const side = beam && sideSteel(beam);
  const face = (name: "top" | "bottom"): (Steel | null)[] => zones.map((zone) => zone && zone[name]);
  return {
    Mark: "",
    Status: status,
    Group: group,
    Nos: 0,
    Size: beam?.D ? sizeOf(beam) : "",
    b: beam && !beam.D ? beam.b : "",
    ...faceCells("Bottom", face("bottom")),
    ...faceCells("Top", face("top")),
    ...Object.fromEntries(
      zones.map((zone, i) => [`Stirrups ${ZONE_NAMES[i]}`, zone?.links ? linksText(zone.links) : ""]),
    ),
    Side: side ? barsText(side) : "",
    fck: beam?.fck ?? "",
    fy: beam?.fy ?? "",
    fyv: beam && beam.fyv !== beam.fy ? beam.fyv : "",
    cover: beam?.cover ?? "",
    Options: beam ? optionsOf(beam, result) : "",
    // With no forces the fault cannot be found again, so a row that is read back must repeat it.
    Warning: status === "ERROR" || status === "FAIL" ? `Error: ${message}` : closedUp ? CLOSED_UP : "",
  };
}

/** Whether a span has links that are closer than its zones call out, as at a lap. */
function hasCloserLinks({ spans, bars }: Detail, index: number): boolean {
  return bars.some(({ closedUp, from }) => closedUp && spans[index].from <= from && from < spans[index].to);
}

/** One name for each beam of a row. A storey's name loses what would part it in a list. */
function namesOf(result: RowResult): string[] {
  const marks = marksIn(result.mark);
  const story = result.story.replace(/\s*(?:[,;&\n]|\sand\s)\s*/g, "+");
  // The later parts of "B7 (GF, FF)" take no storey, so that the list shows it as it was typed.
  const isInBrackets = (i: number): boolean =>
    /\([^)]*$/.test(marks.slice(Math.max(0, i - MOST_IN_BRACKETS), i).join());
  return (marks.length > 0 ? marks : [""]).map((mark, i) =>
    isInBrackets(i) ? mark : titleOf({ ...result, mark, story }),
  );
}

/** The names of each result. One that several rows share gets the number of its row. */
function* distinctNames(results: readonly RowResult[]): Work<string[][]> {
  const all = yield* mapped(results, namesOf);
  const counts = tally(all.flatMap((names) => [...new Set(names.map((name) => name.toLowerCase()))]));
  return all.map((names, i) =>
    names.map((name) => (counts.get(name.toLowerCase()) === 1 ? name : `${name} (row ${results[i].rowNumber})`)),
  );
}

/**
 * Headings, then a row for each group and set of grades and cover, then the beams that fail or are errors. Where the
 * beams have been detailed, one that has no bending schedule is such a beam.
 */
export function* drawingRows(
  run: Run,
  detailed?: readonly { results: readonly RowResult[]; fault?: Fault | null; detail?: Detail | null }[],
): Work<OutputCell[][]> {
  yield* run.groups();
  const lines: NonNullable<typeof detailed> = detailed ?? run.lines.map((line) => ({ results: run.spanResults(line) }));
  const results = lines.flatMap((line) => line.results).sort((a, b) => a.row - b.row);
  const faults = new Map(lines.flatMap(({ results, fault }) => (fault ? results.map(({ row }) => [row, fault]) : [])));
  const closedUp = new Set(
    lines.flatMap(({ results, detail }) => results.filter((_, i) => detail && hasCloserLinks(detail, i))),
  );
  const rows: Cells[] = [];
  const open = new Map<string, Cells>();
  const names = yield* distinctNames(results);
  for (const [i, result] of results.entries()) {
    yield i / results.length;
    const group = run.groupOf(result);
    const unbuilt = group ? faults.get(result.row) : undefined;
    const cells = cellsOf(result, unbuilt ? "" : group, unbuilt, closedUp.has(result));
    const key = JSON.stringify(Object.values(cells));
    for (const name of names[i]) {
      const shared = open.get(key);
      const marks = `${shared?.Mark}, ${name}`;
      if (shared && marks.length <= LONGEST_CELL) Object.assign(shared, { Mark: marks, Nos: Number(shared.Nos) + 1 });
      else open.set(key, (rows[rows.length] = { ...cells, Mark: name.slice(0, LONGEST_CELL), Nos: 1 }));
    }
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  const rank = ({ Group, Size }: Cells): string => `${Group ? 0 : 1} ${Size} ${String(Group).length} ${Group}`;
  rows.sort((a, b) => compare(rank(a), rank(b)));
  const headings = Object.keys(rows[0]).filter((name) => ALWAYS.test(name) || rows.some((row) => row[name] !== ""));
  return [headings, ...rows.map((row) => headings.map((name) => row[name]))];
}
