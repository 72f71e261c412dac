import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../workbook";

/** The outcome of the latest load: neither a value nor an error while it is under way. */
export function useLoaded<T>(load: () => Promise<T>, inputs: unknown[]): { value?: T; error?: string } {
  const [outcome, setOutcome] = useState<{ inputs: unknown[]; value?: T; error?: string }>({ inputs });
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setOutcome({ inputs, value }),
      (error: unknown) => wanted && setOutcome({ inputs, error: messageOf(error) }),
    );
    return (): void => void (wanted = false);
  }, inputs);
  return outcome.inputs.every((input, i) => input === inputs[i]) ? outcome : {};
}
