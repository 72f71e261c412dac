const { spawnSync } = require("node:child_process");
const { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const os = require("node:os");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { builtFunctions, dist } = require("../support/built");
const {
  beamsAndLines,
  forceLines,
  inFrames,
  schedule,
  sectionCalls,
  withOfficeColumns,
  zonedSchedule,
} = require("./data");
const { timePane } = require("./pane");

const RUNS = 7;
const roundTrip = (value) => JSON.parse(JSON.stringify(value));

/** The median time of each job in ms. The jobs take turns, so that a busy spell slows them alike. */
function medians(...jobs) {
  const times = jobs.map(() => []);
  for (let run = 0; run <= RUNS; run++) {
    jobs.forEach((job, i) => {
      const start = performance.now();
      job();
      if (run > 0) times[i].push(performance.now() - start);
    });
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

function benchSchedule(name, call, rows, target) {
  const grid = roundTrip(rows);
  const result = call(grid);
  const [time, baseline] = medians(
    () => call(grid),
    () => [roundTrip(grid), roundTrip(result)],
  );
  const detail = `${time.toFixed(0)} ms against ${baseline.toFixed(0)} ms; ${outcomes(result)}`;
  report(name, time / baseline, target, "×", detail);
}

function benchScaling(name, call, rows) {
  const [large, small] = [rows, rows.slice(0, 1 + (rows.length - 1) / 10)].map(roundTrip);
  const [time, tenth] = medians(
    () => call(large),
    () => call(small),
  );
  report(name, time / tenth, 12, "×", `${time.toFixed(0)} ms against ${tenth.toFixed(1)} ms`);
}

function benchSeismic(name, call, rows) {
  const [seismic, plain] = [inFrames(rows), rows].map(roundTrip);
  const result = call(seismic);
  const [time, baseline] = medians(
    () => call(seismic),
    () => call(plain),
  );
  report(name, time / baseline, 2, "×", `${time.toFixed(0)} ms against ${baseline.toFixed(0)} ms; ${outcomes(result)}`);
}

function benchCall(name, call, rows) {
  const calls = roundTrip(rows);
  const results = calls.map((args) => call(...args));
  const [time, baseline] = medians(
    () => calls.forEach((args) => call(...args)),
    () => calls.forEach((args, i) => [roundTrip(args), roundTrip(results[i])]),
  );
  const each = (ms) => ((ms * 1000) / calls.length).toFixed(2);
  report(name, time / baseline, 1, "×", `${each(time)} µs against ${each(baseline)} µs`);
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
function benchDetail(name, count) {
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
    const [time, design, tenth] = medians(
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

function benchSize(name, files, target) {
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(dist, file))).length, 0);
  report(name, bytes / 1000, target, " kB", files.join(", "));
}

const { CHECK, DESIGN, MU_DOUBLY, MU_FLANGED } = builtFunctions();
const MEASURES = {
  "One MU_DOUBLY call": (name) => benchCall(name, MU_DOUBLY, sectionCalls(200_000, false)),
  "One MU_FLANGED call": (name) => benchCall(name, MU_FLANGED, sectionCalls(200_000, true)),
  "CHECK, one zone, 100000 rows": (name) => benchSchedule(name, CHECK, schedule(100_000, true), 2),
  "CHECK, three zones, 50000 rows": (name) => benchSchedule(name, CHECK, zonedSchedule(50_000, true), 2),
  "CHECK, four ignored columns, 100000 rows": (name) =>
    benchSchedule(name, CHECK, withOfficeColumns(schedule(100_000, true)), 2),
  "CHECK, ten times the rows": (name) => benchScaling(name, CHECK, schedule(100_000, true)),
  "DESIGN, one zone, 20000 rows": (name) => benchSchedule(name, DESIGN, schedule(20_000, false), 4),
  "DESIGN, three zones, 20000 rows": (name) => benchSchedule(name, DESIGN, zonedSchedule(20_000, false), 4),
  "DESIGN, seismic against plain, 20000 rows": (name) => benchSeismic(name, DESIGN, zonedSchedule(20_000, false)),
  "DESIGN, ten times the rows": (name) => benchScaling(name, DESIGN, schedule(20_000, false)),
  "A force table of 1000000 rows, peak memory": benchForces,
  "beamsheet detail with a DXF, 2000 beams": (name) => benchDetail(name, 2000),
  "The pane in a browser, 20000 beams": (name) => benchPane(name, schedule(20_000, true)),
  "functions.js, gzipped": (name) => benchSize(name, ["functions.js"], 100),
  "The pane's first load, gzipped": (name) => benchSize(name, ["taskpane.html", "taskpane.js", "functions.js"], 130),
};

// `node test/bench/run.js zone gzipped` runs the measures whose name holds either word, in any letter case.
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
