import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { LARGEST_FILE_BYTES } from '../../shared/limits';
import { PlinthError } from '../../shared/PlinthError';
import { checkFile } from './disk/checkFile';
import { fileError } from './disk/fileError';
import { trustHostOf } from './disk/networkHosts';

/** A file to read, and the way to the files beside it. It may be on disk, or have been dropped as bytes. */
export interface FileSource {
  /** Without its folder. */
  readonly name: string;
  /** Absolute; null when the file is not on disk, so that what it refers to must be embedded. */
  readonly path: string | null;
  /** Rejects with the cause alone; the caller names the file. A file on disk over `largest` bytes is not read. */
  read(largest?: number): Promise<Uint8Array>;
  /** The file at a path relative to this one's folder. It need not exist. */
  beside(relativePath: string): FileSource;
}

/** For a file that the user named. A path from a scene must pass `checkLink` first. */
export function diskFile(filePath: string): FileSource {
  trustHostOf(filePath);
  const absolute = path.resolve(filePath);
  return {
    name: path.basename(absolute),
    path: absolute,
    read: async (largest = LARGEST_FILE_BYTES) => {
      try {
        checkFile(await stat(absolute), largest);
        return await readFile(absolute);
      } catch (error) {
        throw fileError(error);
      }
    },
    beside: (relativePath) => diskFile(path.resolve(path.dirname(absolute), relativePath)),
  };
}

/** One of a set of files held in memory, keyed by their paths with forward slashes. */
export function memoryFile(files: ReadonlyMap<string, Uint8Array>, key: string): FileSource {
  const name = path.posix.basename(key);
  return {
    name,
    path: null,
    read: () => {
      // Files that were dropped one by one have lost their folders.
      const bytes = files.get(key) ?? files.get(name);
      if (bytes) return Promise.resolve(bytes);
      return Promise.reject(
        new PlinthError('not-found', 'it was not among the dropped files; drop the whole folder'),
      );
    },
    beside: (relativePath) =>
      memoryFile(files, path.posix.join(path.posix.dirname(key), relativePath)),
  };
}
