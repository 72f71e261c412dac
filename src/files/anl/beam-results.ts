import { InputError } from "../../core/errors";
import type { KN, KNm, Mm } from "../../core/model/units";
import { located, quoted } from "../../notation/cell";
import { readConcreteGrade, readSteelGrade } from "../../notation/grades";
import { readDimension, readSpan, readThickness, type Reader } from "../../notation/quantities";
import { NO_CONTEXT } from "../../notation/units";
import type { TextLine } from "./lines";
import { scaleAmong } from "./units";

// One beam's part of STAAD's IS 456 results.

/** The forces of the cases that govern at one section. */
export interface SectionForces {
  x: Mm;
  /** MZ, positive where it sags. */
  sagging: KNm;
  hogging: KNm;
  VY: KN;
  /** The greatest MX of those cases. STAAD's ME and VE already include it, so they are not read. */
  MX: KNm;
  /** P for sagging and for hogging, positive in compression. */
  P: KN[];
  /** The cases that give a force here. */
  cases: number[];
}

export interface BeamResults {
  length: Mm;
  b: Mm;
  D: Mm;
  /** To the main bars. */
  cover: Mm;
  /** The thickest link that STAAD chose; 0 where it chose none. */
  link: Mm;
  fck: number;
  fy: number;
  fyv: number;
  sections: SectionForces[];
}

export const SUMMARY_TITLE = /^DESIGN LOAD SUMMARY *\((.*)\)/;
const GRADES = /^M ?([\d.]+) +Fe ?([\d.]+) *\(Main\) +Fe ?([\d.]+) *\(Sec\.\)$/i;
const SIZES = /^LENGTH: *([\d.]+) mm +SIZE: *([\d.]+) mm X *([\d.]+) mm +COVER: *([\d.]+) mm$/i;
const LINK = /\d legged +(\d+)/gi;
const RULE = /^-+$/;
/** Sections are printed to a tenth of a millimetre. */
const PRINTED_MM = 1;

function unreadable({ number, text }: TextLine, wanted: string): InputError {
  return new InputError(`Line ${number} is ${quoted(text.replace(/ +/g, " "))}: expected ${wanted}.`);
}

/** Each figure is held to its limits here, where an error can name the file's line. */
function figuresOf(pattern: RegExp, line: TextLine, readers: Reader<number>[], wanted: string): number[] {
  const figures = pattern.exec(line.text)?.slice(1).map(Number);
  if (!figures?.every((figure) => figure > 0)) throw unreadable(line, wanted);
  return figures.map((figure, i) => {
    try {
      return readers[i](figure, { ...NO_CONTEXT, scale: 1 });
    } catch (error) {
      throw located(error, `A figure in line ${line.number}`, figure);
    }
  });
}

/** The names over one part of the table. Older versions have no ME or VE. */
function namesIn(part = ""): string[] {
  return part
    .replace(/Load (?:#|Case)/i, "case")
    .trim()
    .split(/ +/);
}

/** The figures in one part of a line, by their names. Wide figures can touch, and then a minus sign parts them. */
function partOf(line: TextLine, index: number, names: string[]): Record<string, number> {
  const figures = (line.text.split("|")[index] ?? "").trim().split(/ +|(?<=\d)(?=-)/);
  if (figures.length !== names.length || !figures.every((figure) => /^-?\d{1,12}(?:\.\d+)?$/.test(figure)))
    throw unreadable(line, `figures for ${names.join(", ")}`);
  return Object.fromEntries(names.map((name, i) => [name, Number(figures[i])]));
}

/** `lines` start at the title of the load summary. */
function sectionsOf(lines: TextLine[], length: Mm): SectionForces[] {
  const units = SUMMARY_TITLE.exec(lines[0].text)?.[1].split(/[ -]+/) ?? [];
  const kN = scaleAmong(units, "force");
  const kNm = (kN * scaleAmong(units, "length")) / 1000;
  if (!kNm) throw unreadable(lines[0], "units of force and length, such as KN MET");

  const end = lines.findIndex(({ text }, i) => i > 0 && !text.includes("|") && !RULE.test(text));
  const table = lines.slice(1, end < 0 ? undefined : end).filter(({ text }) => !RULE.test(text));
  const headings = table.find(({ text }) => text.startsWith("(in mm)"));
  const [flexure, shear] = [1, 2].map((part) => namesIn(headings?.text.split("|")[part]));
  const has = (names: string[], ...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  if (!has(flexure, "P", "MZ", "MX", "case") || !has(shear, "VY", "MX", "case"))
    throw unreadable(headings ?? lines[0], "a table of P, MZ, MX and VY, with sections in mm");

  const rows = table.filter(({ text }) => !/^(?:SECTION|\(in mm\))/.test(text));
  const sections: SectionForces[] = [];
  for (let i = 0; i < rows.length; i += 2) {
    const { section: x } = partOf(rows[i], 0, ["section"]);
    if (!rows[i + 1]?.text.startsWith("|")) throw unreadable(rows[i], "a line of hogging moments after it");
    const [sag, hog, cut] = [partOf(rows[i], 1, flexure), partOf(rows[i + 1], 1, flexure), partOf(rows[i], 2, shear)];
    sections.push({
      x,
      sagging: sag.MZ * kNm,
      hogging: hog.MZ * kNm,
      VY: cut.VY * kN,
      MX: Math.max(...[sag, hog, cut].map(({ MX }) => Math.abs(MX))) * kNm,
      P: [sag.P * kN, hog.P * kN],
      cases: [sag, hog, cut].filter(({ MZ, VY }) => MZ || VY).map((part) => part.case),
    });
  }
  const step = length / (sections.length - 1);
  if (sections.length < 5 || sections.some(({ x }, i) => Math.abs(x - i * step) > PRINTED_MM))
    throw new InputError(
      `The table at line ${lines[0].number} does not have evenly spaced sections from 0 to ${length} mm: a part of it is missing.`,
    );
  return sections;
}

/** `lines` start at the beam's title. */
export function readBeamResults(lines: TextLine[]): BeamResults {
  const summary = lines.findIndex(({ text }) => SUMMARY_TITLE.test(text));
  if (summary < 0)
    throw new InputError(
      `The results at line ${lines[0].number} have no DESIGN LOAD SUMMARY: design this beam to IS 456 with TRACK 1.`,
    );
  const [fck, fy, fyv] = figuresOf(
    GRADES,
    lines[1],
    [readConcreteGrade, readSteelGrade, readSteelGrade],
    "the grades, such as M25 Fe500 (Main) Fe415 (Sec.)",
  );
  const [length, b, D, cover] = figuresOf(
    SIZES,
    lines[2],
    [readSpan, readDimension, readDimension, readThickness],
    "the LENGTH, SIZE and COVER of a rectangular beam, in mm",
  );
  const other = lines.slice(3, summary).find(({ text }) => /\d/.test(text));
  if (other) throw unreadable(other, "the DESIGN LOAD SUMMARY of a rectangular beam");
  const links = lines.flatMap(({ text }) => [...text.matchAll(LINK)].map(([, diameter]) => Number(diameter)));
  const link = links.reduce((most, diameter) => Math.max(most, diameter), 0);
  return { length, b, D, cover, link, fck, fy, fyv, sections: sectionsOf(lines.slice(summary), length) };
}
