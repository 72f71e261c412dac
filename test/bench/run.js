const { spawnSync } = require("node:child_process");
const { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } = require("node:fs");
const os = require("node:os");
const { join } = require("node:path");
const { builtFunctions, dist } = require("../support/built");
const { beamsAndLines, forceLines, inFrames, schedule, withOfficeColumns, zonedSchedule } = require("./data");
const { timePane } = require("./pane");
const { RELEASE, releasedFunctions } = require("./release");

const RUNS = 7;
/** Cells as they come across Excel's bridge, where equal texts are not one shared string. */
const roundTrip = (value) => JSON.parse(JSON.stringify(value));

/** The median time of each job in ms. The jobs take turns, so that a busy spell slows them alike. */
async function medians(...jobs) {
  const times = jobs.map(() => []);
  for (let run = 0; run <= RUNS; run++) {
    for (const [i, job] of jobs.entries()) {
      const start = performance.now();
      await job();
      if (run > 0) times[i].push(performance.now() - start);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[RUNS >> 1]);
}

function report(name, value, target, unit, detail) {
  console.log(
    `| ${name} | ${value.toFixed(unit === "×" ? 2 : 1)}${unit} | ${target}${unit} | ${value <= target ? "met" : "NOT MET"} | ${detail} |`,
  );
}

function outcomes([, ...rows]) {
  const share = (status) => Math.round((100 * rows.filter((row) => row[1] === status).length) / rows.length);
  return `${share("PASS")}% pass, ${share("ERROR")}% errors`;
}

const current = builtFunctions();
let released;

/** A formula with no options and the default columns. Excel passes its invocation last. */
const formula = (functions, id, grid) => () => functions[id](grid, null, null, {});

async function compare(name, job, baseline, target) {
  const [time, other] = await medians(job, baseline);
  report(
    name,
    time / other,
    target,
    "×",
    `${time.toFixed(0)} ms against ${other.toFixed(0)} ms; ${outcomes(await job())}`,
  );
}

function benchRelease(name, id, rows) {
  released ??= releasedFunctions();
  const grid = roundTrip(rows);
  return compare(`${name}, against ${RELEASE}`, formula(current, id, grid), formula(released, id, grid), 1.25);
}

function benchScaling(name, id, rows) {
  const [large, small] = [rows, rows.slice(0, 1 + (rows.length - 1) / 10)].map(roundTrip);
  return compare(name, formula(current, id, large), formula(current, id, small), 12);
}

function benchSeismic(name, rows) {
  const [seismic, plain] = [inFrames(rows), rows].map(roundTrip);
  return compare(name, formula(current, "DESIGN", seismic), formula(current, "DESIGN", plain), 2);
}

function benchForces(name) {
  const folder = mkdtempSync(join(os.tmpdir(), "beamsheet-"));
  try {
    const [table, probe] = [join(folder, "forces.csv"), join(folder, "probe.js")];
    for (const lines of forceLines(1_000_000)) appendFileSync(table, lines);
    writeFileSync(probe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
    const start = performance.now();
    const args = [
      "-r",
      probe,
      join(dist, "node", "cli.js"),
      "design",
      table,
      "--options",
      "size=300x600 fck=25 fy=500 cover=25",
    ];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1e9 });
    const detail = `${(statSync(table).size / 1e6).toFixed(0)} MB file in ${((performance.now() - start) / 1000).toFixed(1)} s; ${/\d+ beams: .*(?=\.)/.exec(stdout)[0]}`;
    report(name, (Number(stderr) * 1024) / 1e6, 500, " MB", detail);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Whole runs of the command line, from its start to its exit. */
async function benchDetail(name, count) {
  const folder = mkdtempSync(join(os.tmpdir(), "beamsheet-"));
  try {
    const [large, small] = [count, count / 10].map((beams) => {
      const file = join(folder, `${beams}.csv`);
      writeFileSync(file, beamsAndLines(beams).join("\n"));
      return file;
    });
    const run = (...args) => {
      const cli = join(dist, "node", "cli.js");
      const { stdout, stderr } = spawnSync(process.execPath, [cli, ...args], { encoding: "utf8", maxBuffer: 1e9 });
      if (stderr) throw new Error(stderr);
      return stdout;
    };
    const detail = (file) => run("detail", file, "--dxf", join(folder, "beams.dxf"));
    const [outcome] = /^\d+ lines and .*(?=\.)/m.exec(detail(large));
    const [time, design, tenth] = await medians(
      () => detail(large),
      () => run("design", large),
      () => detail(small),
    );
    const against = (baseline) => `${time.toFixed(0)} ms against ${baseline.toFixed(0)} ms`;
    report(`${name}, against design`, time / design, 5, "×", `${against(design)}; ${outcome}`);
    report(`${name}, against a tenth of them`, time / tenth, 12, "×", against(tenth));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function benchPane(name, rows) {
  const { first, edit, longest } = await timePane(rows);
  report(`${name}, an edit`, edit / first, 0.1, "×", `${edit.toFixed(0)} ms against ${first.toFixed(0)} ms`);
  const detail = longest ? "the first check included" : "no task reached 50 ms";
  report(`${name}, longest hold`, longest || 50, 100, " ms", detail);
}

const MEASURES = {
  "CHECK, one zone, 100000 rows": (name) => benchRelease(name, "CHECK", schedule(100_000, true)),
  "CHECK, three zones, 50000 rows": (name) => benchRelease(name, "CHECK", zonedSchedule(50_000, true)),
  "CHECK, four ignored columns, 100000 rows": (name) =>
    benchRelease(name, "CHECK", withOfficeColumns(schedule(100_000, true))),
  "CHECK, ten times the rows": (name) => benchScaling(name, "CHECK", schedule(100_000, true)),
  "DESIGN, one zone, 20000 rows": (name) => benchRelease(name, "DESIGN", schedule(20_000, false)),
  "DESIGN, three zones, 20000 rows": (name) => benchRelease(name, "DESIGN", zonedSchedule(20_000, false)),
  "DESIGN, seismic against plain, 20000 rows": (name) => benchSeismic(name, zonedSchedule(20_000, false)),
  "DESIGN, ten times the rows": (name) => benchScaling(name, "DESIGN", schedule(20_000, false)),
  "A force table of 1000000 rows, peak memory": benchForces,
  "beamsheet detail with a DXF, 2000 beams": (name) => benchDetail(name, 2000),
  "The pane in a browser, 20000 beams": (name) => benchPane(name, schedule(20_000, true)),
};

// `node test/bench/run.js zone memory` runs the measures whose name holds either word, in any letter case.
const words = process.argv.slice(2).map((word) => word.toLowerCase());
const chosen = Object.keys(MEASURES).filter(
  (name) => !words.length || words.some((word) => name.toLowerCase().includes(word)),
);
if (!chosen.length) {
  console.error(`No measure has such a name. They are:\n${Object.keys(MEASURES).join("\n")}`);
  process.exit(2);
}
console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log("| Measure | Reached | Target | | Detail |\n|---|---|---|---|---|");
(async () => {
  for (const name of chosen) await MEASURES[name](name);
})();
