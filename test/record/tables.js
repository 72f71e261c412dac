// The invented rows behind the record. A change here needs a new record, written from the same release.

/** A linear congruential generator, so that the rows depend on no package's version. */
function dice(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    between: (low, high) => low + (high - low) * next(),
    pick: (...values) => values[Math.floor(next() * values.length)],
    chance: (share) => next() < share,
  };
}

const tenths = (value) => Math.round(value * 10) / 10;
const ZONES = ["left", "mid", "right"];
const EXPOSURES = [
  ["mild", 25],
  ["moderate", 30],
  ["moderate", 25],
  ["severe", 45],
  ["very severe", 50],
];
const OPTIONS = ["xumax=exact", "mu=g11b", "fcc=ignore", "doubly=superposition", "aggregate=10", "bars=16,20,25"];

/** A section, with a moment M and a shear V that suit its size. */
function section({ between, pick, chance }) {
  const [b, D] = [pick(200, 230, 230, 250, 300, 300, 350, 450), pick(300, 380, 450, 450, 500, 600, 600, 750, 900)];
  const row = {
    b,
    D,
    cover: pick(25, 25, 30, 40),
    fck: pick(20, 25, 25, 30, 35, 40),
    fy: pick(250, 415, 415, 500, 500),
  };
  if (chance(0.03)) row.fy = 550;
  if (chance(0.1)) row.fyv = pick(250, 415);
  if (chance(0.15)) [row.Exposure, row.cover] = pick(...EXPOSURES);
  if (chance(0.2)) Object.assign(row, { bf: b + pick(300, 500, 700), Df: pick(100, 120, 150) });
  const working = chance(0.12) && row.fy <= 500;
  if (working) row.Options = "method=wsm";
  else if (chance(0.12)) row.Options = pick(...OPTIONS);
  const [d, factor] = [D - 50, working ? 0.5 : 1];
  const M = (factor * between(0.02, chance(0.2) ? 0.18 : 0.1) * row.fck * b * d * d) / 1e6;
  const V = (factor * between(0.2, chance(0.1) ? 3 : 1.3) * b * d) / 1e3;
  if (!working && chance(0.1)) row.Tu = tenths((between(0.2, 0.9) * b * b * d) / 1.6e6);
  if (chance(0.02)) row.Pu = tenths((between(-0.03, 0.1) * row.fck * b * D) / 1e3);
  return { row, M, V };
}

function spanOf({ between }, { D }, Support) {
  return { Span: tenths(((Support === "cantilever" ? between(2, 7) : between(6, 17)) * D) / 1e3), Support };
}

/** Roughly the area that a moment needs, so that some rows pass and some fail. */
const areaFor = (r, { D, fy, Options }, M) =>
  (r.between(0.9, 1.7) * M * 1e6) / ((Options === "method=wsm" ? 0.5 : 0.75) * fy * (D - 50));

function barsFor(r, row, M) {
  const area = Math.max(areaFor(r, row, M), (0.9 * row.b * row.D) / row.fy);
  const count = (size) => Math.max(2, Math.ceil(area / (0.785 * size * size)));
  const size = [12, 16, 20, 25].find((each) => count(each) <= row.b / r.pick(45, 70)) ?? 25;
  const n = count(size);
  if (n > 3 && r.chance(0.15)) return `${n - 2}-T${size} / 2-T${size}`;
  return size > 12 && r.chance(0.25) ? `${n}-T${size}+1-T12` : `${n}-T${size}`;
}

const linksOf = ({ pick }) =>
  `${pick(2, 2, 2, 2, 2, 2, 2, 4)}L-T${pick(8, 8, 10)}@${pick(100, 125, 150, 175, 200, 250)}`;

/** One section's actions: a moment in either sense or both, or line loads. */
function plainActions(r, row, M, V, kind = r.pick("sags", "sags", "sags", "hogs", "loads")) {
  if (kind === "loads") {
    const span = spanOf(r, row, r.pick("simple", "simple", "cantilever"));
    const w = ((span.Support === "simple" ? 8 : 2) * M) / span.Span ** 2 / 1.7;
    return { ...span, Dead: tenths(0.6 * w), Imposed: tenths(0.4 * w) };
  }
  const support = { sags: "simple", hogs: "cantilever", both: "continuous" }[kind];
  return {
    ...(r.chance(0.5) && spanOf(r, row, r.chance(0.8) ? support : "")),
    ...(kind === "both"
      ? { "Mu+": tenths(M * r.between(0.4, 1)), "Mu-": tenths(M) }
      : { Mu: tenths(kind === "sags" ? M : -M) }),
    ...(r.chance(0.85) && { Vu: tenths(V) }),
  };
}

const bothSenses = (r, row, M, V) => plainActions(r, row, M, V, "both");

/** Mostly a whole envelope, which leaves nothing to infer; sometimes three moments or line loads alone. */
function zonedActions(r, row, M, V) {
  const kind = r.pick(...Array(8).fill("envelope"), "three moments", "loads");
  const shears = { "Vu left": tenths(V), "Vu mid": tenths(V * 0.55), "Vu right": tenths(V * r.between(0.7, 1)) };
  if (kind === "loads") {
    const span = spanOf(r, row, "simple");
    return { ...span, ...shears, Imposed: tenths((5 * M) / span.Span ** 2) };
  }
  const actions = { ...(r.chance(0.8) && spanOf(r, row, "continuous")), ...shears };
  for (const zone of ZONES) {
    const [major, minor] = [tenths(M * r.between(0.6, 1)), tenths(M * r.between(0.15, 0.4))];
    if (kind === "three moments") actions[`Mu ${zone}`] = zone === "mid" ? major : -major;
    else [actions[`Mu+ ${zone}`], actions[`Mu- ${zone}`]] = zone === "mid" ? [major, minor] : [minor, major];
  }
  return actions;
}

