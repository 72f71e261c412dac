import type { VNode } from "preact";
import { isSameWord, optionWords, withOption } from "../../input/options";
import { designOptions } from "../../run/open";
import { cellAddress } from "../address";
import { requestOf, type ScheduleSource } from "../load";
import { draftText, type Drafts } from "../options-draft";
import { setOptions } from "../set-options";
import { tick } from "./controls";
import { ANALYSIS, DESIGN, END_KINDS, FURTHER, TICKED, USUAL, type Box } from "./option-boxes";
import type { ViewProps } from "./view-props";

interface OptionsProps extends ViewProps {
  source: ScheduleSource;
  drafts: Drafts;
  onDrafts: (drafts: Drafts) => void;
}

function valueIn(text: string, name: string): string {
  return optionWords(text).findLast((word) => isSameWord(word.name, name))?.value ?? "";
}

/** What was typed in a box, as the value of its word. */
function tidied(word: string, typed: string): string {
  if (word === "bars" || word === "links") return typed.replace(/[\s,]+/g, ",");
  return word === "Story" || word === "Side" ? typed.trim() : typed.replace(/\s+/g, "");
}

function choice(label: string, labels: Record<string, string>, value: string, choose: (value: string) => void): VNode {
  const known = Object.keys(labels).find((one) => one === value.toLowerCase());
  // A word that is left out has its default, which is the first choice.
  return (
    <label>
      {label}
      <select value={known ?? Object.keys(labels)[0]} onChange={(event) => choose(event.currentTarget.value)}>
        {Object.entries(labels).map(([one, words]) => (
          <option value={one}>{words}</option>
        ))}
      </select>
    </label>
  );
}

/** The boxes and the text are two views of one options text. */
export function OptionsView({ pane, source, drafts, onDrafts }: OptionsProps): VNode {
  const { sheet } = source.part.area;
  const text = draftText(drafts[sheet], source.options);
  const setText = (typed: string): void => onDrafts({ ...drafts, [sheet]: { from: source.options, text: typed } });
  const discard = (): void => onDrafts({ ...drafts, [sheet]: undefined });
  const inForce = `prefer=steel ${designOptions(requestOf({ ...source, options: text }), source.envelope !== null)}`;
  const valueOf = (name: string): string => valueIn(inForce, name);
  const set = (name: string, value: string): void => setText(withOption(text, name, value));
  const combos = [...(source.envelope?.combos ?? [])];
  const taken =
    valueOf("combos") === valueIn(source.options, "combos")
      ? combos.filter(([, used]) => used).map(([name]) => name)
      : valueOf("combos").split(",");
  const take = (name: string, wanted: boolean): void =>
    set("combos", [...taken.filter((other) => other && other !== name), ...(wanted ? [name] : [])].join(","));
  const [left, right = left] = (valueOf("ends") || "pinned").split(",");
  const save = (event: Event): void => {
    event.preventDefault();
    void pane.act(async () => {
      const outcome = await setOptions(pane, text.replace(/\s+/g, " ").trim());
      discard();
      return outcome;
    });
  };
  const box = ([word, label, holds]: Box): VNode =>
    typeof holds === "string" ? (
      <label>
        {label}
        <input
          value={valueOf(word)}
          placeholder={`such as ${holds}`}
          onChange={(event) => set(word, tidied(word, event.currentTarget.value))}
        />
      </label>
    ) : (
      choice(label, holds, valueOf(word), (value) => set(word, value))
    );
  return (
    <form class="padded options" onSubmit={save}>
      <p class="remark">
        {source.formula
          ? `These are the options of the formula in ${cellAddress(source.formula)}. Saving changes that formula.`
          : "For every beam on this sheet. A row's own value wins."}
      </p>
      <div class="fields">{USUAL.map(box)}</div>
      <details>
        <summary>More inputs</summary>
        <div class="fields">{FURTHER.map(box)}</div>
      </details>
      <fieldset>
        <legend>Design</legend>
        <div class="fields">{DESIGN.map(box)}</div>
      </fieldset>
      <fieldset>
        <legend>Continuous beams</legend>
        {source.envelope ? (
          tick("Join beams that meet end to end into lines", valueOf("lines").toLowerCase() === "find", (find) =>
            set("lines", find ? "find" : "off"),
          )
        ) : (
          <>
            <p class="remark">Rows with the same name in a column headed Line are the spans of one beam.</p>
            <div class="fields">
              {choice("Left end of a line", END_KINDS, left, (end) => set("ends", `${end},${right}`))}
              {choice("Right end of a line", END_KINDS, right, (end) => set("ends", `${left},${end}`))}
              {box(ANALYSIS)}
            </div>
          </>
        )}
      </fieldset>
      <fieldset>
        <legend>Method</legend>
        {TICKED.map(([word, value, label]) =>
          tick(label, valueOf(word).toLowerCase() === value, (on) => set(word, on ? value : "")),
        )}
      </fieldset>
      {combos.length > 0 && (
        <fieldset>
          <legend>Load combinations</legend>
          {combos.map(([name]) => tick(name, taken.includes(name), (wanted) => take(name, wanted)))}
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
