import { readFileSync } from 'node:fs';
import { AnimationMixer, LoopOnce, Texture } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, it } from 'vitest';
import { BaseTime } from '../../../shared/data/BaseTime';
import '../../builtins';
import '../../files/builtinFormats';
import { loadScene } from '../../files/loadScene';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { CLIP, getClips } from '../keys/clips';

const TIMES = [0, 0.1, 0.37, 0.5, 0.9, 1.3, 1.7, 2.6, 3.3, 5];

describeCorpus('playback', () => {
  it.each(['InterpolationTest', 'BoxAnimated', 'Fox'])('%s moves as in three.js', async (name) => {
    const file = corpusPath('scenes/gltf', name, 'glTF-Binary', `${name}.glb`);
    const { doc } = await loadScene(file);
    const loader = new GLTFLoader().register(() => ({
      name: 'no images',
      loadTexture: async () => new Texture(),
    }));
    const { scene, animations, parser } = await loader.parseAsync(
      new Uint8Array(readFileSync(file)).buffer,
      '',
    );
    const theirs = [];
    scene.traverse((object) => {
      if (parser.associations.get(object)?.nodes !== undefined) theirs.push(object);
    });
    const clips = getClips(doc);
    expect([doc.getObjects().length, clips.length]).toEqual([theirs.length, animations.length]);
    for (const [index, animation] of animations.entries()) {
      for (const clip of clips) clip.set(CLIP.plays, clip === clips[index]);
      for (const time of TIMES) {
        const mixer = new AnimationMixer(scene);
        Object.assign(mixer.clipAction(animation).setLoop(LoopOnce, 1).play(), {
          clampWhenFinished: true,
        });
        mixer.update(time);
        scene.updateMatrixWorld(true);
        doc.setTime(BaseTime.fromSeconds(time));
        const errors = doc.getObjects().flatMap((object, at) => {
          const wanted = theirs[at].matrixWorld.elements.filter((_, element) => element % 4 < 3);
          return wanted.map(
            (value, element) =>
              Math.abs(value - object.getMg().elements[element]) / Math.max(1, Math.abs(value)),
          );
        });
        expect(Math.max(...errors), `${animation.name} at ${time} s`).toBeLessThan(1e-4);
        mixer.stopAllAction();
      }
    }
  });
});
