import { optionWords, withOption } from "../input/options";

/** Options that were typed and not saved. `from` is what was saved at that time. */
export interface Draft {
  from: string;
  text: string;
}

/** By the sheet's id. */
export type Drafts = Partial<Record<string, Draft>>;

/** The user's changes on top of what is saved now, which the card or a column's correction may have added to. */
export function draftText(draft: Draft | undefined, saved: string): string {
  if (!draft) return saved;
  if (draft.from === saved) return draft.text;
  const onlyIn = (text: string, other: string): ReturnType<typeof optionWords> =>
    optionWords(text).filter(({ word }) => !optionWords(other).some((one) => one.word === word));
  const kept = onlyIn(draft.from, draft.text).reduce((text, { name }) => withOption(text, name, ""), saved);
  return onlyIn(draft.text, draft.from).reduce(
    (text, { name, value, word }) => (name ? withOption(text, name, value) : `${text} ${word}`),
    kept,
  );
}
