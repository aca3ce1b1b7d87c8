/** How often each kind of change has happened. A node gets these when it is first asked, so most never pay for them. */
export class DirtyCounts {
  private readonly counts = [0, 0, 0, 0, 0, 0];

  raise(flags: number): void {
    this.counts.forEach((count, kind) => {
      if (flags & (1 << kind)) this.counts[kind] = count + 1;
    });
  }

  sum(flags: number): number {
    return this.counts.reduce((sum, count, kind) => (flags & (1 << kind) ? sum + count : sum), 0);
  }
}
