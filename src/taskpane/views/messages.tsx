import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Question } from "../pane";
import { progressBar } from "./controls";
import type { ViewProps } from "./view-props";

/** A pane has no `confirm`. */
function QuestionDialog({ question }: { question: Question }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="question"
      onClose={(event) => question.answer(event.currentTarget.returnValue || null)}
    >
      <p id="question">{question.text}</p>
      <div class="buttons">
        {question.choices.map((choice) => (
          <button onClick={() => dialog.current?.close(choice)}>{choice}</button>
        ))}
        <button autofocus onClick={() => dialog.current?.close("")}>
          Cancel
        </button>
      </div>
    </dialog>
  );
}

/** Progress, the outcome of an action, and a question. */
export function Messages({ pane, state: { progress, notice, question } }: ViewProps): VNode {
  return (
    <>
      {progress && progressBar(progress, "Cancel", () => pane.cancel())}
      <div role="status">
        {notice && (
          <div class={notice.failed ? "notice status-fail" : "notice status-pass"}>
            <p>{notice.text}</p>
            <button class="quiet" aria-label="Dismiss" onClick={() => pane.set({ notice: null })}>
              ×
            </button>
          </div>
        )}
      </div>
      {question && <QuestionDialog question={question} />}
    </>
  );
}
