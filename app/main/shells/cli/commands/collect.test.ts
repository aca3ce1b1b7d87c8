import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import {
  imagesOf,
  pngLike,
  put,
  texturedScene,
} from '../../../managers/assets/testing/texturedScene';
import { scratchFolder } from '../../../testing/scratchFolder';
import { loadScene, saveScene } from '../sceneFiles';
import { plinth } from '../testing/plinth';

it('keeps files of one name apart, in a folder that can be moved', async () => {
  const [source, home] = [scratchFolder(), scratchFolder()];
  const names = ['a/wood.png', 'b/wood.png', 'c/WOOD.png', 'Дуб #1+.png'];
  const scene = path.join(source, 'job.plinth');
  await saveScene(texturedScene(...names.map((name) => put(source, name))), scene);
  const out = path.join(home, 'new', 'out');
  const done = { code: 0, stdout: `${path.join(out, 'job.plinth')}\n`, stderr: '' };
  expect(await plinth('collect', scene, out)).toEqual(done);
  expect(await plinth('collect', scene, out)).toEqual(done);
  expect(fs.readdirSync(path.join(out, 'assets')).sort()).toEqual([
    'WOOD_3.png',
    'wood.png',
    'wood_2.png',
    'Дуб #1+.png',
  ]);
  fs.rmSync(source, { recursive: true });
  fs.renameSync(out, path.join(home, 'moved'));
  const { doc } = await loadScene(path.join(home, 'moved', 'job.plinth'));
  expect(imagesOf(doc).map((file) => fs.readFileSync(file as string))).toEqual(names.map(pngLike));
});

it('names a missing file and keeps its path, and leaves a file that is in the folder', async () => {
  const [source, out] = [scratchFolder(), scratchFolder()];
  const [missing, inside] = [path.join(out, 'assets', 'a.png'), put(out, 'tex/b.png')];
  const scene = path.join(source, 'job.plinth');
  await saveScene(texturedScene(missing, put(source, 'a.png'), inside), scene);
  const { code, stderr } = await plinth('collect', scene, out);
  expect([code, stderr]).toEqual([0, expect.stringContaining(`${missing} is missing`)]);
  const { doc } = await loadScene(path.join(out, 'job.plinth'));
  expect(imagesOf(doc)).toEqual([missing, path.join(out, 'assets', 'a_2.png'), inside]);
  expect(await plinth('collect', scene, inside)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it is a file, not a folder'),
  });
});
