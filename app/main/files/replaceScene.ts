import { rm } from 'node:fs/promises';
import path from 'node:path';
import { Filename } from '../../shared/data/Filename';
import { PlinthError, withContext } from '../../shared/PlinthError';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { Backups } from './disk/Backups';
import { fileError } from './disk/fileError';
import { Fingerprinter, fingerprintOfFile } from './disk/fingerprint';
import { inBlocks } from './disk/inBlocks';
import { writeScene } from './plinth/writeScene';
import { writeFilesWhole } from './disk/writeFileWhole';

export interface ReplaceOptions {
  /** The fingerprint that the file must still have, if it is there. Null replaces anything. */
  readonly expected: string | null;
  /** How many earlier versions to keep. */
  readonly backups?: number;
  readonly signal?: AbortSignal;
  /** Told the new fingerprint before the file is replaced. */
  readonly onStaged?: (fingerprint: string) => void;
}

export interface ReplacedScene {
  readonly fingerprint: string;
  readonly warnings: readonly string[];
}

export class ChangedOnDisk extends PlinthError {
  constructor(
    name: string,
    readonly found: string,
  ) {
    super('io', `Cannot write ${name}: another program has changed it since it was read`);
  }
}

/** Writes a .plinth file, minding the one that is there. It is looked at last, just before the rename. */
export async function replaceScene(
  doc: BaseDocument,
  filePath: string,
  { expected, backups: backupCount = 0, signal, onStaged }: ReplaceOptions,
): Promise<ReplacedScene> {
  const target = new Filename(path.resolve(filePath));
  const name = path.basename(filePath);
  const backups = new Backups(target.path);
  const written = new Fingerprinter();
  const warnings: string[] = [];
  const added: string[] = [];
  const warn = (what: string, error: unknown): void =>
    void warnings.push(`${what}: ${fileError(error).message}.`);

  const beforeReplacing = async (): Promise<void> => {
    onStaged?.(written.fingerprint);
    const found = await fingerprintOfFile(target.path);
    // Saving the same again must not push real backups out.
    if (found === null || found === written.fingerprint) return;
    if (expected !== null && found !== expected) throw new ChangedOnDisk(name, found);
    try {
      if (backupCount > 0) added.push(await backups.add(found));
    } catch (error) {
      warn('No backup was made', error);
    }
  };

  try {
    doc.sendInfo('saveBefore', { file: target });
    const content = written.watch(inBlocks(writeScene(doc, path.dirname(target.path))));
    await writeFilesWhole([{ path: target.path, content }], signal, beforeReplacing);
  } catch (error) {
    for (const backup of added) await rm(backup).catch(() => undefined);
    throw error instanceof ChangedOnDisk ? error : withContext(`Cannot write ${name}`, error);
  }
  if (added.length > 0)
    await backups
      .keepNewest(backupCount)
      .catch((error: unknown) => warn('An old backup stays', error));
  doc.sendInfo('saveAfter', { file: target });
  return { fingerprint: written.fingerprint, warnings };
}
