import path from 'node:path';
import type { SceneFormat } from '../sceneFormats';
import { startsLikeScene } from './readRecords';
import { readScene } from './readScene';
import { writeScene } from './writeScene';

export const plinthFormat: SceneFormat = {
  name: 'Plinth scene',
  extensions: ['plinth'],
  recognizes: startsLikeScene,
  read: (bytes, source) =>
    Promise.resolve(readScene(bytes, source.path === null ? null : path.dirname(source.path))),
  write: (doc, filePath) =>
    Promise.resolve({
      files: [{ path: filePath, content: writeScene(doc, path.dirname(filePath)) }],
      warnings: [],
    }),
};
