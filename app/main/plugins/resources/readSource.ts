import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { LARGEST_RESOURCE_BYTES } from '../../../shared/limits';
import { withContext } from '../../../shared/PlinthError';
import { checkFile } from '../../files/disk/checkFile';
import { fileError } from '../../files/disk/fileError';
import { toUtf8 } from '../../files/disk/toUtf8';

/** A resource file's text, with every line ending in a line feed. */
export function readSource(file: string): string {
  try {
    checkFile(statSync(file), LARGEST_RESOURCE_BYTES);
    const bytes = toUtf8(readFileSync(file));
    const text = new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes);
    return text.replace(/\r+\n|\r/g, '\n');
  } catch (error) {
    throw withContext(`Cannot read ${file}`, fileError(error));
  }
}
