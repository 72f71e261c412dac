import { MAX_FORCE_ROWS, requireAtMost } from "../../input/limits";
import { scaleAmong } from "./units";

export type Coordinates = readonly [number, number, number];
type Range = readonly [from: number, to: number];

const ECHO = /^\d+\.(?: (.*))?$/;
/** Steeper than 45°, a member is a column or a brace. */
const STEEPEST_BEAM = 1;

/** The members in a list such as `1 TO 8 12 ALL`. */
function rangesOf(words: string[], groups: ReadonlyMap<string, Range[]>): Range[] {
  return words.flatMap((word, i): Range[] => {
    if (word === "ALL") return [[0, Infinity]];
    if (word === "TO") return [[Number(words[i - 1]), Number(words[i + 1])]];
    return groups.get(word) ?? (/^\d+$/.test(word) && words[i - 1] !== "BY" ? [[Number(word), Number(word)]] : []);
  });
}

function isAmong(item: number, ranges: readonly Range[]): boolean {
  return ranges.some(([from, to]) => item >= from && item <= to);
}

/** The list that starts a record, without the figures that follow its keywords. */
function listOf(words: string[]): string[] {
  const end = words.findIndex((word) => !/^(?:\d+|TO|BY|ALL|_.*)$/.test(word));
  return end < 0 ? words : words.slice(0, end);
}

/** What the echo of the input file tells about the members and the load cases. */
export class Model {
  readonly joints = new Map<number, Coordinates>();
  readonly members = new Map<number, readonly [number, number]>();
  readonly supports = new Set<number>();
  /** The members whose MZ is released at the start, and at the end. */
  readonly releases = [new Set<number>(), new Set<number>()] as const;
  /** YD and ZD of each rectangular member, in mm. */
  readonly sizes = new Map<number, readonly [number, number] | null>();
  private readonly groups = new Map<string, Range[]>();
  private readonly betas: { angle: number; ranges: Range[] }[] = [];
  /** The greatest factor in each load case; 1 for a primary case. */
  private readonly factors = new Map<number, number>();
  upAxis = 1;
  private lengthScale = 1;
  private loadCase = 0;
  private continued = "";
  private generated = 0;
  /** Takes the records of figures that follow the last command. */
  private takeFigures: ((figures: number[]) => void) | null = null;

  /** Takes the records that follow it and say something of a list of members or joints. */
  private takeList: ((words: string[]) => void) | null = null;

  /** Takes any line of the output, and keeps what it needs of the echo. */
  add(line: string): void {
    const echoed = ECHO.exec(line)?.[1]?.trim().toUpperCase();
    if (!echoed || echoed.startsWith("*")) return;
    if (echoed.endsWith(" -")) {
      this.continued += echoed.slice(0, -1);
      return;
    }
    for (const record of (this.continued + echoed).split(";")) {
      const words = record.trim().split(/[\s,]+/);
      if (this.takeList && listOf(words).length > 0) this.takeList(words);
      else if (/^R?[-+.\d]/.test(words[0])) this.takeFigures?.(words.map(Number));
      else if (words[0]) this.takeCommand(words);
    }
    this.continued = "";
  }

  /** Whether the echo defines the case, with no factor above 1. Its title is no guide. */
  isUnfactored(loadCase: number): boolean {
    return (this.factors.get(loadCase) ?? Infinity) <= 1;
  }

  /** Null where the echo does not give both ends, as with REPEAT. */
  isSteep(member: number): boolean | null {
    const [start, end] = this.members.get(member)?.map((joint) => this.joints.get(joint)) ?? [];
    if (!start || !end) return null;
    const steps = start.map((coordinate, axis) => end[axis] - coordinate);
    const [rise] = steps.splice(this.upAxis, 1);
    return Math.abs(rise) > STEEPEST_BEAM * Math.hypot(...steps);
  }

  /** The angle, in degrees, by which the member is turned about its own axis. */
  betaOf(member: number): number {
    const last = this.betas.findLast(({ ranges }) => isAmong(member, ranges));
    return (last?.angle ?? 0) % 360;
  }

