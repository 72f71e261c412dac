/** A small seeded generator, so that every run measures the same rows. */
function generator(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    pick: (...choices) => choices[Math.floor(next() * choices.length)],
    between: (least, most) => Math.round((least + next() * (most - least)) * 100) / 100,
  };
}

function callOut({ pick }, sizes) {
  const size = pick(...sizes);
  return `${pick(2, 3, 3, 4)}${pick("-T", "-T", "Y", " - ")}${size}${pick("", "", `+${pick(1, 2)}-T${size > 16 ? 16 : 12}`)}`;
}

/** Varied beams with call-outs, flanges, spans and shear. `withSteel` is false for a schedule to design. */
function schedule(count, withSteel) {
  const random = generator(456);
  const { pick, between } = random;
  const rows = Array.from({ length: count }, (_, i) => {
    const [b, D] = [pick(230, 250, 300, 350, 400), pick(380, 450, 500, 550, 600, 680, 750)];
    const d = D - 50;
    const flange = pick([null, null], [null, null], [pick(900, 1200, 1500), pick(110, 125, 150)]);
    const steel = withSteel
      ? [
          callOut(random, [16, 20, 25]),
          callOut(random, [12, 16, 20]),
          `2L-T${pick(8, 8, 10)}@${pick(100, 125, 150, 175, 200)}`,
        ]
      : [];
    const Mu = Math.round((pick(1, 1, 1, -1) * between(0.3, withSteel ? 2.2 : 3.8) * b * d * d) / 1e4) / 100;
    const Vu = Math.round((between(0.2, withSteel ? 1.3 : i % 50 ? 1.8 : 6) * b * d) / 10) / 100;
    return [
      `B${i + 1}`,
      b,
      D,
      pick(25, 30),
      ...flange,
      ...steel,
      pick("M20", "M25", "M30"),
      pick("Fe415", "Fe500"),
      between(d / 125, d / 75),
      Mu < 0 ? "continuous" : "simple",
      Mu,
      Vu,
    ];
  });
  return [
    [
      "Mark",
      "b",
      "D",
      "cover",
      "bf",
      "Df",
      ...(withSteel ? ["Bottom", "Top", "Stirrups"] : []),
      "fck",
      "fy",
      "Span",
      "Support",
      "Mu",
      "Vu",
    ],
    ...rows,
  ];
}

/** Bars for a moment by a rough lever arm: the corner bars, which run through, and at least one more. */
function barsFor(moment, d, fy, corner, extra) {
  const area = (size) => (Math.PI * size * size) / 4;
  const more = Math.ceil(((moment * 1e6) / (0.87 * fy * 0.82 * d) - 2 * area(corner)) / area(extra));
  const count = Math.max(more, 1);
  return corner === extra ? `${2 + count}-T${corner}` : `2-T${corner}+${count}-T${extra}`;
}

const zoned = (name) => ["left", "mid", "right"].map((zone) => `${name} ${zone}`);

/** Spans of frames under uniform load, with moments and shears by zone. Where steel is given, most have enough. */
function zonedSchedule(count, withSteel) {
  const { pick, between } = generator(2000);
  const rounded = (value) => Math.round(value * 100) / 100;
  const rows = Array.from({ length: count }, (_, i) => {
    const [b, D, fy] = [pick(230, 250, 300, 300), pick(450, 500, 550, 600, 680, 750), pick(415, 500)];
    const d = D - 50;
    const span = between(d / 125, d / 80);
    const free = (between(1.2, 3.4) * b * d * d) / 1e6;
    const [left, right] = [between(0.35, 0.7) * free, between(0.35, 0.7) * free];
    const mid = free - (left + right) / 2;
    const shear = (4 * free + Math.abs(left - right)) / span;
    const steel = () => {
      const [corner, extra] = [pick(16, 20), pick(16, 16, 20)];
      const bars = (moment) => barsFor(moment * between(0.9, 1.3), d, fy, corner, Math.min(corner, extra));
      const [atEnds, atMid] = [`2L-T8@${pick(100, 125, 150)}`, `2L-T8@${pick(175, 200)}`];
      const [bottom, top] = [[mid / 2, mid, mid / 2].map(bars), [left, 0, right].map(bars)];
      return [...bottom, ...top, atEnds, atMid, atEnds];
    };
    return [
      ...[`B${i + 1}`, b, D, pick(25, 30)],
      ...(withSteel ? steel() : []),
      ...[pick("M25", "M30"), `Fe${fy}`, span, "continuous"],
      ...[-left, mid, -right, shear, shear - (2 * free) / span].map(rounded),
    ];
  });
  const steelHeadings = withSteel ? ["Bottom", "Top", "Stirrups"].flatMap(zoned) : [];
  const forceHeadings = [...zoned("Mu"), "Vu ends", "Vu mid"];
  return [["Mark", "b", "D", "cover", ...steelHeadings, "fck", "fy", "Span", "Support", ...forceHeadings], ...rows];
}

