import type { Stats } from 'node:fs';
import { checkSize } from '../../../shared/limits';
import { PlinthError } from '../../../shared/PlinthError';

/** Refuses, before a byte is read, what is too large or may never end. */
export function checkFile(stats: Stats, largest: number): void {
  if (!stats.isFile() && !stats.isDirectory())
    throw new PlinthError('io', 'it is a device or a pipe, not a file');
  checkSize('it', stats.size, largest);
}
