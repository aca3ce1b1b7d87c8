import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI } from '../../scripts/lib/folders.mjs';

export interface Outcome {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A run of the built `plinth` command, or of the copy that PLINTH_CLI names. */
export class PlinthProcess {
  readonly ended: Promise<Outcome>;
  stdout = '';
  stderr = '';
  private readonly child: ChildProcessWithoutNullStreams;

  constructor(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
    const script = env.PLINTH_CLI ?? process.env.PLINTH_CLI ?? CLI;
    this.child = spawn(process.execPath, [script, ...args], {
      cwd,
      // Playwright forces colour, and Node warns on stderr when it is also turned off.
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
    });
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => (this.stderr += text));
    this.ended = once(this.child, 'close').then(([code]) => ({
      code,
      stdout: this.stdout,
      stderr: this.stderr,
    }));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** The editor's address, once it has been printed. */
  async url(): Promise<string> {
    for (;;) {
      const printed = /(http:\S+)\r?\n/.exec(this.stdout)?.[1];
      if (printed) return printed;
      const hasEnded = await Promise.race([
        once(this.child.stdout, 'data').then(() => false),
        this.ended,
      ]);
      if (hasEnded) throw new Error(`plinth ended before it printed its address:\n${this.stderr}`);
    }
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Outcome> {
    this.child.kill(signal);
    return this.ended;
  }
}
