import path from 'node:path';
import type { Filename } from '../../shared/data/Filename';
import type { Plain } from '../../shared/data/Plain';
import { defineEnum, type EnumValue } from '../../shared/lifetime/defineEnum';
import { codeOf, PlinthError } from '../../shared/PlinthError';
import { fileError } from '../files/disk/fileError';
import { diskFile } from '../files/FileSource';
import { writeFileWhole } from '../files/disk/writeFileWhole';
import { decodeFile, encodeFile, FILE_VERSION } from './fileLayout';
import { FILEERROR, HyperFileError } from './HyperFileError';
import { TypedValues } from './TypedValues';

export const FILEOPEN = defineEnum('FILEOPEN', { APPEND: 0, READ: 1, WRITE: 2, READWRITE: 3 });

const ACCESS = {
  [FILEOPEN.APPEND]: 'write',
  [FILEOPEN.READ]: 'read',
  [FILEOPEN.WRITE]: 'write',
  [FILEOPEN.READWRITE]: 'both',
} as const;

/** Tagged values in nested, versioned chunks. A new one lives in memory: writes go to the end, reads begin at the start. */
export class HyperFile extends TypedValues implements Disposable {
  private target: { readonly ident: number; readonly path: string } | null = null;

  /** Reads what `toPlain` gave. */
  static fromPlain(plain: Plain): HyperFile {
    const file = new HyperFile();
    file.load(plain);
    file.access = 'read';
    return file;
  }

  /** `ident` is a 32-bit number of your own that says what the file holds. Nothing is written until `close`. */
  static async open(
    ident: number,
    filename: Filename | string,
    mode: EnumValue<typeof FILEOPEN>,
  ): Promise<HyperFile> {
    if ((ident | 0) !== ident && ident >>> 0 !== ident) {
      throw new PlinthError('invalid-argument', `The ident ${ident} is not a 32-bit integer`);
    }
    if (!(mode in ACCESS))
      throw new PlinthError('invalid-argument', `${FILEOPEN.format(mode)} is not a mode`);
    const file = new HyperFile();
    const target = { ident, path: path.resolve(filename.toString()) };
    try {
      if (mode !== FILEOPEN.WRITE) {
        const { buffer, byteOffset, length } = await diskFile(target.path).read();
        file.load(decodeFile(ident, Buffer.from(buffer, byteOffset, length)));
      }
    } catch (error) {
      if (mode === FILEOPEN.READ || codeOf(error) !== 'not-found') {
        const { code, message } = fileError(error);
        const kind = error instanceof HyperFileError ? error.fileError : FILEERROR.OPEN;
        file.fail(kind, code, `Cannot open ${target.path}: ${message}`, error);
      }
    }
    file.access = ACCESS[mode];
    if (mode !== FILEOPEN.READ) file.target = target;
    return file;
  }

  /** The version of the byte layout. A chunk's level versions your own data. */
  getFileVersion(): number {
    return FILE_VERSION;
  }

  /** Stores what was written, whole or not at all. After a failure the HyperFile is still open. */
  async close(): Promise<void> {
    this.need();
    if (this.target) {
      const { target, access } = this;
      const content = this.toPlain();
      // A value written while the disk is busy would be lost without a word.
      this.access = 'closed';
      try {
        await writeFileWhole(target.path, encodeFile(target.ident, content));
      } catch (error) {
        if (this.target === target) this.access = access;
        const { code, message } = fileError(error);
        this.fail(FILEERROR.CLOSE, code, `Cannot save ${target.path}: ${message}`, error);
      }
    }
    this.free();
  }

  /** Drops whatever `close` has not stored, so a scope left by an error leaves the old file as it was. */
  free(): void {
    this.access = 'closed';
    this.target = null;
    this.tokens = [];
  }

  [Symbol.dispose](): void {
    this.free();
  }
}
