// The ways in which a result may differ from the record, because the release was wrong or said too little.
import { check } from "../support/schedules";

/** Sentences that a message has gained. Without them it must be the release's, to the letter. */
const ADDED_SENTENCES = [
  /Links of \d+ legs need a bar in each corner.*?\(26\.5\.1\.4\)\./g,
  /The \d+ compression bars at the \w+ need \d+ legs.*?\(26\.5\.3\.2\)\./g,
  /Table 15 does not cover.*?\(26\.3\.3\)\./g,
  /No shear is given, so τve .*? torsion steel\./g,
  /The axial compression of \S+ kN is small, and is disregarded\./g,
];
const CAUSE_OF_LOW_TAU_C = /\. τc is that of the lighter.*? kNm(?= \()/g;
/** Words that have changed, as they are today and as the release had them. */
const LONG_CANTILEVER = ["calculated: add deflection=calculate", "calculated, which Beamsheet does not do"] as const;

export const withoutAdditions = (message: string) =>
  ADDED_SENTENCES.reduce((text, sentence) => text.replace(sentence, ""), message.replace(CAUSE_OF_LOW_TAU_C, ""))
    .replace(...LONG_CANTILEVER)
    .replace(/ +/g, " ")
    .trim();

export interface Difference {
  input;
  /** Today's whole result. */
  result;
  was: Record<string, string>;
  now: Record<string, string>;
}

interface Correction {
  name: string;
  applies: (difference: Difference) => boolean;
  /** It may give less steel or a lower utilisation, or turn a FAIL into a PASS. */
  relaxes?: boolean;
}

/** What CHECK says today of the steel that the release designed. */
function adviceOnReleasedSteel({ result, was }: Difference) {
  const steel = ["Bottom", "Top", "Stirrups"].flatMap((name) =>
    was[name]
      .split("|")
      .map((cell, i, all) => [all.length > 1 ? `${name} ${["left", "mid", "right"][i]}` : name, cell]),
  );
  return check({ ...result, ...Object.fromEntries(steel), Message: "" }).Message;
}

/** Roughly, in N/mm². */
const equivalentShearStress = ({ b, D, Vu = 0, Tu }) => (1e3 * Vu + (1.6e6 * Tu) / b) / (b * D);

/** Roughly, fs is below 120. A design records no capacity, but mild steel starts at only 145. */
const isLightlyStressed = ({ fy }, { Demand, Capacity }: Difference["was"]) =>
  Capacity ? (0.58 * fy * Number(Demand)) / Number(Capacity) < 140 : fy === 250;

export const CORRECTIONS: Correction[] = [
  {
    name: "A deep beam is checked and designed by clause 29, where it failed as out of scope",
    applies: ({ result, was }) => was.Status === "FAIL" && result.Message.includes("This is a deep beam"),
    relaxes: true,
  },
  {
    name: "Each zone carries the moments between the three that are given",
    applies: ({ input }) => "Mu mid" in input,
  },
  {
    name: "Axial tension is carried",
    applies: ({ input }) => input.Pu < 0,
  },
  {
    name: "Fig. 4 is not extended below 120 N/mm²",
    applies: ({ input, result, was, now }) =>
      (now.Governs.startsWith("deflection") || result.Message.includes("(23.2.1)")) && isLightlyStressed(input, was),
  },
  {
    name: "Torsion needs no bars where τve is within τc (41.3.2)",
    applies: ({ input }) => equivalentShearStress(input) < 0.7,
    relaxes: true,
  },
  {
    name: "A design has a bar for each leg and a tie for each compression bar, which may save links or other bars",
    applies: (difference) =>
      "Stirrups" in difference.was && /26\.5\.(1\.4|3\.2)/.test(adviceOnReleasedSteel(difference)),
    relaxes: true,
  },
  {
    name: "Between stations the curve is restored, and each shear goes with its own moment",
    applies: ({ input, was, now }) => Array.isArray(input) && was.Bottom === now.Bottom && was.Top === now.Top,
    relaxes: true,
  },
];