function extras({ chance, pick }, row) {
  return {
    ...((row.D > 750 || row.Tu) && chance(0.6) && { Side: pick("2-T12 EF", "4-T10", "2-T10") }),
    ...(chance(0.04) && { Anchorage: pick(600, 1000, 1500) }),
    ...(chance(0.04) && { Unbraced: pick(3, 8, 15) }),
  };
}

function byRole(r) {
  const { row, M, V } = section(r);
  const depths = r.chance(0.5) && { cover: "", Exposure: "", d_eff: row.D - r.pick(40, 50, 65), dc: r.pick(40, 50) };
  const Ast = depths && r.chance(0.6) ? Math.round(areaFor(r, row, M)) : barsFor(r, row, M);
  return {
    ...row,
    ...depths,
    Ast,
    Asc: r.pick("", "2-T12", "2-T16", "3-T20"),
    Stirrups: r.chance(0.9) ? linksOf(r) : "",
    ...(r.chance(0.95) && plainActions(r, row, M, V)),
  };
}

function byFace(r) {
  const { row, M, V } = section(r);
  const actions = r.chance(0.2) ? bothSenses(r, row, M, V) : plainActions(r, row, M, V);
  const hogs = actions.Mu < 0 || actions.Support === "cantilever";
  return {
    ...row,
    ...actions,
    Bottom: barsFor(r, row, hogs ? M / 5 : M),
    Top: barsFor(r, row, hogs || actions["Mu-"] ? M : M / 5),
    Stirrups: linksOf(r),
    ...extras(r, row),
  };
}

function byZone(r) {
  const { row, M, V } = section(r);
  return {
    ...row,
    ...zonedActions(r, row, M, V),
    "Bottom ends": barsFor(r, row, 0.6 * M),
    "Bottom mid": barsFor(r, row, M),
    "Top left": barsFor(r, row, M),
    "Top mid": barsFor(r, row, 0.5 * M),
    "Top right": barsFor(r, row, M),
    "Stirrups ends": linksOf(r),
    "Stirrups mid": linksOf(r),
    ...extras(r, row),
  };
}

const toDesign = (actions) => (r) => {
  const { row, M, V } = section(r);
  return { ...row, ...actions(r, row, M, V) };
};

/** A frame beam under a uniform load, at nine stations, in two combinations that sway opposite ways. */
function stations(r, Beam) {
  const [L, w] = [r.pick(4, 4.8, 6, 7.2), r.between(15, 50)];
  const [fixity, sway] = [r.pick(0, r.between(0.5, 1), r.between(0.5, 1)), r.between(0, 0.4)];
  return [1, -1].flatMap((way, n) => {
    const [left, right] = [1 + way * sway, 1 - way * sway].map((k) => (-k * fixity * w * L * L) / 12);
    return Array.from({ length: 9 }, (_, i) => {
      const x = (L * i) / 8;
      return {
        Story: "L1",
        Beam,
        "Output Case": `ULS${n + 1}`,
        "Case Type": "Combination",
        Station: Number(x.toFixed(3)),
        V2: Number((w * (x - L / 2) - (right - left) / L).toFixed(3)),
        M3: Number((left + ((right - left) * x) / L + (w * x * (L - x)) / 2).toFixed(3)),
      };
    });
  });
}

function extremes(r, Label) {
  const { row, M, V } = section(r);
  return {
    Label,
    Story: "L1",
    SectionName: `B${row.b}X${row.D}M${row.fck}`,
    Span_m: spanOf(r, row, "continuous").Span,
    Mu_max_kNm: tenths(M * r.between(0.4, 1)),
    Mu_min_kNm: -tenths(M),
    Vu_max_kN: tenths(V),
  };
}

/** `beams` holds each beam's input by heading: one row, or a force table's several. */
function table(name, job, count, seed, make, options = "") {
  const r = dice(seed);
  const beams = Array.from({ length: count }, (_, i) => make(r, `B${i + 1}`));
  const headings = [...new Set(beams.flat().flatMap(Object.keys))];
  const units = headings.includes("Station") ? [["", "", "", "", "m", "kN", "kN-m"]] : [];
  const grid = [headings, ...units, ...beams.flat().map((row) => headings.map((heading) => row[heading] ?? ""))];
  return { name, job, options, beams, grid };
}

const marked = (make) => (r, Mark) => ({ Mark, ...make(r) });

const TABLES = [
  table("check-by-role", "check", 650, 1, marked(byRole)),
  table("check-by-face", "check", 650, 2, marked(byFace)),
  table("check-zones", "check", 600, 3, marked(byZone)),
  table("design-section", "design", 550, 4, marked(toDesign(plainActions))),
  table("design-both-senses", "design", 100, 8, marked(toDesign(bothSenses))),
  table("design-zones", "design", 350, 5, marked(toDesign(zonedActions))),
  table("design-stations", "design", 80, 6, stations, "size=300x600 fck=25 fy=500 cover=25"),
  table("design-extremes", "design", 70, 7, extremes, "fy=500 cover=25"),
];

module.exports = { TABLES, dice, tenths };
