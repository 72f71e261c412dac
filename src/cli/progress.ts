import type { Work } from "../core/work";

const MS_BETWEEN_UPDATES = 250;

/** Does the work, and shows how far it is once it has taken a moment. It writes nothing to a file or a pipe. */
export function withProgress<T>(doing: string, work: Work<T>): T {
  const { stderr } = process;
  let [next, shown] = [Date.now() + MS_BETWEEN_UPDATES, false];
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) {
      if (shown) stderr.write("\r\x1b[K");
      return step.value;
    }
    if (!stderr.isTTY || Date.now() < next) continue;
    stderr.write(`\r${doing}${step.value ? `: ${Math.round(100 * step.value)}%` : "…"}\x1b[K`);
    [next, shown] = [Date.now() + MS_BETWEEN_UPDATES, true];
  }
}
