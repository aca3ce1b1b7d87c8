import { Filename } from '../../../shared/data/Filename';
import type { DroppedFile } from '../../../shared/protocol/appMessages';
import { diskFile, type FileSource, memoryFile } from '../../files/FileSource';
import { isFolder, pickScene } from '../../files/loadScene';

export interface SortedDrop {
  readonly scenes: readonly FileSource[];
  /** Empty when there is a scene: the files that come with a model are its own. */
  readonly others: readonly FileSource[];
}

/** Tells the scenes in a drop from the other files. A dropped folder stands for the one scene in it. */
export async function sortDroppedFiles(files: readonly DroppedFile[]): Promise<SortedDrop> {
  const scenes: FileSource[] = [];
  const others: FileSource[] = [];
  const inMemory = new Map<string, Uint8Array>();
  const namesByDroppedItem = new Map<string, string[]>();
  for (const file of files) {
    if ('path' in file) {
      const isScene =
        pickScene([new Filename(file.path).getFile()]) !== undefined || (await isFolder(file.path));
      (isScene ? scenes : others).push(diskFile(file.path));
    } else {
      const [item = ''] = file.name.split('/');
      inMemory.set(file.name, file.bytes);
      namesByDroppedItem.set(item, [...(namesByDroppedItem.get(item) ?? []), file.name]);
    }
  }
  for (const names of namesByDroppedItem.values()) {
    const scene = pickScene(names);
    if (scene === undefined) others.push(...names.map((name) => memoryFile(inMemory, name)));
    else scenes.push(memoryFile(inMemory, scene));
  }
  return { scenes, others: scenes.length > 0 ? [] : others };
}
