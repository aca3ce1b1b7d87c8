import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { withContext } from '../../../shared/PlinthError';
import type { DroppedFile } from '../../../shared/protocol/appMessages';
import { IMAGE_EXTENSIONS } from '../../bitmap/imageFormats';
import { diskFile, type FileSource, memoryFile } from '../../files/FileSource';
import { isFolder } from '../../files/loadScene';
import { isSceneName, pickScene } from '../../files/pickScene';

const FOLDER_DEPTH = 3;
const FOLDER_BREADTH = 200;

export interface SortedDrop {
  readonly scenes: readonly FileSource[];
  /** Empty when there is a scene: the files that come with a model are its own. */
  readonly others: readonly FileSource[];
}

/** Tells the scenes in a drop from the other files. A dropped folder stands for the one scene in it, or else for its images. */
export async function sortDroppedFiles(files: readonly DroppedFile[]): Promise<SortedDrop> {
  const scenes: FileSource[] = [];
  const others: FileSource[] = [];
  const inMemory = new Map<string, Uint8Array>();
  const namesByDroppedItem = new Map<string, string[]>();
  for (const file of files) {
    if ('path' in file) {
      if (await isFolder(file.path)) {
        const inside = await listFolder(file.path);
        const images = inside.some(isSceneName) ? [] : inside.filter(hasImageEnding);
        if (images.length === 0) scenes.push(diskFile(file.path));
        for (const image of images) others.push(diskFile(image));
      } else {
        (isSceneName(file.path) ? scenes : others).push(diskFile(file.path));
      }
    } else {
      const [item = ''] = file.name.split('/');
      inMemory.set(file.name, file.bytes);
      namesByDroppedItem.set(item, [...(namesByDroppedItem.get(item) ?? []), file.name]);
    }
  }
  for (const [item, names] of namesByDroppedItem) {
    const scene = sceneIn(item, names);
    const images = names.filter(hasImageEnding).sort();
    if (scene !== undefined) scenes.push(memoryFile(inMemory, scene));
    else
      for (const name of images.length > 0 ? images : names)
        others.push(memoryFile(inMemory, name));
  }
  return { scenes, others: scenes.length > 0 ? [] : others };
}

function sceneIn(item: string, names: readonly string[]): string | undefined {
  try {
    return pickScene(names);
  } catch (error) {
    throw withContext(`Cannot open ${item}`, error);
  }
}

export function hasImageEnding(name: string): boolean {
  return IMAGE_EXTENSIONS.includes(new Filename(name).getSuffix());
}

async function listFolder(root: string): Promise<string[]> {
  const files: string[] = [];
  let folders = [root];
  for (let depth = 0; depth < FOLDER_DEPTH; depth++) {
    const below: string[] = [];
    for (const folder of folders.slice(0, FOLDER_BREADTH))
      for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => []))
        if (!entry.name.startsWith('.'))
          (entry.isDirectory() ? below : files).push(path.join(folder, entry.name));
    folders = below;
  }
  return files.sort();
}
