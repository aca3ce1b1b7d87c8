import { mkdtempSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as app from '../../app/shared/protocol/appMessages';
import { PlinthProcess } from '../../e2e/support/PlinthProcess';
import { SocketWindow } from '../../e2e/support/SocketWindow';

/** The built editor in a process of its own, driven through its socket as a window drives it. */
export class BenchEditor implements AsyncDisposable {
  private constructor(
    readonly plinth: PlinthProcess,
    readonly window: SocketWindow,
  ) {}

  static async start(scratch: string, args: readonly string[] = []): Promise<BenchEditor> {
    const userData = mkdtempSync(path.join(scratch, 'user-'));
    const plinth = new PlinthProcess(
      ['--browser', '--no-open', '--user-data', userData, ...args],
      scratch,
    );
    return new BenchEditor(plinth, await SocketWindow.open(await plinth.url()));
  }

  async open(file: string): Promise<void> {
    await this.window.channel('app').call(app.BFM_OPEN_RECENT, { path: file });
  }

  /** Main's resident memory in MB, as Linux counts it. */
  memory(kind: 'now' | 'peak'): number {
    const status = readFileSync(`/proc/${this.plinth.pid}/status`, 'utf8');
    const line = kind === 'peak' ? /VmHWM:\s*(\d+)/ : /VmRSS:\s*(\d+)/;
    return (Number(line.exec(status)?.[1]) * 1024) / 1e6;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.plinth.stop('SIGKILL');
  }
}
