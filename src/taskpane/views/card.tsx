import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { withOption } from "../../input/options";
import { questionsOf, type OpenQuestion } from "../../input/questions";
import { setOptions } from "../set-options";
import { wordingOf } from "./card-wording";
import type { ViewProps } from "./view-props";

interface AskProps {
  question: OpenQuestion;
  answer: string;
  onAnswer: (answer: string) => void;
}

function Ask({ question, answer, onAnswer }: AskProps): VNode {
  const { title, remark, choices } = wordingOf(question);
  const [typed, setTyped] = useState("");
  const several = question.kind === "cases";
  const chosen = several ? answer.split(",").filter(Boolean) : [answer];
  const toggle = (value: string): void => {
    const others = several ? chosen.filter((other) => other !== value) : [];
    setTyped("");
    onAnswer((chosen.includes(value) ? others : [...others, value]).join(","));
  };
  return (
    <fieldset>
      <legend>{title}</legend>
      {remark && <p class="remark">{remark}</p>}
      <div class="buttons choices">
        {choices.map(([value, label]) => (
          <button type="button" aria-pressed={chosen.includes(value)} onClick={() => toggle(value)}>
            {label}
          </button>
        ))}
        {question.kind === "input" && (
          <input
            aria-label={`${title}: type a value`}
            placeholder={choices.length > 0 ? "other" : ""}
            value={typed.trim() === answer ? typed : ""}
            onInput={({ currentTarget: { value } }) => {
              setTyped(value);
              onAnswer(value.trim());
            }}
          />
        )}
      </div>
    </fieldset>
  );
}

/** Asks at once for all that the table leaves open. The answers are saved as options. */
export function Card({ pane, state: { source, results } }: ViewProps): VNode | null {
  const questions = useMemo(() => {
    if (!source || !results) return [];
    const errorRows = results.beams.filter(({ status }) => status === "ERROR").map(({ row }) => row);
    return questionsOf(results.run.table, errorRows);
  }, [source, results]);
  const [answers, setAnswers] = useState<Partial<Record<string, string>>>({});
  const [folded, setFolded] = useState(false);
  if (!source || !results || questions.length === 0) return null;
  const title = questions.length === 1 ? "1 question" : `${questions.length} questions`;
  if (folded)
    return (
      <div class="card">
        <button onClick={() => setFolded(false)}>Show {title}</button>
      </div>
    );
  const answered = questions.filter(({ word }) => answers[word]);
  const settle = (event: Event): void => {
    event.preventDefault();
    const text = answered.reduce((all, { word }) => withOption(all, word, answers[word] ?? ""), source.options);
    void pane.act(async () => {
      await setOptions(pane, text);
      setAnswers({});
      document.getElementById("tab-Beams")?.focus();
      return "Your answers are saved under Options.";
    });
  };
  return (
    <form class="card" aria-labelledby="card-title" onSubmit={settle}>
      <h2 id="card-title">{title} on this table</h2>
      {questions.some(({ kind }) => kind === "input") && (
        <p class="remark">Your answer is used for each beam that has no value of its own.</p>
      )}
      {questions.map((question) => (
        <Ask
          key={question.word}
          question={question}
          answer={answers[question.word] ?? ""}
          onAnswer={(answer) => setAnswers((all) => ({ ...all, [question.word]: answer }))}
        />
      ))}
      {questions.some(({ kind }) => kind === "column") && <p class="remark">Other meanings are under Columns.</p>}
      <div class="buttons">
        <button class="primary" disabled={answered.length === 0}>
          {results.run.table.job === "check" ? "Check the beams" : "Design the beams"}
        </button>
        <button type="button" onClick={() => setFolded(true)}>
          Not now
        </button>
      </div>
    </form>
  );
}
