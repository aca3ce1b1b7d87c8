import * as bfm from '../../shared/protocol/consoleMessages';
import type { ConsoleLog } from '../editor/ConsoleLog';
import { Manager, type ManagerContext } from './Manager';

export class ConsoleManager extends Manager {
  /** Null while the panel is not there. */
  private sent: WeakSet<bfm.ConsoleEntry> | null = null;

  constructor(
    context: ManagerContext,
    private readonly log: ConsoleLog,
  ) {
    super(context, 'console');
    this.watch(log.changed);
    this.channel.handle(bfm.BFM_CONSOLE_SUBSCRIBE, ({ isShown }) => {
      this.sent = isShown ? new WeakSet() : null;
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_CONSOLE_CLEAR, () => log.clear());
  }

  protected flush(): void {
    const { sent } = this;
    if (!sent) return;
    const entries = this.log.entries.filter((entry) => !sent.has(entry));
    for (const entry of entries) sent.add(entry);
    this.channel.post(bfm.BFM_CONSOLE_ENTRIES, { entries, total: this.log.entries.length });
  }
}
