import path from 'node:path';
import { NodeIO } from '@gltf-transform/core';
import { expect, it } from 'vitest';
import { sampleKeys } from '../../../shared/animation/sampleKeys';
import { CLIP, getClips } from '../../animation/keys/clips';
import { addTrack, getKeys, getTracks, TRACK } from '../../animation/keys/tracks';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { scratchFolder } from '../../testing/scratchFolder';
import { loadScene } from '../loadScene';
import { saveScene } from '../saveScene';
import { openGltf, squareGltf } from './testing/fixtures';
import { validateGltf } from './testing/validateGltf';

async function through(doc, name) {
  const file = path.join(scratchFolder(), name);
  return { file, warnings: await saveScene(doc, file), doc: (await loadScene(file)).doc };
}

/** As the library alone reads the file. */
async function channelsOf(file) {
  const animations = (await new NodeIO().read(file)).getRoot().listAnimations();
  return animations.map((animation) =>
    animation
      .listChannels()
      .map((channel) => ({
        path: channel.getTargetPath(),
        interpolation: channel.getSampler().getInterpolation(),
        times: [...channel.getSampler().getInput().getArray()],
        values: [...channel.getSampler().getOutput().getArray()].map((value) => value + 0),
      }))
      .map((channel) => JSON.stringify(channel))
      .sort(),
  );
}

it('exports an artist’s keys so that they play the same, and names what it cannot', async () => {
  const doc = new BaseDocument();
  const cube = BaseObject.alloc('cube');
  doc.insertObject(cube);
  const key = (time, value, interpolation = 'bezier') => ({ time, value, interpolation });
  const curves = {
    'position.x': [key(0, 0), key(1, 2, 'step'), key(1.5, 5, 'linear'), key(2, 4)],
    'position.y': [key(0.5, 1), key(2, 0)],
    'scale.z': [key(0, 1), key(1, 2), key(2, 4)],
    'rotation.y': [key(0, 0, 'linear'), key(2, 2 * Math.PI)],
    'size.x': [key(0, 1)],
  };
  for (const [parameter, keys] of Object.entries(curves)) addTrack(cube, parameter, keys);
  const back = await through(doc, 'keys.glb');
  expect(back.warnings).toEqual(['The keys of these are not kept: size.x.']);
  expect(await validateGltf(back.file)).toEqual([]);
  const tracks = new Map(
    getTracks(back.doc.getFirstObject()).map((track) => [
      track.get(TRACK.parameter),
      getKeys(track),
    ]),
  );
  expect(tracks.get('scale.z')).toHaveLength(3);
  for (const parameter of ['position.x', 'position.y', 'scale.z'])
    for (const time of [0, 0.4, 1.49, 1.5, 1.8])
      expect(sampleKeys(tracks.get(parameter), time)).toBeCloseTo(
        sampleKeys(curves[parameter], time),
        2,
      );
  expect(Math.abs(sampleKeys(tracks.get('rotation'), 1)[1])).toBeCloseTo(1);
});

it('names an animation whose channels cannot be used', async () => {
  const channels = [{ sampler: 0, target: { node: 0, path: 'translation' } }];
  const { warnings } = await openGltf(
    squareGltf({ animations: [{ name: 'Hop', channels, samplers: [{ input: 0, output: 0 }] }] }),
  );
  expect(warnings).toEqual([expect.stringContaining('"Hop" loses 1 channel')]);
});

describeCorpus('animated models', () => {
  it.each([
    ['InterpolationTest/glTF-Binary/InterpolationTest.glb', Array(9).fill(true)],
    ['BoxAnimated/glTF-Binary/BoxAnimated.glb', [true]],
    ['Fox/glTF-Binary/Fox.glb', [true, false, false]],
    ['RiggedSimple/glTF/RiggedSimple.gltf', [true]],
    ['AnimatedMorphCube/glTF-Binary/AnimatedMorphCube.glb', [true]],
  ])('%s keeps every key through a scene file', async (name, playing) => {
    const file = corpusPath('scenes/gltf', name);
    const { doc } = await through((await loadScene(file)).doc, 'scene.plinth');
    expect(getClips(doc).map((clip) => clip.get(CLIP.plays))).toEqual(playing);
    const back = await through(doc, 'back.glb');
    expect(await validateGltf(back.file)).toEqual([]);
    expect(await channelsOf(back.file)).toEqual(await channelsOf(file));
  });
});
