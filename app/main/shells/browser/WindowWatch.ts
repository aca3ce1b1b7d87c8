import { PAGE_LEFT, PAGE_LEFT_AFTER_ASKING } from '../../../shared/protocol/shellPorts';

interface Watcher {
  isModified(): boolean;
  /** The user closed the last window, and nothing is lost that they were not asked about. */
  onClosed(): void;
  /** No window is left, but the program must go on. */
  onLost(cause: string): void;
}

/**
 * Tells a closed window from a reload and a crash. The browser's exit is not enough:
 * on macOS it outlives its last window.
 */
export class WindowWatch {
  private openPages = 0;
  private hasConnected = false;
  /** A reload fetches the new page before the old one goes. */
  private isLoading = false;
  private wasAsked = false;
  private isSettled = false;
  private exit: { isClean: boolean } | null = null;

  constructor(private readonly watcher: Watcher) {}

  pageServed(): void {
    this.isLoading = true;
  }

  connected(): void {
    if (this.openPages === 0) this.exit = null;
    this.openPages++;
    this.hasConnected = true;
    this.isLoading = this.wasAsked = this.isSettled = false;
  }

  disconnected(code: number): void {
    this.openPages--;
    const hasLeft = (code === PAGE_LEFT || code === PAGE_LEFT_AFTER_ASKING) && !this.isLoading;
    this.wasAsked = hasLeft && code === PAGE_LEFT_AFTER_ASKING;
    // Otherwise the window is reloading, or shows a crashed page that can be reloaded.
    if (hasLeft || this.exit) this.settle();
  }

  browserExited(isClean: boolean): void {
    this.exit = { isClean };
    this.settle();
  }

  private settle(): void {
    if (this.openPages > 0 || this.isSettled) return;
    this.isSettled = true;
    if (!this.hasConnected) this.watcher.onLost('The browser showed no window');
    else if (this.exit?.isClean === false) this.watcher.onLost('The browser stopped');
    else if (this.watcher.isModified() && !this.wasAsked)
      this.watcher.onLost('The window closed with unsaved changes');
    else this.watcher.onClosed();
  }
}
