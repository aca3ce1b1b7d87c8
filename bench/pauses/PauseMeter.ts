import { setTimeout } from 'node:timers/promises';
import type { SocketWindow } from '../../e2e/support/SocketWindow';
import { longestPause } from '../support/longestPause';
import type { Report } from '../support/Report';
import { time } from '../support/timing';

const LIMIT_MS = 50;
/** The journal is written after the answer. */
const AFTERMATH_MS = 600;

/** Reports each piece of work in one row: its time and longest pause as text, and the pause without progress as the figure. */
export class PauseMeter {
  constructor(
    private readonly window: SocketWindow,
    private readonly report: Report,
  ) {}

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
