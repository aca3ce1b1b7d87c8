import { snapshotScene } from './snapshotScene';
import type { SceneFormat } from '../sceneFormats';
import { isFbx, isObj, isPly, isStl } from './signatures';

// Readers and writers load on first use. The snapshot is taken before anything yields.
export const modelFormats: readonly SceneFormat[] = [
  {
    name: 'FBX',
    extensions: ['fbx'],
    recognizes: isFbx,
    read: async (...args) => (await import('../fbx/readFbx')).readFbx(...args),
  },
  {
    name: 'OBJ',
    extensions: ['obj'],
    recognizes: isObj,
    read: async (...args) => (await import('../obj/readObj')).readObj(...args),
    write: async (doc, path, options) => {
      const snapshot = snapshotScene(doc, options);
      return (await import('../obj/writeObj')).writeObj(snapshot, path, options);
    },
  },
  {
    name: 'PLY',
    extensions: ['ply'],
    recognizes: isPly,
    read: async (...args) => (await import('../ply/readPly')).readPly(...args),
  },
  {
    name: 'STL',
    extensions: ['stl'],
    recognizes: isStl,
    read: async (...args) => (await import('../stl/readStl')).readStl(...args),
    write: async (doc, path, options) => {
      const snapshot = snapshotScene(doc, options);
      return (await import('../stl/writeStl')).writeStl(snapshot, path, options);
    },
  },
];
