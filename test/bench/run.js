const { spawnSync } = require("node:child_process");
const { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const os = require("node:os");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { builtFunctions, dist } = require("../support/built");
const { forceLines, schedule, sectionCalls, withOfficeColumns } = require("./data");

const BEAM = builtFunctions();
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

function benchSchedule(name, count, target) {
  const [large, small] = [count, count / 10].map((rows) => roundTrip(schedule(rows, name === "CHECK")));
  const result = BEAM[name](large);
  const passed = result.filter((row) => row[1] === "PASS").length;
  const [time, floor, tenth] = medians(
    () => BEAM[name](large),
    () => [roundTrip(large), roundTrip(result)],
    () => BEAM[name](small),
  );
  report(
    `${name}, ${count} rows`,
    time / floor,
    target,
    "×",
    `${time.toFixed(0)} ms against ${floor.toFixed(0)} ms; ${Math.round((100 * passed) / count)}% pass`,
  );
  report(`${name}, ten times the rows`, time / tenth, 12, "×", `${time.toFixed(0)} ms against ${tenth.toFixed(1)} ms`);
}

function benchIgnoredColumns(count) {
  const grid = roundTrip(withOfficeColumns(schedule(count, true)));
  const result = BEAM.CHECK(grid);
  const [time, floor] = medians(
    () => BEAM.CHECK(grid),
    () => [roundTrip(grid), roundTrip(result)],
  );
  const detail = `${time.toFixed(0)} ms against ${floor.toFixed(0)} ms`;
  report(`CHECK, ${count} rows with four ignored columns`, time / floor, 2, "×", detail);
}

function benchCall(name) {
  const calls = roundTrip(sectionCalls(200_000, name === "MU_FLANGED"));
  const results = calls.map((args) => BEAM[name](...args));
  const [time, floor] = medians(
    () => calls.forEach((args) => BEAM[name](...args)),
    () => calls.forEach((args, i) => [roundTrip(args), roundTrip(results[i])]),
  );
  const each = (ms) => ((ms * 1000) / calls.length).toFixed(2);
  report(`One ${name} call`, time / floor, 1, "×", `${each(time)} µs against ${each(floor)} µs`);
}

function benchForces() {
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
    report("A force table of 1000000 rows, peak memory", (Number(stderr) * 1024) / 1e6, 500, " MB", detail);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const gzipped = (...names) =>
  names.reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length / 1000, 0);

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log("| Measure | Reached | Target | | Detail |\n|---|---|---|---|---|");
benchCall("MU_DOUBLY");
benchCall("MU_FLANGED");
benchSchedule("CHECK", 100_000, 2);
benchIgnoredColumns(100_000);
benchSchedule("DESIGN", 20_000, 6);
benchForces();
report("functions.js, gzipped", gzipped("functions.js"), 60, " kB", "");
report(
  "The pane's first load, gzipped",
  gzipped("taskpane.html", "taskpane.js", "functions.js"),
  100,
  " kB",
  "with functions.js, without Office.js",
);
