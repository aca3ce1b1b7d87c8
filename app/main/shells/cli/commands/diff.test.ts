import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { riggedGltf } from '../../../files/gltf/testing/riggedGltf';
import { scratchFolder } from '../../../testing/scratchFolder';
import { plinth, plinthJson } from '../testing/plinth';

const FIXTURE = path.join(import.meta.dirname, '../../../files/plinth/testing/version1.plinth');
const text = fs.readFileSync(FIXTURE, 'utf8');

function write(content: string, name = 'scene.plinth') {
  const file = path.join(scratchFolder(), name);
  fs.writeFileSync(file, content);
  return file;
}

async function diff(a: string, b: string) {
  const { code, stdout, stderr } = await plinth('diff', a, b);
  expect(code, stderr).toBe(0);
  return stdout.split('\n').slice(0, -1);
}

it.each([
  ['"plinth":1', '"plinth": 1', []],
  ['"capsule","parent":3', '$&,"values":{"radius":0.25}', []],
  ['[5,2,3]', '[5,7,3]', ['changed cube /Shapes/Cube: position.y 2 -> 7']],
  [
    ',"roughness":0.25',
    ',"metallic":1,"roughness":0.25',
    ['changed material /Oak: metallic 0 -> 1'],
  ],
  ['"tilesU":2', '"tilesU":3', ['changed material /Oak: baseColorMap.tilesU 2 -> 3']],
  ['"Shapes"', '"A\\nB"', ['renamed null /A\\x0aB: name "Shapes" -> "A\\x0aB"']],
  ['"sphere","parent":3', '"sphere"', ['moved sphere /Sphere: parent "/Shapes" -> "/"']],
  [/(\{"id":5,.*\n)((?:.*\n){3})/, '$2$1', ['moved sphere /Shapes/Sphere: place 2 -> 5']],
  [
    '"id":9,"type":"cone"',
    '"id":99,"type":"cone"',
    ['removed cone /Shapes/Cone', 'added cone /Shapes/Cone'],
  ],
  [
    '"material":{"$link":2}',
    '',
    ['changed material-tag /Shapes/Cube/Material Tag: material "/Oak" -> none'],
  ],
  ['"user.reach":2.5', '"user.reach":3', ['changed null /Data: user.reach 2.5 -> 3']],
  [
    '[6,"real",9]',
    '[6,"real",8]',
    [expect.stringMatching(/user.reach \(settings\) .*max: 9.* -> .*max: 8/)],
  ],
  ['"real",8]', '"real",9]', ['changed override /Shapes/Cube/size.y in take Tall: value 8 -> 9']],
  ['"Taller"', '"Tallest"', ['renamed take /Tall/Tallest: name "Taller" -> "Tallest"']],
  [
    '[1,5,"bezier"]',
    '$&,[2,0,"step"]',
    ['changed track /Shapes/Cube/position.x: key at 2 s none -> (0, step)'],
  ],
  ['{0}/4', '{0}/2', ['changed driver /Shapes/Cube/size.z: formula "=size.y/4" -> "=size.y/2"']],
  ['[2000,"real",0.5]', '[2000,"real",1]', [expect.stringMatching(/: weight1 0.5 -> 1$/)]],
  ['[1,1,0]]', '[1,2,0]]', ['changed spline /Lathe/Spline: points[2] (1, 1, 0) -> (1, 2, 0)']],
  ['"strands":500', '"strands":9', ['changed com.example.hair /Hair: strands 500 -> 9']],
  [',"bits":["NO_DELETE"]', '', ['changed plane /Shapes/Plane: bits (NO_DELETE) -> none']],
  [
    /,"geometry":\{.*?\}/,
    '',
    [
      expect.stringMatching(
        /^changed mesh \/Flag: geometry "1 triangle in 1 part \(#\w+\)" -> "0 triangles/,
      ),
    ],
  ],
  [
    /\{"name":"pixel.tga".*?\}\}/,
    '{"$$path":"a.png"}',
    [expect.stringMatching(/normalMap.image "embedded pixel.tga, 21 bytes \(#\w+\)" -> "a.png"$/)],
  ],
])('tells what replacing %s does', async (from, to, lines) => {
  const changed = text.replace(from, to);
  expect(changed).not.toBe(text);
  expect(await diff(FIXTURE, write(changed))).toEqual(lines);
});

it('goes by path and name when the ids have nothing to do with each other', async () => {
  const shifted = text.replace(
    /("id"|"parent"|"\$link"):([1-9]\d*)/g,
    (_, key, id) => `${key}:${100 - id}`,
  );
  expect(await plinthJson('diff', FIXTURE, write(shifted.replace('"far":50', '"far":60')))).toEqual(
    [
      {
        change: 'changed',
        type: 'camera',
        name: 'Camera',
        path: '/Camera',
        key: 'far',
        from: 50,
        to: 60,
      },
    ],
  );
});

it('finds nothing between a model and its conversion, and then just the edit', async () => {
  const model = write(JSON.stringify(riggedGltf()), 'leg.gltf');
  const scene = path.join(scratchFolder(), 'leg.plinth');
  await plinth('convert', model, scene);
  expect(await diff(model, scene)).toEqual([]);
  await plinth('set', scene, '--select', 'Foot', 'position.x=2', '--take', 'Far');
  expect(await diff(model, scene)).toEqual([
    'added override /Rig/Hip/Knee/Foot/position.x in take Far: {value: 2}',
    'added take /Far',
  ]);
});

it('fails only for a bad file or call', async () => {
  const cut = await plinth('diff', FIXTURE, write(text.slice(0, 200)));
  expect(cut).toMatchObject({ code: 1, stderr: expect.stringContaining('cut short at line 4') });
  expect((await plinth('diff', FIXTURE)).code).toBe(2);
});

it('passes over the last bits of an angle that went through a model', async () => {
  const scene = write(text);
  const [a, b] = ['a.glb', 'b.glb'].map((name) => path.join(path.dirname(scene), name));
  await plinth('set', scene, '--select', 'Cube', 'rotation.x=-5', '-o', a);
  await plinth('set', a, '--select', 'Cube', 'rotation.x+=1e-12', '-o', b);
  expect((await diff(a, b)).filter((line) => line.includes('rotation'))).toEqual([]);
  await plinth('set', a, '--select', 'Cube', 'rotation.x+=1e-6', '-o', b);
  expect(await diff(a, b)).toContainEqual(expect.stringContaining('rotation.x'));
});
