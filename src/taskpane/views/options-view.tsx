import type { VNode } from "preact";
import { EXPOSURES } from "../../core/standards/is456/table-5-exposure";
import { COLUMN_WORDS, FIELDS, headingOf, type Field } from "../../input/fields";
import { isSameWord, optionWords, withOption } from "../../input/options";
import { cellAddress } from "../address";
import type { Source } from "../load";
import { draftText, type Drafts } from "./options-draft";
import { setOptions } from "../set-options";
import type { ViewProps } from "./view-props";

/** The fields that are most often the same for a whole sheet. */
const USUAL: [Field, string][] = [
  ["fck", "Concrete"],
  ["fy", "Steel"],
  ["cover", "Cover, mm"],
];
const TYPED = [
  ...USUAL.map(([field, label]) => [field, label, FIELDS[field].example]),
  ["bars", "Bars to design with", "12,16,20"],
  ["links", "Links to design with", "8,10"],
];
const CHOSEN: [string, string, string, readonly string[]][] = [
  ["exposure", "Exposure", "Not given", EXPOSURES],
  ["support", "Support", "Not given", ["simple", "continuous", "cantilever"]],
  ["sign", "A positive moment is", "Not given", ["sagging", "hogging"]],
];
/** A box has room for the words and the unit that a heading leaves out. */
const LABELS: Partial<Record<Field, string>> = {
  Size: "Size b x D, mm",
  b: "Width b, mm",
  D: "Overall depth D, mm",
  d_eff: "Effective depth, mm",
  dc: "Depth dc, mm",
  bf: "Flange width, mm",
  Df: "Flange thickness, mm",
  Side: "Side-face bars",
  fyv: "Steel of the links",
  Pu: "Axial force Pu, kN",
  Nt: "Axial tension Nt, kN",
  Dead: "Dead load, kN/m",
  Imposed: "Imposed load, kN/m",
  Span: "Effective span, m",
  Fire: "Fire resistance, hours",
  Seismic: "Seismic (IS 13920), yes or no",
  Vg: "Gravity shear Vg, kN",
  clear_span: "Clear span, m",
  support_width: "Support width, mm",
  Unbraced: "Unbraced length, m",
  Anchorage: "Anchorage, mm",
  L0: "L0 at a support, mm",
};
/** Every other field that an option can give, but for a beam's own steel and actions. */
const FURTHER = COLUMN_WORDS.filter(
  (field) => !FIELDS[field].zoned && ![...TYPED, ...CHOSEN].some(([name]) => name === field.toLowerCase()),
).map((field) => [field, LABELS[field] ?? headingOf(field), FIELDS[field].example]);
const TICKED = [
  ["method", "wsm", "Working stress (Annex B)"],
  ["torsion", "compatibility", "Disregard compatibility torsion (41.1)"],
  ["critical", "d", "Take shear at d from the face (22.6.2.1)"],
  ["xumax", "exact", "Unrounded xu,max/d"],
  ["mu", "g11b", "G-1.1(b) as printed"],
  ["doubly", "superposition", "Doubly reinforced by superposition"],
  ["fsc", "table", "fsc from SP 16 Table F"],
  ["fcc", "ignore", "Do not deduct displaced concrete"],
  ["web", "ignore", "Working stress: no web compression"],
];

interface OptionsProps extends ViewProps {
  source: Source;
  drafts: Drafts;
  onDrafts: (drafts: Drafts) => void;
}

/** The fields and the text are two views of one options text. */
export function OptionsView({ pane, source, drafts, onDrafts }: OptionsProps): VNode {
  const { sheet } = source.part.area;
  const text = draftText(drafts[sheet], source.options);
  const setText = (typed: string): void => onDrafts({ ...drafts, [sheet]: { from: source.options, text: typed } });
  const discard = (): void => onDrafts({ ...drafts, [sheet]: undefined });
  const valueOf = (name: string, from = text): string =>
    optionWords(from).findLast((word) => isSameWord(word.name, name))?.value ?? "";
  const set = (name: string, value: string): void => setText(withOption(text, name, value));
  const combos = [...(source.envelope?.combos ?? [])];
  const taken =
    valueOf("combos") === valueOf("combos", source.options)
      ? combos.filter(([, used]) => used).map(([name]) => name)
      : valueOf("combos").split(",");
  const save = (event: Event): void => {
    event.preventDefault();
    void pane.act(async () => {
      const outcome = await setOptions(pane, text.replace(/\s+/g, " ").trim());
      discard();
      return outcome;
    });
  };
  const typed = ([name, label, example]: string[]): VNode => (
    <label>
      {label}
      <input
        value={valueOf(name)}
        placeholder={`such as ${example}`}
        onChange={({ currentTarget: { value } }) =>
          set(
            name,
            name === "bars" || name === "links"
              ? value.replace(/[\s,]+/g, ",")
              : name === "Story" || name === "Side"
                ? value.trim()
                : value.replace(/\s+/g, ""),
          )
        }
      />
    </label>
  );
  return (
    <form class="padded options" onSubmit={save}>
      <p class="remark">
        {source.formula
          ? `These are the options of the formula in ${cellAddress(source.formula)}. Saving changes that formula.`
          : "For every beam on this sheet. A row's own value wins."}
      </p>
      <div class="fields">
        {TYPED.map(typed)}
        {CHOSEN.map(([name, label, none, choices]) => (
          <label>
            {label}
            <select value={valueOf(name).toLowerCase()} onChange={(event) => set(name, event.currentTarget.value)}>
              <option value="">{none}</option>
              {choices.map((choice) => (
                <option value={choice}>{choice}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <details>
        <summary>More inputs</summary>
        <div class="fields">{FURTHER.map(typed)}</div>
      </details>
      <fieldset>
        <legend>Method</legend>
        {TICKED.map(([name, value, label]) => (
          <label class="tick">
            <input
              type="checkbox"
              checked={valueOf(name).toLowerCase() === value}
              onChange={(event) => set(name, event.currentTarget.checked ? value : "")}
            />{" "}
            {label}
          </label>
        ))}
      </fieldset>
      {combos.length > 0 && (
        <fieldset>
          <legend>Load combinations</legend>
          {combos.map(([name]) => (
            <label class="tick">
              <input
                type="checkbox"
                checked={taken.includes(name)}
                onChange={(event) =>
                  set(
                    "combos",
                    [
                      ...taken.filter((other) => other && other !== name),
                      ...(event.currentTarget.checked ? [name] : []),
                    ].join(","),
                  )
                }
              />{" "}
              {name}
            </label>
          ))}
        </fieldset>
      )}
      <label class="field">
        As text
        <textarea rows={2} value={text} spellcheck={false} onInput={(event) => setText(event.currentTarget.value)} />
      </label>
      <div class="buttons save-bar">
        <button class="primary">Save options</button>
        {text !== source.options && (
          <>
            <button type="button" onClick={discard}>
              Discard
            </button>
            <span class="remark">Not saved yet</span>
          </>
        )}
      </div>
    </form>
  );
}
