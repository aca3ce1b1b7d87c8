import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { CLI } from './folders.mjs';

/** The built browser shell as a child process that can be restarted. It keeps its port, and gets a new token each time. */
export class DevEditor {
  /** Null until it has started. */
  url = null;
  #child = null;

  constructor(args) {
    this.args = args;
  }

  async restart() {
    await this.stop();
    const port = this.url ? ['--port', this.url.port] : [];
    this.#child = spawn(
      process.execPath,
      ['--enable-source-maps', CLI, '--browser', '--no-open', ...port, ...this.args],
      {
        cwd: process.env.INIT_CWD,
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    const lines = createInterface(this.#child.stdout);
    this.url = await new Promise((resolve, reject) => {
      lines.on('line', (line) =>
        line.startsWith('http://') ? resolve(new URL(line)) : console.log(line),
      );
      lines.on('close', () => reject(new Error('The main process did not start.')));
    });
  }

  async stop() {
    if (this.#child?.kill()) await once(this.#child, 'exit');
  }
}
