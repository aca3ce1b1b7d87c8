import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { flushFolder } from '../disk/writeFileWhole';
import { ChangeWriter } from './ChangeWriter';
import { type BaseCopy, copyBase } from './copyBase';
import { JournalFile } from './JournalFile';
import { type Base, BASE_FILE } from './journalFormat';
import { journalPath, listGenerations } from './readJournal';

/** One scene's journal on disk. Each compaction starts a file with a higher number, and the older go once it is safe. */
export class JournalFolder {
  /** Of the file that is being appended to. */
  writer: ChangeWriter | null = null;
  /** Set once the scene's file has been copied, and until a journal has been started. */
  base: (Base & BaseCopy) | null = null;
  /** The work that goes on in the background. This never rejects. */
  settled: Promise<unknown> = Promise.resolve();
  private readonly copying = new AbortController();

  constructor(
    readonly path: string,
    private readonly onFailed: (error: unknown) => void,
  ) {}

  /** If the copy fails or comes too late, the first edit writes a snapshot instead. */
  prepareBase(file: string, fingerprint: string): void {
    const { signal } = this.copying;
    this.later(async () => {
      signal.throwIfAborted();
      this.create();
      const copy = await copyBase(file, path.join(this.path, BASE_FILE), signal);
      if (!signal.aborted && copy.fingerprint === fingerprint)
        this.base = { ...copy, folder: path.dirname(file) };
    });
  }

  /** Starts a file, on the base if there is one. Should `fill` throw, the file before it stays in use. */
  start(doc: BaseDocument, fill: (writer: ChangeWriter) => void): void {
    const { base } = this;
    this.base = null;
    this.copying.abort();
    this.create();
    const older = listGenerations(this.path);
    const file = new JournalFile(journalPath(this.path, (older.at(-1) ?? 0) + 1), this.onFailed);
    const writer = new ChangeWriter(doc, file, base?.blobs ?? new Set());
    try {
      if (base) writer.note({ base: { fingerprint: base.fingerprint, folder: base.folder } });
      fill(writer);
    } catch (error) {
      this.later(() => file.close());
      rmSync(file.path, { force: true });
      throw error;
    }
    this.stopWriting();
    this.writer = writer;
    this.later(async () => {
      if (!(await file.flush())) return;
      for (const folder of [this.path, this.root, path.dirname(this.root)])
        await flushFolder(folder).catch(() => undefined);
      for (const generation of older) await rm(journalPath(this.path, generation), { force: true });
      if (!base) await rm(path.join(this.path, BASE_FILE), { force: true });
    });
  }

  /** Keeps what has been written. */
  stopWriting(): void {
    const closed = this.writer?.file.close();
    this.writer = null;
    this.copying.abort();
    this.later(() => closed);
  }

  /** Nothing is left to recover once this returns. The oldest go first, so a kill never brings one back. */
  remove(): void {
    this.stopWriting();
    this.later(() => rm(this.path, { recursive: true, force: true }));
    for (const generation of existsSync(this.path) ? listGenerations(this.path) : [])
      rmSync(journalPath(this.path, generation), { force: true });
  }

  private get root(): string {
    return path.dirname(this.path);
  }

  private create(): void {
    mkdirSync(this.path, { recursive: true });
  }

  /** What cannot be tidied now goes with the folder, or at the next start. */
  private later(work: () => unknown): void {
    this.settled = this.settled.then(work).catch(() => undefined);
  }
}
