import { expect, it } from 'vitest';
import { sampleKeys } from '../../../shared/animation/sampleKeys';
import { Vector } from '../../../shared/data/Vector';
import { getClips } from '../../animation/keys/clips';
import { getKeys, getTracks, TRACK } from '../../animation/keys/tracks';
import { makeImage } from '../../bitmap/testing/makeImage';
import { outline } from '../../scene/testing/scenes';
import { areasOf, near, openFiles, worldBounds } from '../models/testing/modelFiles';
import { Pacer } from '../pacing/Pacer';
import { TICKS_PER_SECOND } from './FbxCurve';
import { parseTextFbx } from './parseTextFbx';
import { array, binaryFbx, fbxObject, properties, textFbx } from './testing/fbxFiles';

const triangle = fbxObject(
  'Geometry',
  1,
  '',
  'Mesh',
  array('Vertices', [0, 0, 0, 1, 0, 0, 0, 2, 0]) + array('PolygonVertexIndex', [0, 1, -3]),
);
const model = (id, name, kind, values = {}) =>
  fbxObject('Model', id, name, kind, properties(values));
const open = (...args: Parameters<typeof textFbx>) => openFiles({ 'a.fbx': textFbx(...args) });
const asBinary = async (text) => binaryFbx(await parseTextFbx(Buffer.from(text), new Pacer()));

// Two ids that a double cannot tell apart.
const [ARM, HAND] = [2n ** 60n, 2n ** 60n + 1n];
const robot = textFbx(
  [
    triangle,
    model(ARM, 'Arm: left, 1', 'Null', { 'Lcl Translation': [0, 0, 100] }),
    model(HAND, 'Händ', 'Mesh', { 'Lcl Rotation': [0, 0, 90], RotationPivot: [1, 0, 0] }),
  ],
  [
    [1, HAND],
    [HAND, ARM],
  ],
  { UnitScaleFactor: 1, UpAxis: 2, FrontAxis: 1, FrontAxisSign: -1 },
);

it('keeps names, hierarchy and pivots, and converts centimetres and Z up, as text and binary', async () => {
  for (const content of [robot, await asBinary(robot)]) {
    const { doc, warnings } = await openFiles({ 'no ending': content });
    expect([outline(doc), warnings]).toEqual(['Arm: left, 1(Händ)', []]);
    expect(worldBounds(doc)).toEqual(near([-0.01, 1, 0, 0.01, 1, 0.01]));
  }
});

it('names the cause wherever a file is cut, and refuses old versions and loops', async () => {
  for (const whole of [Buffer.from(robot), await asBinary(robot)])
    for (let length = 30; length < whole.length - 2; length += 37)
      await expect(openFiles({ 'a.fbx': whole.subarray(0, length) })).rejects.toThrow(/cut short/);
  await expect(openFiles({ 'a.fbx': robot.replace('7400', '6100') })).rejects.toThrow('FBX 6.1');
  await expect(
    open(
      [model(2, 'a', 'Null'), model(3, 'b', 'Null')],
      [
        [2, 3],
        [3, 2],
      ],
    ),
  ).rejects.toThrow('their own parents');
});

it('gives each user of a geometry its own geometric transform', async () => {
  const { doc, parts } = await open(
    [
      triangle,
      model(2, 'a', 'Mesh'),
      model(3, 'b', 'Mesh'),
      model(4, 'c', 'Mesh', { GeometricScaling: [-3, 1, 1] }),
    ],
    [
      [1, 2],
      [1, 3],
      [1, 4],
    ],
  );
  const [a, b] = doc.getObjects();
  expect(a.getGeometry()).toBe(b.getGeometry());
  expect(parts.flatMap(areasOf)).toEqual([1, 1, 3]);
});

it('moves a joint with its parent’s scale, but does not stretch one that opts out', async () => {
  const { doc } = await open(
    [
      model(2, 'a', 'LimbNode', { 'Lcl Scaling': [2, 3, 4] }),
      model(3, 'b', 'LimbNode', { InheritType: 2, 'Lcl Translation': [0, 1, 0] }),
    ],
    [[3, 2]],
  );
  expect(doc.getObjects()[1].getMg().elements).toEqual(near([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 3, 0]));
});

