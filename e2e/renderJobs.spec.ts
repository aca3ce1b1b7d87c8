import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from './support/fixtures';

// With no camera: a cube that moves along X, and a take with a picture of another size.
const SCENE = `{"plinth":1}
{"id":0,"type":"document","values":{"lastFrame":1,"renderWidth":32,"renderHeight":24,"renderSamples":1}}
{"id":1,"type":"cube"}
{"id":2,"type":"driver","parent":1,"branch":"drivers","values":{"parameter":"position.x","formula":"frame"}}
{"id":3,"type":"take","branch":"takes","values":{"name":"Wide"}}
{"id":4,"type":"override","branch":"overrides","values":{"parameter":"renderWidth","take":{"$link":3}},"data":[0,[1001,"int32",40]]}
{"end":true}
`;

test('a picture is the same however the job is split', async ({ plinth, scratch }) => {
  test.slow();
  writeFileSync(path.join(scratch, 'a.plinth'), SCENE);
  const render = (...args) => plinth('render', 'a.plinth', '-o', ...args);
  expect(await render('{take}{frame}.png', '--all-takes', '--frames', '0-1')).toEqual({
    code: 0,
    stdout: 'Main0.png\nMain1.png\nWide0.png\nWide1.png\n',
    stderr: '',
  });
  expect(await render('alone.png', '--take', 'Wide', '--frames', '1')).toMatchObject({ code: 0 });
  const read = (name) => readFileSync(path.join(scratch, name));
  expect(read('alone.png').equals(read('Wide1.png'))).toBe(true);
  // A view that followed the cube would show both frames alike.
  expect(read('Main0.png').equals(read('Main1.png'))).toBe(false);
  expect(await sharp(read('Main1.png')).metadata()).toMatchObject({ width: 32 });
  expect(await sharp(read('Wide1.png')).metadata()).toMatchObject({ width: 40 });
});
