import { readFileSync } from 'node:fs';
import path from 'node:path';
import { AnimationMixer, Box3, Loader, LoadingManager, Mesh, Texture } from 'three';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { afterEach, expect, it, vi } from 'vitest';
import { sampleKeys } from '../../../shared/animation/sampleKeys';
import { quaternionToRotation } from '../../../shared/data/transform';
import { getClips } from '../../animation/keys/clips';
import { clipOf, getKeys, getTracks, TRACK } from '../../animation/keys/tracks';
import { sceneStatistics } from '../../scene/derived/sceneStatistics';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { scratchFolder } from '../../testing/scratchFolder';
import { validateGltf } from '../gltf/testing/validateGltf';
import { largestError, verticesInThree } from '../gltf/testing/worldVertices';
import { loadScene } from '../loadScene';
import { saveScene } from '../saveScene';
import { boundsOf, worldBounds } from './testing/modelFiles';

/** As three's loaders read the file, for a second opinion. They get no images. */
function readByThree(file) {
  const { buffer } = new Uint8Array(readFileSync(file));
  const ending = path.extname(file).toLowerCase();
  if (ending === '.obj') return new OBJLoader().parse(Buffer.from(buffer).toString());
  if (ending === '.stl') return new Mesh(new STLLoader().parse(buffer));
  if (ending === '.ply') return new Mesh(new PLYLoader().parse(buffer));
  vi.stubGlobal('window', {});
  const images = Object.assign(new Loader(), { load: () => new Texture() });
  return new FBXLoader(new LoadingManager().addHandler(/./, images)).parse(buffer, '');
}

function boundsInThree(root) {
  root.updateMatrixWorld(true);
  const { min, max } = new Box3().setFromObject(root, true);
  const unit = (root.userData.unitScaleFactor ?? 100) / 100;
  return [...min.toArray(), ...max.toArray()].map((value) => value * unit);
}

const trianglesOf = async (doc) => (await sceneStatistics(doc)).triangles;

describeCorpus('model corpus', () => {
  const entries = JSON.parse(readFileSync(corpusPath('scenes', 'expected.json'), 'utf8'));
  afterEach(() => vi.unstubAllGlobals());

  it.each(entries)('$file has $triangles triangles', async ({ file, triangles }) => {
    expect(await trianglesOf((await loadScene(corpusPath('scenes', file))).doc)).toBe(triangles);
  });

  it.each(entries.filter(({ file }) => !file.startsWith('gltf/')))(
    '$file goes through .plinth to GLB, OBJ and STL',
    async ({ file, triangles }) => {
      vi.spyOn(console, 'warn').mockImplementation(() => undefined);
      const folder = scratchFolder();
      const out = (ending) => path.join(folder, `out.${ending}`);
      const bounds = boundsInThree(readByThree(corpusPath('scenes', file)));
      await saveScene((await loadScene(corpusPath('scenes', file))).doc, out('plinth'));
      const { doc } = await loadScene(out('plinth'));
      for (const ending of ['glb', 'obj', 'stl']) {
        await saveScene(doc, out(ending));
        const again = (await loadScene(out(ending))).doc;
        expect(await trianglesOf(again)).toBe(triangles);
        expect(largestError(worldBounds(again), bounds)).toBeLessThan(1e-4);
        const seen =
          ending === 'glb'
            ? boundsOf(await verticesInThree(out(ending)))
            : boundsInThree(readByThree(out(ending)));
        expect(largestError(seen, bounds)).toBeLessThan(1e-4);
      }
      expect(await validateGltf(out('glb'))).toEqual([]);
    },
  );

  // In the third take the joints are scaled and must not pass that on, which three does not honour.
  it('bends a skinned FBX model in its first two takes as three does', async () => {
    const file = corpusPath('scenes', 'fbx/maya_game_sausage_7500_binary_combined.fbx');
    for (const index of [0, 1]) {
      const { doc } = await loadScene(file);
      const clip = getClips(doc)[index];
      let duration = 0;
      for (const object of doc.getObjects())
        for (const track of getTracks(object).filter((each) => clipOf(each) === clip)) {
          const { time } = getKeys(track).at(-1);
          const value = sampleKeys(getKeys(track), 0.25);
          const [part, axis] = track.get(TRACK.parameter).split('.');
          const pose = object.getTransform();
          const moved = axis
            ? pose[part].map((old, each) => (each === axis ? value : old))
            : quaternionToRotation(value);
          object.setTransform({ ...pose, [part]: moved });
          duration = Math.max(duration, time);
        }
      const root = readByThree(file);
      const take = root.animations.find(({ name }) => name === clip.getName());
      const mixer = new AnimationMixer(root);
      mixer.clipAction(take).play();
      mixer.setTime(take.duration - duration + 0.25);
      expect(largestError(worldBounds(doc), boundsInThree(root))).toBeLessThan(1e-3);
    }
  });
});
