import { copyFile, link, readdir, realpath, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { fingerprintOfFile } from './fingerprint';
import { temporaryIn } from './temporaryFiles';

const NAME = /^(.*)\.backup-(\d{1,15})-([0-9a-f]{6})\.plinth$/s;
const CHECK_LENGTH = 6;

interface Backup {
  readonly file: string;
  readonly number: number;
  readonly check: string;
}

export function isBackupName(filePath: string): boolean {
  return NAME.test(filePath);
}

/**
 * Earlier versions of a scene. They lie beside it, so that its relative paths hold. Numbers only rise, so none is ever
 * replaced, and a name ends in a check of the content, so a file that someone else wrote or edited is never removed.
 */
export class Backups {
  private readonly folder: string;
  private readonly stem: string;

  constructor(private readonly scenePath: string) {
    ({ dir: this.folder, name: this.stem } = path.parse(scenePath));
  }

  /** Gives the scene's present content a second name, and returns that. */
  async add(fingerprint: string): Promise<string> {
    const number = ((await this.list())[0]?.number ?? 0) + 1;
    const name = `${this.stem}.backup-${number}-${fingerprint.slice(0, CHECK_LENGTH)}.plinth`;
    const backup = path.join(this.folder, name);
    const original = await realpath(this.scenePath);
    await link(original, backup).catch(() => this.copy(original, backup));
    return backup;
  }

  async keepNewest(count: number): Promise<void> {
    for (const { file, check } of (await this.list()).slice(count)) {
      const fingerprint = await fingerprintOfFile(file).catch(() => null);
      if (fingerprint?.startsWith(check)) await rm(file, { force: true });
    }
  }

  /** For disks without hard links, such as exFAT and many shares. */
  private async copy(original: string, backup: string): Promise<void> {
    const temporary = temporaryIn(this.folder);
    try {
      await copyFile(original, temporary);
      await rename(temporary, backup);
    } finally {
      await rm(temporary, { force: true });
    }
  }

  /** The newest first. */
  private async list(): Promise<Backup[]> {
    return (await readdir(this.folder))
      .flatMap((name) => {
        const [, stem, number, check = ''] = NAME.exec(name) ?? [];
        if (stem?.normalize() !== this.stem.normalize()) return [];
        return [{ file: path.join(this.folder, name), number: Number(number), check }];
      })
      .sort((a, b) => b.number - a.number);
  }
}
