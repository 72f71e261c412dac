const MS_BETWEEN_UPDATES = 250;

/** A running count on the terminal, once the work has taken a moment. It writes nothing to a file or a pipe. */
export class TerminalProgress {
  private count = 0;
  private next = Date.now() + MS_BETWEEN_UPDATES;
  private shown = false;

  constructor(
    private readonly doing: string,
    private readonly things: string,
  ) {}

  tick(): void {
    this.count++;
    if (!process.stderr.isTTY || Date.now() < this.next) return;
    process.stderr.write(`\r${this.doing}: ${this.count.toLocaleString("en")} ${this.things}`);
    this.next = Date.now() + MS_BETWEEN_UPDATES;
    this.shown = true;
  }

  done(): void {
    if (this.shown) process.stderr.write("\r\x1b[K");
  }

  /** Counts each item as it is taken. */
  *over<T>(items: Iterable<T>): Generator<T> {
    for (const item of items) {
      yield item;
      this.tick();
    }
    this.done();
  }

  /** Runs work that comes in steps, and returns its result. */
  finish<T>(work: Iterable<unknown, T>): T {
    const steps = work[Symbol.iterator]();
    let step = steps.next();
    for (; !step.done; step = steps.next()) this.tick();
    this.done();
    return step.value;
  }
}
