import path from 'node:path';
import type { Filename } from '../../../../shared/data/Filename';
import { foldName } from '../../collect/foldName';

const LONGEST_STEM = 48;

/** Windows and macOS take names that differ only in these ways for one file. */
/** Names the images beside a .gltf. Each starts with the model's name, so that models can share a folder. */
export class SideFileNames {
  private readonly folder: string;
  private readonly prefix: string;
  private readonly linked: ReadonlySet<string>;
  private readonly taken = new Set<string>();

  /** No name is given that would replace one of the `linked` files with other content. */
  constructor(modelPath: string, linked: readonly Filename[]) {
    const { dir, name } = path.parse(modelPath);
    this.folder = dir;
    this.prefix = `${name}_`;
    this.linked = new Set(linked.map((file) => foldName(file.path)));
  }

  /** `copyOf` is the linked file whose bytes the image has, if any. */
  take(stem: string, ending: string, copyOf: Filename | null): string {
    const own = stem.startsWith(this.prefix) ? stem.slice(this.prefix.length) : stem;
    const safe = Array.from(own.replace(/[^\p{L}\p{M}\p{N}-]+/gu, '_'))
      .slice(0, LONGEST_STEM)
      .join('');
    for (let number = 1; ; number++) {
      const name = `${this.prefix}${safe}${number > 1 ? `_${number}` : ''}.${ending}`;
      const target = path.join(this.folder, name);
      const replacesLinked = this.linked.has(foldName(target)) && target !== copyOf?.path;
      if (replacesLinked || this.taken.has(foldName(name))) continue;
      this.taken.add(foldName(name));
      return name;
    }
  }
}
