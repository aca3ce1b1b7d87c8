import { mkdir, readFile, rename } from 'node:fs/promises';
import path from 'node:path';
import type { z } from 'zod';
import { Emitter } from '../../shared/Emitter';
import { withContext } from '../../shared/PlinthError';
import { fileError, systemCodeOf } from '../files/disk/fileError';
import { toUtf8 } from '../files/disk/toUtf8';
import { writeFileWhole } from '../files/disk/writeFileWhole';

/** A small JSON file in the user-data folder. One that is missing or damaged reads as its default. */
export class UserFile<Content> {
  readonly changed = new Emitter();
  /** Reads and writes run one after another. This never rejects. */
  settled: Promise<void>;

  constructor(
    private readonly file: string,
    private readonly schema: z.ZodType<Content>,
    public content: Content,
  ) {
    this.settled = this.read().then(() => this.changed.emit());
  }

  /** Starts from the file each time, since another editor may share it. */
  update(change: (content: Content) => Content): Promise<void> {
    const written = this.settled.then(async () => {
      const isDamaged = await this.read();
      this.content = change(this.content);
      this.changed.emit();
      try {
        await mkdir(path.dirname(this.file), { recursive: true });
        // What it held may be the user's only copy, and may be easy to mend.
        if (isDamaged) await rename(this.file, `${this.file}.damaged`);
        await writeFileWhole(this.file, [`${JSON.stringify(this.content, null, 2)}\n`]);
      } catch (error) {
        throw withContext(`Cannot write ${this.file}`, fileError(error));
      }
    });
    this.settled = written.catch(() => undefined);
    return written;
  }

  /** Tells whether the file is there but cannot be understood. What is in memory then stands. */
  private async read(): Promise<boolean> {
    try {
      this.content = this.schema.parse(JSON.parse(toUtf8(await readFile(this.file)).toString()));
      return false;
    } catch (error) {
      return systemCodeOf(error) === undefined;
    }
  }
}
