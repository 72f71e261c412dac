import { EXPOSURES } from "../../core/standards/is456/table-5-exposure";
import { FIELDS, headingOf } from "../../input/fields";
import type { ColumnQuestion, OpenQuestion } from "../../input/questions";
import { quoted } from "../../notation/cell";

export type OfferedAnswer = [value: string, label: string];

export interface Wording {
  title: string;
  remark: string;
  choices: OfferedAnswer[];
}

const plain = (values: readonly string[]): OfferedAnswer[] => values.map((value) => [value, value]);

/** The title of an option word, and its usual values. None is ever chosen for the user. */
const WORDS: Partial<Record<string, [string, OfferedAnswer[]]>> = {
  Size: ["Width x overall depth, mm", []],
  b: ["Width, mm", plain(["200", "230", "250", "300"])],
  D: ["Overall depth, mm", plain(["300", "450", "600", "750"])],
  d_eff: ["Effective depth, mm", []],
  cover: ["Cover to the links, mm", plain(["20", "25", "30", "40", "45"])],
  fck: ["Concrete", plain(["M20", "M25", "M30", "M35"])],
  fy: ["Steel", plain(["Fe415", "Fe500", "Fe550"])],
  fyv: ["Steel of the links", plain(["Fe250", "Fe415", "Fe500"])],
  Span: ["Effective span, m", plain(["3", "4", "5", "6"])],
  Support: ["Support", plain(["simple", "continuous", "cantilever"])],
  Exposure: ["Exposure", plain(EXPOSURES)],
  sign: ["A positive moment is", plain(["sagging", "hogging"])],
  method: [
    "Method",
    [
      ["lsm", "Limit state: the forces are factored"],
      ["wsm", "Working stress: they are service forces"],
    ],
  ],
};

const MEANINGS: Partial<Record<string, string>> = {
  Mu: "Moment Mu",
  "Mu+": "Sagging Mu",
  "Mu-": "Hogging Mu",
  Vu: "Shear Vu",
  Tu: "Torsion Tu",
  Pu: "Axial force Pu",
  Dead: "Dead load",
  Imposed: "Imposed load",
  D: "Overall depth",
  d_eff: "Effective depth",
};

function columnWording({ heading, example, doubt, meanings }: ColumnQuestion): Wording {
  const title = heading ? `Column “${heading}”` : "A column with no heading";
  const choices = meanings.map((meaning): OfferedAnswer => [
    meaning,
    meaning.replace(/^\S+/, (name) => MEANINGS[name] ?? name),
  ]);
  if (doubt === "depth") return { title, remark: "Which depth is it? Until you say, it is the overall one.", choices };
  if (doubt === "sense")
    return {
      title,
      remark: "Its dash could be a minus or a hyphen.",
      choices: meanings.map((meaning, i) => [meaning, i === 0 ? "It always hogs" : "Each figure has its sign"]),
    };
  return {
    title,
    remark: `It holds ${quoted(example)} and is not read.${doubt && ` It looks like ${doubt}.`}`,
    choices: [...choices, ["ignore", "Ignore"]],
  };
}

export function wordingOf(question: OpenQuestion): Wording {
  if (question.kind === "column") return columnWording(question);
  if (question.kind === "cases")
    return {
      title: "Load combinations",
      remark: "None seems to be factored. Choose only those that are: Beamsheet adds no factor.",
      choices: plain(question.cases),
    };
  const [title, choices] = WORDS[question.word] ?? [
    question.kind === "input" ? headingOf(question.word) : question.word,
    [],
  ];
  if (question.kind === "input")
    return { title, choices, remark: choices.length > 0 ? "" : `Such as ${FIELDS[question.word].example}.` };
  return {
    title,
    choices,
    remark: question.quote
      ? `The title says “${question.quote}”.`
      : "Most moment diagrams curve the wrong way for gravity.",
  };
}
