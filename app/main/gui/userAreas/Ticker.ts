const LONGEST_WAIT_MS = 2 ** 31 - 1;

/** Repeats work while it returns true. The wait begins when the work has returned, so slow work builds no backlog. */
export class Ticker {
  private timeout?: NodeJS.Timeout;

  start(milliseconds: number, tick: () => boolean): void {
    this.stop();
    const timeout = setTimeout(
      () => {
        // The work may have stopped or restarted the ticker.
        if (tick() && this.timeout === timeout) this.start(milliseconds, tick);
      },
      Math.min(milliseconds, LONGEST_WAIT_MS),
    );
    this.timeout = timeout;
  }

  stop(): void {
    clearTimeout(this.timeout);
    this.timeout = undefined;
  }
}
