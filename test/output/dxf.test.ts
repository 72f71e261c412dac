import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { bbsRows } from "../../src/output/detailing/bar-schedule";
import { fitForDxf } from "../../src/output/drawings/dxf";
import { detailed, dxfOf, ODD_MARKS, SAMPLES, SIMPLE } from "../support/detailed";

const python =
  process.env.BEAMSHEET_PYTHON ??
  ["/usr/bin/python3", "python3", "python"].find((name) => spawnSync(name, ["-c", "import ezdxf"]).status === 0);
if (!python)
  console.warn("The audit of the DXF is skipped. It needs Python with ezdxf: apt-get install python3-ezdxf.");

function readBack(lines, text = dxfOf(lines)) {
  const folder = mkdtempSync(join(tmpdir(), "beamsheet-"));
  try {
    writeFileSync(join(folder, "a.dxf"), text);
    const script = join(__dirname, "../support/read-dxf.py");
    return JSON.parse(execFileSync(python as string, [script, join(folder, "a.dxf")], { encoding: "utf8" }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

(python ? describe : describe.skip)("the DXF, as ezdxf reads it", () => {
  test("is clean, in mm and on named layers; its dimensions are true, and its marks are the schedule's", () => {
    const { lines } = detailed(SAMPLES);
    expect(lines.filter(({ fault }) => fault)).toEqual([]);
    const { faults, units, layers, used, dashed, dimensions, texts } = readBack(lines);
    expect(faults).toEqual([]);
    expect(units).toBe(4);
    expect(used.join(" ").replaceAll("BEAM-", "")).toBe(
      "BARS CENTRES CONCRETE DIMENSIONS FACES LABELS LINKS SIDE-BARS SUPPORTS TITLES",
    );
    expect(layers).toEqual(expect.arrayContaining(used));

    expect(dashed).toEqual(["BEAM-CENTRES", "BEAM-FACES"]);

    expect(new Set(dimensions.map(({ block }) => block)).size).toBe(dimensions.length);
    expect(dimensions.length).toBeGreaterThan(50);
    for (const { measured, text, shown } of dimensions) {
      expect(Math.abs(measured - Math.round(measured))).toBeLessThan(1e-6);
      expect(shown).toEqual([text.replace("<>", Math.round(measured))]);
    }
    const laps = lines.flatMap(({ detail }) => detail?.laps.map(({ from, to }) => `lap ${to - from}`));
    expect(laps.length).toBeGreaterThan(0);
    expect(new Set(dimensions.flatMap(({ shown }) => shown).filter((text) => text.startsWith("lap")))).toEqual(
      new Set(laps),
    );

    const drawn = [...texts.join().matchAll(/\[(\d+)\]/g)].map(([, mark]) => Number(mark));
    expect(new Set(drawn)).toEqual(new Set(lines.flatMap(bbsRows).map((row) => row[2])));
  });

  test("shows each dimension in its place when equal ones share a picture", () => {
    const { lines } = detailed(SAMPLES);
    const { faults, dimensions } = readBack(lines, dxfOf(lines, 10));
    expect(faults).toEqual([]);
    expect(new Set(dimensions.map(({ block }) => block)).size).toBeLessThan(dimensions.length - 10);
    for (const { measured, text, shown, misplaced } of dimensions) {
      expect(misplaced).toBeLessThan(0.2);
      expect(shown).toEqual([text.replace("<>", Math.round(measured))]);
    }
  });

  test("is full size, with every link, curved bends and solid bars", () => {
    const given = { ...SIMPLE, Bottom: "3-T20", Top: "2-T12", Stirrups: "2L-T8@100", Dead: 12 };
    const { bars, links, dots } = readBack(detailed([given]).lines);
    // 5000 + 300 less two covers; and 4600 mm of links at 100.
    expect(bars).toContainEqual({ width: 5250, bulges: [] });
    expect(links).toBe(47);
    // Down, along and up again turns anticlockwise, by tan(90°/4).
    expect(bars).toContainEqual({ width: 5230, bulges: [0.414214, 0.414214] });
    expect(dots).toEqual([12, 12, 20, 20, 20]);
  });

  test("keeps odd marks as text, and names a beam that has no drawing", () => {
    const { lines } = detailed([
      ...ODD_MARKS.map((Mark, i) => ({ ...SIMPLE, Mark, Span: 4000 + 100 * i })),
      { ...SIMPLE, Mark: "HEAVY", Dead: 400 },
    ]);
    const { faults, texts } = readBack(lines);
    expect(faults).toEqual([]);
    expect(texts).toEqual(
      expect.arrayContaining([
        "a 0 EOF b",
        "tab bell",
        "50% %c % %u % <x>%",
        "x^Jy",
        "\\ U+0041 \\P{\\C1;z}",
        "बीम-१ 梁 Ø",
        "right",
        "HEAVY",
        expect.stringMatching(/^Not drawn\. FAIL: No bars/),
      ]),
    );
    expect(texts.filter((text) => /^W+$/.test(text)).join("")).toHaveLength(3000);
    expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(256);
  });
});

test("too many different spans are refused, and any number of like ones are not", () => {
  const [line] = detailed([SIMPLE]).lines;
  const many = (marks) => Array.from({ length: 12_001 }, (_, i) => ({ ...line, barMarks: marks(i) }));
  expect(fitForDxf(many(() => line.barMarks))).toHaveLength(1);
  expect(() => fitForDxf(many((i) => [i]))).toThrow("at most 12000 different spans, and this has 12001");
});