  /** STAAD lets a keyword be cut short. */
  private takeCommand(words: string[]): void {
    const command = words.join(" ");
    if (words[0].startsWith("UNI") && scaleAmong(words, "length") + scaleAmong(words, "force") > 0) {
      this.lengthScale = scaleAmong(words, "length") || this.lengthScale;
      return;
    }
    this.takeFigures = this.takeList = null;
    const [, combination, loadCase] = /^LOA\w* (COM\w* (?:SRSS |ABS )?)?(\d+)/.exec(command) ?? [];
    if (loadCase) this.factors.set((this.loadCase = Number(loadCase)), 1);
    if (combination || /^(?:REP|REF)\w* LOA/.test(command)) this.takeFigures = this.takeFactors.bind(this);
    else if (/^JOI\w* COO\w*(?: NOC\w*)?$/.test(command)) this.takeFigures = this.takeJoints.bind(this);
    else if (/^MEM\w* INC/.test(command)) this.takeFigures = this.takeMembers.bind(this);
    else if (/^SUP\w*$/.test(command)) this.takeList = this.takeSupports.bind(this);
    else if (/^MEM\w* REL/.test(command)) this.takeList = this.takeReleases.bind(this);
    else if (/^MEM\w* PRO/.test(command)) this.takeList = this.takeSizes.bind(this);
    else if (command === "SET Z UP") this.upAxis = 2;
    else if (words[0].startsWith("_")) this.groups.set(words[0], rangesOf(words.slice(1), this.groups));
    else if (words[0] === "BETA")
      this.betas.push({ angle: Number(words[1]) || 0, ranges: rangesOf(words.slice(2), this.groups) });
  }

  /** Pairs of a case and its factor. A case that is itself factored keeps its factor. */
  private takeFactors(figures: number[]): void {
    let greatest = this.factors.get(this.loadCase) ?? 1;
    for (let i = 1; i < figures.length; i += 2)
      greatest = Math.max(greatest, Math.abs(figures[i]) * (this.factors.get(Math.abs(figures[i - 1])) ?? 1));
    this.factors.set(this.loadCase, greatest);
  }

  /** One joint, or evenly spaced joints from the first to the last. */
  private takeJoints([first, x, y, z = 0, last = first, ...rest]: number[]): void {
    const [lastX = x, lastY = y, lastZ = z, step = 1] = rest;
    this.generate(first, last, step, (joint) => {
      const share = last > first ? (joint - first) / (last - first) : 0;
      const at = (from: number, to: number): number => (from + share * (to - from)) * this.lengthScale;
      this.joints.set(joint, [at(x, lastX), at(y, lastY), at(z, lastZ)]);
    });
  }

  private takeMembers([first, start, end, last = first, step = 1, jointStep = 1]: number[]): void {
    this.generate(first, last, step, (member) => {
      const shift = ((member - first) / step) * jointStep;
      this.members.set(member, [start + shift, end + shift]);
    });
  }

  /** FIXED BUT frees the directions that it names. A spring still supports. */
  private takeSupports(words: string[]): void {
    if (!words.includes(`F${"XYZ"[this.upAxis]}`))
      this.forEachIn(words, this.joints, (joint) => this.supports.add(joint));
  }

  private takeReleases(words: string[]): void {
    if (!words.includes("MZ")) return;
    ["STA", "END"].forEach((end, i) => {
      if (words.some((word) => word.startsWith(end) || word === "BOTH"))
        this.forEachIn(words, this.members, (member) => this.releases[i].add(member));
    });
  }

  /** With YB or ZB, the section is a tee or a trapezium. */
  private takeSizes(words: string[]): void {
    const [YD, ZD, YB, ZB] = ["YD", "ZD", "YB", "ZB"].map((name) =>
      words.includes(name) ? Number(words[words.indexOf(name) + 1]) * this.lengthScale : 0,
    );
    this.forEachIn(words, this.members, (member) => this.sizes.set(member, YD && ZD && !YB && !ZB ? [YD, ZD] : null));
  }

  /** The joints or members that a record lists. A range may be far longer than the model. */
  private forEachIn(words: string[], known: ReadonlyMap<number, unknown>, take: (item: number) => void): void {
    const list = listOf(words);
    // Where a list steps with BY, nothing is taken, which leaves the forces to tell.
    if (list.includes("BY")) return;
    for (const [from, to] of rangesOf(list, this.groups)) {
      const items = to - from < known.size ? Array.from({ length: to - from + 1 }, (_, i) => from + i) : known.keys();
      for (const item of items) if (known.has(item) && item >= from && item <= to) take(item);
    }
  }

  private generate(first: number, last: number, step: number, make: (number: number) => void): void {
    if (!(step >= 1 && last >= first)) return;
    this.generated += Math.floor((last - first) / step) + 1;
    requireAtMost(this.generated, MAX_FORCE_ROWS, "The model", "joints and members");
    for (let i = 0; i <= (last - first) / step; i++) make(first + i * step);
  }
}
