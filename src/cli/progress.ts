const ROWS_BETWEEN_UPDATES = 10_000;

/** A running count on the terminal. It writes nothing to a file or a pipe. */
export class Progress {
  private count = 0;

  constructor(
    private readonly doing: string,
    private readonly things: string,
  ) {}

  tick(): void {
    if (++this.count % ROWS_BETWEEN_UPDATES === 0 && process.stderr.isTTY)
      process.stderr.write(`\r${this.doing}: ${this.count.toLocaleString("en")} ${this.things}`);
  }

  done(): void {
    if (this.count >= ROWS_BETWEEN_UPDATES && process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
