import { useEffect, useState } from "preact/hooks";
import { Task, type Progress } from "../task";
import { messageOf } from "../workbook";

type Outcome<T> = { value?: T; error?: string; progress?: Progress };

/** The outcome of the latest load: neither a value nor an error while it is under way. New inputs cancel the last one. */
export function useLoaded<T>(load: (task: Task) => Promise<T>, inputs: unknown[]): Outcome<T> {
  const [outcome, setOutcome] = useState<Outcome<T> & { inputs: unknown[] }>({ inputs });
  useEffect(() => {
    const task = new Task((progress) => setOutcome({ inputs, progress }));
    load(task).then(
      (value) => task.cancelled || setOutcome({ inputs, value }),
      (error: unknown) => task.cancelled || setOutcome({ inputs, error: messageOf(error) }),
    );
    return (): void => task.cancel();
  }, inputs);
  return outcome.inputs.every((input, i) => input === inputs[i]) ? outcome : {};
}