it('points cameras and lights as FBX does, and aims them at their targets', async () => {
  const { doc } = await open(
    [
      model(2, 'Camera', 'Camera'),
      fbxObject(
        'NodeAttribute',
        3,
        '',
        'Camera',
        properties({ ApertureMode: 3, FilmWidth: 2, FilmHeight: 1, FocalLength: 12.7 }),
      ),
      model(4, 'Spot', 'Light', { 'Lcl Translation': [0, 0, 2] }),
      fbxObject(
        'NodeAttribute',
        5,
        '',
        'Light',
        properties({ LightType: 2, OuterAngle: 60, Intensity: 250 }),
      ),
      model(6, 'Aimed', 'Camera', { 'Lcl Translation': [0, 0, 5] }),
    ],
    [
      [3, 2],
      [5, 4],
      [4, 6, 'LookAtProperty'],
    ],
  );
  const [camera, spot, aimed] = doc.getObjects();
  const forward = (object) => object.getMg().v3.scale(-1).toArray();
  expect([forward(camera), forward(spot)]).toEqual([near([1, 0, 0]), near([0, -1, 0])]);
  expect(camera.getLens()).toMatchObject({ fieldOfView: expect.closeTo(Math.PI / 2), aspect: 2 });
  expect(spot.getLight()).toMatchObject({
    kind: 'spot',
    intensity: 10,
    outerAngle: expect.closeTo(Math.PI / 6),
  });
  expect(aimed.getShownTransform().rotation.toArray()).toEqual(near([0, 0, 0]));
});

it('embeds a texture with its bytes, and lists what it cannot keep', async () => {
  const png = await makeImage(1, 1, [9, 9, 9]).png().toBuffer();
  const { doc, warnings } = await open(
    [
      fbxObject('Material', 2, 'Wood', '', properties({ Opacity: 0.5 })),
      fbxObject('Texture', 3, '', '', 'FileName: "C:\\maps\\wood.png"'),
      fbxObject(
        'Video',
        4,
        '',
        'Clip',
        `Filename: "C:\\maps\\wood.png"\nContent: ,\n"${png.toString('base64')}"`,
      ),
      fbxObject('Constraint', 5, '', 'Parent-Child'),
    ],
    [
      [3, 2, 'DiffuseColor'],
      [3, 2, 'SpecularColor'],
    ],
  );
  const { baseColorMap, opacity } = doc.getMaterials()[0].getSurface();
  expect([baseColorMap.image, opacity]).toEqual([
    { name: 'wood.png', bytes: new Uint8Array(png) },
    0.5,
  ]);
  expect(warnings).toEqual(['Maps of SpecularColor are not kept.', 'Not kept: Parent-Child.']);
});

it('keeps skins, morphs and takes', async () => {
  const keys = (values) => array('KeyTime', [0, TICKS_PER_SECOND]) + array('KeyValueFloat', values);
  const easing =
    array('KeyAttrFlags', [8]) +
    array('KeyAttrDataFloat', [0, 0, 0, 0]) +
    array('KeyAttrRefCount', [2]);
  const bind = array('Transform', [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -2, 0, 1]);
  const { doc, warnings } = await open(
    [
      triangle,
      model(2, 'Body', 'Mesh'),
      model(3, 'Bone', 'LimbNode', { 'Lcl Translation': [0, 5, 0] }),
      fbxObject('Deformer', 4, '', 'Skin'),
      fbxObject('Deformer', 5, '', 'Cluster', array('Indexes', [2]) + array('Weights', [1]) + bind),
      fbxObject('Deformer', 6, '', 'BlendShape'),
      fbxObject('Deformer', 7, 'Wide', 'BlendShapeChannel', properties({ DeformPercent: 50 })),
      fbxObject('Geometry', 8, '', 'Shape', array('Indexes', [1]) + array('Vertices', [4, 0, 0])),
      fbxObject('AnimationStack', 9, 'Wave', ''),
      fbxObject('AnimationLayer', 10, '', ''),
      fbxObject('AnimationCurveNode', 11, '', ''),
      fbxObject('AnimationCurve', 12, '', '', keys([0, 10]) + easing),
      fbxObject('AnimationCurveNode', 13, '', ''),
      fbxObject('AnimationCurve', 14, '', '', keys([0, 100])),
    ],
    // prettier-ignore
    [[1, 2], [4, 1], [5, 4], [3, 5], [6, 1], [7, 6], [8, 7], [10, 9], [11, 10], [13, 10],
      [12, 11, 'd|X'], [11, 3, 'Lcl Translation'], [14, 13, 'd|DeformPercent'], [13, 7, 'DeformPercent']],
  );
  const [body, bone] = doc.getObjects();
  expect([worldBounds(doc), warnings]).toEqual([near([0, 0, 0, 3, 5, 0]), []]);
  bone.setTransform({ ...bone.getTransform(), position: new Vector(0, 7, 0) });
  expect(worldBounds(doc)[4]).toBeCloseTo(7);
  const at = (node, time) =>
    Object.fromEntries(
      getTracks(node).map((track) => [
        track.get(TRACK.parameter),
        sampleKeys(getKeys(track), time),
      ]),
    );
  expect(getClips(doc).map((clip) => clip.getName())).toEqual(['Wave']);
  expect(at(bone, 0.2)).toEqual({
    'position.x': expect.closeTo(1.04),
    'position.y': 5,
    'position.z': 0,
  });
  expect(at(body.getTags()[0], 0.2)).toEqual({ weight1: expect.closeTo(0.2) });
});
