import type { Channel } from '../../shared/protocol/Endpoint';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../shared/protocol/interactionMessages';
import { reportError } from './notices';

/**
 * A drag as main sees it: one undo step between BFM_INTERACTSTART and BFM_INTERACTEND.
 * Each tick says the whole change so far, so ticks that main has no time for are skipped.
 */
export class Gesture<Tick> {
  private static open: Pick<Gesture<never>, 'cancel'> | null = null;
  private isCancelled = false;
  private isBusy = false;
  private waiting: { tick: Tick } | null = null;

  constructor(
    private readonly channel: Channel,
    private readonly send: (tick: Tick) => Promise<unknown>,
  ) {
    channel.post(BFM_INTERACTSTART, {});
    Gesture.open = this;
  }

  /** Cancels the drag in progress, if any. What is left of it does nothing. */
  static abandonOpen(): void {
    void Gesture.open?.cancel();
  }

  preview(tick: Tick): void {
    if (this.isCancelled) return;
    this.waiting = { tick };
    if (!this.isBusy) this.sendWaiting();
  }

  /** Keeps the last preview. */
  async commit(): Promise<void> {
    this.sendWaiting();
    await this.end(false);
  }

  async cancel(): Promise<void> {
    this.waiting = null;
    this.isCancelled = true;
    await this.end(true);
  }

  private async end(escape: boolean): Promise<void> {
    if (Gesture.open === this) Gesture.open = null;
    await this.channel.call(BFM_INTERACTEND, { escape }).catch(reportError);
  }

  private sendWaiting(): void {
    const { waiting } = this;
    this.waiting = null;
    this.isBusy = waiting !== null;
    if (!waiting) return;
    void this.send(waiting.tick)
      .catch(reportError)
      .then(() => this.sendWaiting());
  }
}
