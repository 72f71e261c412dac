/** Long work in short steps, so that a host can give way, show progress and stop. Each step yields the share that is done. */
export type Work<T> = Generator<number, T, undefined>;

/** Does all of it at once. */
export function finished<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** One step for each item. */
export function* mapped<T, R>(items: readonly T[], each: (item: T, index: number) => R): Work<R[]> {
  const results: R[] = [];
  for (const item of items) yield results.push(each(item, results.length)) / items.length;
  return results;
}

/** Work that any caller may go on with, and leave at any step, without losing what is done. */
export function resumable<T>(work: Work<T>): () => Work<T> {
  // A generator that has thrown seems to have ended, which would pass a part of the work for the whole.
  let outcome: { value: T } | { error: unknown } | undefined;
  return function* () {
    while (!outcome) {
      let share = 1;
      try {
        const step = work.next();
        if (step.done) outcome = { value: step.value };
        else share = step.value;
      } catch (error) {
        outcome = { error };
      }
      if (!outcome) yield share;
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}

/** Lets other work on the thread run. A timer would be slowed to one a second while the pane is hidden. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(null);
  });
}
