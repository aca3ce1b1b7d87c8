import { lstat, mkdir, readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { withContext } from '../../../shared/PlinthError';
import { fileError } from '../disk/fileError';
import { writeFileWhole } from '../disk/writeFileWhole';
import { foldName } from './foldName';
import { portableName } from './portableName';

/** A folder that takes files in without ever replacing one, on any system that it is later copied to. */
export class AssetFolder {
  /** The names in the folder by their folded form, once it has been read. */
  private names: Map<string, string> | null = null;
  private readonly reserved: ReadonlySet<string>;

  /** No new file gets one of the `linkedPaths`, or a missing file would seem to be back. */
  constructor(
    private readonly folder: string,
    linkedPaths: readonly string[],
  ) {
    this.reserved = new Set(linkedPaths.map(foldName));
  }

  /** Writes under the name, numbered if another file has it. A file of that name and content is used as it is. */
  async add(wantedName: string, bytes: Uint8Array): Promise<Filename> {
    try {
      const names = (this.names ??= await this.open());
      const { name: stem, ext } = path.parse(portableName(wantedName));
      for (let number = 1; ; number++) {
        const name = number > 1 ? `${stem}_${number}${ext}` : stem + ext;
        const existing = names.get(foldName(name));
        const target = path.join(this.folder, existing ?? name);
        if (existing !== undefined) {
          if (await holds(target, bytes)) return new Filename(target);
        } else if (!this.reserved.has(foldName(target))) {
          await writeFileWhole(target, bytes);
          names.set(foldName(name), name);
          return new Filename(target);
        }
      }
    } catch (error) {
      throw withContext(`Cannot write ${wantedName} into ${this.folder}`, fileError(error));
    }
  }

  private async open(): Promise<Map<string, string>> {
    await mkdir(this.folder, { recursive: true });
    return new Map((await readdir(this.folder)).map((name) => [foldName(name), name]));
  }
}

/** A symbolic link does not count: it would break when the folder is moved. */
async function holds(file: string, bytes: Uint8Array): Promise<boolean> {
  const stats = await lstat(file);
  return stats.isFile() && stats.size === bytes.length && (await readFile(file)).equals(bytes);
}
