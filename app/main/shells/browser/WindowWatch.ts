import type { PageIntent } from '../../../shared/protocol/pageMessages';

interface Watcher {
  isModified(): boolean;
  /** The user closed the last window, and nothing is lost that they were not asked about. */
  onClosed(): void;
  /** No window is left, but the program must go on. */
  onLost(cause: string): void;
}

/**
 * Tells a closed window from a reload and a crash. The browser's exit is not enough:
 * on macOS it outlives its last window. Every loss of the last page but a reload has an outcome.
 */
export class WindowWatch {
  private openPages = 0;
  private hasConnected = false;
  /** A reload fetches the new page before the old one goes. */
  private isLoading = false;
  private lastIntent: PageIntent = 'staying';
  private exit: { isClean: boolean } | null = null;
  private outcome: 'lost' | 'closed' | null = null;

  constructor(private readonly watcher: Watcher) {}

  pageServed(): void {
    this.isLoading = true;
    this.outcome = null;
  }

  connected(): void {
    if (this.openPages === 0) this.exit = null;
    this.openPages++;
    this.hasConnected = true;
    this.isLoading = false;
  }

  /** With what the page last said that it would do. */
  disconnected(intent: PageIntent): void {
    this.openPages--;
    this.lastIntent = this.isLoading ? 'staying' : intent;
    if (!this.isLoading || this.exit) this.settle();
  }

  browserExited(isClean: boolean): void {
    this.exit = { isClean };
    this.settle();
  }

  private settle(): void {
    if (this.openPages > 0 || this.outcome === 'closed') return;
    const cause = this.causeToGoOn();
    const wasLost = this.outcome === 'lost';
    this.outcome = cause === null ? 'closed' : 'lost';
    if (cause === null) this.watcher.onClosed();
    else if (!wasLost) this.watcher.onLost(cause);
  }

  private causeToGoOn(): string | null {
    if (!this.hasConnected) return 'The browser showed no window';
    if (this.exit?.isClean === false) return 'The browser stopped';
    // It may be a crashed page, which can be reloaded.
    if (!this.exit && this.lastIntent === 'staying') return 'The window was lost';
    if (this.watcher.isModified() && this.lastIntent !== 'asking')
      return 'The window closed with unsaved changes';
    return null;
  }
}
