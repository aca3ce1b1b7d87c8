import type { SceneFormat } from '../sceneFormats';
import { snapshotGltf } from './write/snapshotGltf';
import { startsLikeGlb } from './read/splitGlb';

// The reader and the writer load on first use, so that the command line starts without their libraries.
export const gltfFormat: SceneFormat = {
  name: 'glTF',
  extensions: ['glb', 'gltf'],
  recognizes: startsLikeGlb,
  read: async (bytes, source, options) =>
    (await import('./read/readGltf')).readGltf(bytes, source, options),
  write: async (doc, path, options) => {
    const snapshot = snapshotGltf(doc, options);
    return (await import('./write/writeGltf')).writeGltf(snapshot, path, options);
  },
};
