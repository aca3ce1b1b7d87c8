import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { codeOf, messageOf, PlinthError } from '../../../shared/PlinthError';
import type { FileSource } from '../FileSource';
import { inBlocks } from '../disk/inBlocks';
import type { SceneFormat } from '../sceneFormats';
import { runInSlices } from '../pacing/slicedWork';
import { startsLikeScene } from './readRecords';
import { readScene } from './readScene';
import { type SalvagedScene, salvageScene } from './salvageScene';
import { writeScene } from './writeScene';

/** The refusal of a damaged file, with the way to what is left of it. */
export class DamagedScene extends PlinthError {
  constructor(
    fault: string,
    readonly source: FileSource,
    readonly salvage: () => SalvagedScene | null,
  ) {
    super('damaged', fault);
  }
}

export const plinthFormat: SceneFormat = {
  name: 'Plinth scene',
  extensions: ['plinth'],
  recognizes: startsLikeScene,
  read: async (bytes, source, options) => {
    const folder = source.path === null ? null : path.dirname(source.path);
    try {
      return await runInSlices(readScene(bytes, folder), options);
    } catch (error) {
      if (codeOf(error) !== 'damaged') throw error;
      throw new DamagedScene(messageOf(error), source, () => salvageScene(bytes, folder));
    }
  },
  write: (doc, filePath) =>
    Promise.resolve({
      files: [{ path: filePath, content: inBlocks(writeScene(doc, path.dirname(filePath))) }],
      warnings: [],
    }),
};

export function hasPlinthEnding(file: string): boolean {
  return plinthFormat.extensions.includes(new Filename(file).getSuffix());
}
