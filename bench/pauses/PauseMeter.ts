import { setTimeout } from 'node:timers/promises';
import { BFM_OBJECTS_RANGE } from '../../app/shared/protocol/objectMessages';
import type { SocketWindow } from '../../e2e/support/SocketWindow';
import { longestPause } from '../support/longestPause';
import type { Report } from '../support/Report';
import { time } from '../support/timing';

const LIMIT_MS = 50;
/** As many as a tall Object Manager shows. */
const ROWS_SHOWN = 80;
/** The journal may be compacted after the answer. */
const AFTERMATH_MS = 600;

/** Reports each piece of work in one row: its time and longest pause as text, and the pause without progress as the figure. */
export class PauseMeter {
  private constructor(
    private readonly window: SocketWindow,
    private readonly report: Report,
  ) {}

  static async start(window: SocketWindow, report: Report): Promise<PauseMeter> {
    await window.channel('objects').call(BFM_OBJECTS_RANGE, { start: 0, count: ROWS_SHOWN });
    return new PauseMeter(window, report);
  }

  async measure(name: string, work: () => Promise<unknown>): Promise<void> {
    let duration = 0;
    const { longest, unannounced } = await longestPause(this.window, async () => {
      duration = await time(work);
      await setTimeout(AFTERMATH_MS);
    });
    const failure = this.window.notices.find(({ severity }) => severity === 'error');
    if (failure) throw new Error(`${name}: ${failure.text}`);
    this.report.add({
      work: `${name} (${Math.round(duration)} ms, longest pause ${Math.round(longest)} ms): without progress`,
      value: unannounced,
      unit: 'ms',
      limit: LIMIT_MS,
    });
  }

  command(name: string, id: string, chosenFile = ''): Promise<void> {
    this.window.chosenFile = chosenFile;
    return this.measure(name, () => this.window.run(id));
  }

  edit(name: string): Promise<void> {
    return this.measure(name, () => this.window.rename(0, `${this.window.rows[0].name}a`));
  }
}
