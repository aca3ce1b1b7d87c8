import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import querystring from 'node:querystring';
import { PlinthError } from '../../../shared/PlinthError';
import type { FileSource } from '../FileSource';

export function isDataUri(uri: string): boolean {
  return /^data:/i.test(uri);
}

export function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  const content = querystring.unescape(uri.slice(comma + 1));
  return Buffer.from(content, /;base64$/i.test(uri.slice(0, comma)) ? 'base64' : 'utf8');
}

/** A URL, or a path on another machine. One letter before the colon is a Windows drive. */
export function isRemote(uri: string): boolean {
  return /^([a-z][a-z\d+.-]+:|\/\/)/i.test(pathOfUri(uri));
}

export function pathOfUri(uri: string): string {
  return querystring
    .unescape(uri)
    .replaceAll('\\', '/')
    .replace(/^file:\/\/(?=\/)(\/(?=[a-z]:))?/i, '');
}

/**
 * The file that a URI names, or null. Models made on Windows or macOS, or moved since, often spell it in another
 * letter case or Unicode form, leave it unescaped, or give a folder that is gone.
 */
export async function findSideFile(model: FileSource, uri: string): Promise<FileSource | null> {
  const decoded = pathOfUri(uri);
  for (const spelling of new Set([decoded, uri, path.posix.basename(decoded)])) {
    const file = model.beside(spelling);
    if (file.path === null) {
      if (await file.read().catch(() => null)) return file;
      continue;
    }
    const found = await findOnDisk(file.path);
    if (found !== null) return model.beside(found);
  }
  return null;
}

/** Rejects with the cause alone. */
export async function readSideFile(model: FileSource, uri: string): Promise<Uint8Array> {
  if (isRemote(uri))
    throw new PlinthError(
      'not-found',
      'Plinth fetches nothing from the network; put it beside the model',
    );
  const file = await findSideFile(model, uri);
  if (file) return file.read();
  if (model.path === null) return model.beside(pathOfUri(uri)).read();
  throw new PlinthError('not-found', 'there is no such file beside the model');
}

async function findOnDisk(wanted: string): Promise<string | null> {
  const missing: string[] = [];
  let found = wanted;
  while (!(await stat(found).catch(() => null)) && path.dirname(found) !== found) {
    missing.unshift(path.basename(found));
    found = path.dirname(found);
  }
  const fold = (name: string): string => name.normalize().toLowerCase();
  for (const name of missing) {
    const entries = await readdir(found).catch(() => []);
    const match = entries.find((entry) => fold(entry) === fold(name));
    if (match === undefined) return null;
    found = path.join(found, match);
  }
  // Reading a pipe or a device might never end.
  return (await stat(found).catch(() => null))?.isFile() ? found : null;
}