/** Adds four columns that are ignored. All but the remarks are searched for clues, and hold none. */
function withOfficeColumns([headings, ...rows]) {
  const { pick, between } = generator(875);
  return [
    [...headings, "Grid line", "Drawing", "Elevation", "Remarks"],
    ...rows.map((row, i) => [
      ...row,
      `${pick("A", "B", "C", "D")}/${pick(1, 2, 3, 4, 5)}`,
      `S-${i + 1}`,
      between(0, 300),
      pick("", "", `See detail ${i}`),
    ]),
  ];
}

/** Puts the rows of `zonedSchedule` under IS 13920, with a clear span in mm and a gravity shear. */
function inFrames([headings, ...rows]) {
  const [span, shear] = ["Span", "Vu ends"].map((heading) => headings.indexOf(heading));
  return [
    [...headings, "Seismic", "Clear span", "Vg"],
    ...rows.map((row) => [...row, "yes", Math.round(1000 * row[span]) - 400, Math.round(0.7 * row[shear])]),
  ];
}

/** Loaded beams with the widths of their supports. A third stand alone, and the rest are in lines of two to four spans. */
function beamsAndLines(count) {
  const { pick, between } = generator(2625);
  const rows = [];
  for (let line = 1; rows.length < count; line++) {
    const spans = Math.min(pick(1, 1, 1, 1, 1, 2, 3, 4), count - rows.length);
    const [b, D, fck, width] = [pick(230, 300, 300), pick(450, 530, 600, 680), pick("M25", "M30"), pick(300, 380, 450)];
    const [name, support] = spans > 1 ? [`L${line}`, "continuous"] : ["", "simple"];
    for (let span = 0; span < spans; span++) {
      const loads = [between(10, 22), between(5, 12)];
      rows.push([
        `B${rows.length + 1}`,
        name,
        b,
        D,
        25,
        fck,
        "Fe500",
        between(D / 130, D / 95),
        support,
        width,
        ...loads,
      ]);
    }
  }
  const headings = "Mark,Line,b,D,cover,fck,fy,Span,Support,Support width,Dead,Imposed";
  return [headings.split(","), ...rows];
}

/** The lines of an ETABS force table: ten combinations at ten stations of each beam. */
function* forceLines(count) {
  const { between } = generator(16);
  yield "TABLE:  Element Forces - Beams\nStory,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n";
  for (let beam = 0; beam < count / 100; beam++) {
    let lines = "";
    for (let i = 0; i < 100; i++) {
      const [x, w] = [(i % 10) * 0.6, between(20, 50)];
      const forces = [
        between(-9, 9),
        w * (x - 2.7),
        between(-1, 1),
        between(-2, 2),
        between(-1, 1),
        (w * (5.4 * x - x * x - 4.86)) / 2,
      ];
      lines += `Story${beam % 50},B${Math.floor(beam / 50)},${beam},ULS${Math.floor(i / 10)},Combination,,${x.toFixed(1)},${forces.map((force) => force.toFixed(4))}\n`;
    }
    yield lines;
  }
}

module.exports = { beamsAndLines, schedule, zonedSchedule, inFrames, forceLines, withOfficeColumns };
