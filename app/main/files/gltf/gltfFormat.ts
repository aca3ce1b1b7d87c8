import type { SceneFormat } from '../sceneFormats';
import { snapshotGltf } from './snapshotGltf';
import { startsLikeGlb } from './splitGlb';

// The reader and the writer load on first use, so that the command line starts without their libraries.
export const gltfFormat: SceneFormat = {
  name: 'glTF',
  extensions: ['glb', 'gltf'],
  recognizes: startsLikeGlb,
  read: async (bytes, source, options) =>
    (await import('./readGltf')).readGltf(bytes, source, options),
  write: async (doc, path, options) => {
    const snapshot = snapshotGltf(doc, options);
    return (await import('./writeGltf')).writeGltf(snapshot, path, options);
  },
};
