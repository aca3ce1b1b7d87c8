import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/lib/folders.mjs';

const PROGRAM = process.env.PLINTH_BLENDER ?? 'blender';
const run = promisify(execFile);

export class Blender {
  private constructor(readonly version: string) {}

  static async find(): Promise<Blender> {
    try {
      return new Blender((await run(PROGRAM, ['--version'])).stdout.split('\n')[0].trim());
    } catch {
      throw new Error(
        `Cannot run "${PROGRAM}". Install Blender (on Debian, apt install blender), name it in PLINTH_BLENDER, or add --no-blender.`,
      );
    }
  }

  /** Runs scripts of bench/blender in turn, with no window, and joins the JSON that they print after RESULT. */
  async run<Result>(scripts: readonly string[], args: readonly string[]): Promise<Result> {
    const { stdout } = await run(PROGRAM, [
      ...['-b', '--factory-startup', '--python-exit-code', '1'],
      ...scripts.flatMap((script) => ['-P', path.join(ROOT, 'bench/blender', script)]),
      ...['--', ...args],
    ]);
    const results = [...stdout.matchAll(/^RESULT (.*)$/gm)].map(([, json]) => JSON.parse(json));
    return Object.assign({}, ...results);
  }
}
