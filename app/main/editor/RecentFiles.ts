import { mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { Emitter } from '../../shared/Emitter';
import { toUtf8 } from '../files/toUtf8';
import { writeFileWhole } from '../files/writeFileWhole';

const MOST_KEPT = 10;
const storedList = z.object({ version: z.literal(1), paths: z.array(z.string()) });

/** The scenes that were opened or saved last. It is a convenience, so failing to read or keep it is no error. */
export class RecentFiles {
  readonly changed = new Emitter();
  paths: readonly string[] = [];
  /** Reads and writes run one after another. */
  settled: Promise<void>;
  private readonly file: string;

  constructor(userData: string) {
    this.file = path.join(userData, 'recent.json');
    this.settled = this.update((paths) => paths, Promise.resolve());
  }

  add(filePath: string): void {
    const moveToFront = (paths: readonly string[]): string[] => [
      filePath,
      ...paths.filter((other) => other !== filePath),
    ];
    this.settled = this.update(moveToFront, this.settled);
  }

  remove(filePath: string): void {
    this.settled = this.update(
      (paths) => paths.filter((other) => other !== filePath),
      this.settled,
    );
  }

  /** Starts from the file each time, since another editor may share it. */
  private async update(
    change: (paths: readonly string[]) => readonly string[],
    after: Promise<void>,
  ): Promise<void> {
    await after;
    const stored = await this.read();
    const paths = change(stored);
    this.paths = paths.slice(0, MOST_KEPT);
    this.changed.emit();
    if (paths === stored) return;
    await mkdir(path.dirname(this.file), { recursive: true })
      .then(() =>
        writeFileWhole(this.file, [JSON.stringify({ version: 1, paths: this.paths }, null, 2)]),
      )
      .catch(() => undefined);
  }

  private async read(): Promise<readonly string[]> {
    try {
      return storedList.parse(JSON.parse(toUtf8(await readFile(this.file)).toString())).paths;
    } catch {
      return this.paths;
    }
  }
}
