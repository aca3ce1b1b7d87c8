import type { Channel } from '../../shared/protocol/Endpoint';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../shared/protocol/interactionMessages';
import { reportError } from './notices';

/**
 * A drag as main sees it: one undo step between BFM_INTERACTSTART and BFM_INTERACTEND.
 * Each tick says the whole change so far, so ticks that main has no time for are skipped.
 */
export class Gesture<Tick> {
  private isBusy = false;
  private waiting: { tick: Tick } | null = null;

  constructor(
    private readonly channel: Channel,
    private readonly send: (tick: Tick) => Promise<unknown>,
  ) {
    channel.post(BFM_INTERACTSTART, {});
  }

  preview(tick: Tick): void {
    this.waiting = { tick };
    if (!this.isBusy) this.sendWaiting();
  }

  /** Keeps the last preview. */
  async commit(): Promise<void> {
    this.sendWaiting();
    await this.channel.call(BFM_INTERACTEND, { escape: false }).catch(reportError);
  }

  async cancel(): Promise<void> {
    this.waiting = null;
    await this.channel.call(BFM_INTERACTEND, { escape: true }).catch(reportError);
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
