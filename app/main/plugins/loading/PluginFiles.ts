import { createHash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { type FoundPlugin, isSource, listFolder, statOf } from './findPlugins';

const SKIPPED = /^[.#]|^node_modules$/;
const RESOURCE = /\.(res|h|str|png|svg|tiff?|jpe?g|webp)$/i;

/** A plugin's files as they were when it was compiled. It goes by content, so a save that changes nothing reloads nothing. */
export class PluginFiles {
  private readonly hashes = new Map<string, string>();

  constructor(private readonly plugin: FoundPlugin) {
    for (const file of this.walk().files) this.note(file);
  }

  note(file: string): void {
    if (!this.hashes.has(file) && !file.includes(`${path.sep}node_modules${path.sep}`))
      this.hashes.set(file, hashOf(file));
  }

  hasChanged(): boolean {
    return (
      this.walk().files.some((file) => !this.hashes.has(file)) ||
      [...this.hashes].some(([file, hash]) => hashOf(file) !== hash)
    );
  }

  /** Where a change could happen. */
  listFolders(): string[] {
    const holders = [...this.hashes.keys()].map((file) => path.dirname(file));
    return [...this.walk().folders, ...holders];
  }

  private walk(): { files: string[]; folders: Set<string> } {
    const { root, folder } = this.plugin;
    const resources = path.join(folder, 'res');
    const files: string[] = [];
    const folders = new Set<string>();
    const waiting = [resources, root];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      if (statOf(next)?.isDirectory()) {
        // A link may lead back up.
        const real = realpathSync(next);
        if (!folders.has(real)) for (const child of listFolder(next, SKIPPED)) waiting.push(child);
        folders.add(real);
      } else if (isSource(next) || (isBelow(resources, next) && RESOURCE.test(next))) {
        files.push(next);
      }
    }
    return { files, folders };
  }
}

/** Resource folders are found whatever their letter case. */
function isBelow(folder: string, file: string): boolean {
  return file.toLowerCase().startsWith(folder.toLowerCase() + path.sep);
}

function hashOf(file: string): string {
  try {
    return createHash('sha1').update(readFileSync(file)).digest('hex');
  } catch {
    return '';
  }
}
