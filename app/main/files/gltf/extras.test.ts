import { expect, it } from 'vitest';
import { BaseLink } from '../../../shared/data/BaseLink';
import { linkType } from '../../../shared/data/basicTypes';
import { GeData } from '../../../shared/data/GeData';
import { Vector } from '../../../shared/data/Vector';
import { param } from '../../../shared/description/param';
import { LIGHT } from '../../builtins/light';
import { addMaterialTag } from '../../builtins/materialTag';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { mergeDocument } from '../../scene/edits/mergeDocument';
import { exportGltf, throughPlinth } from './testing/exportGltf';
import { openGltf, squareGltf } from './testing/fixtures';

const VARIED = JSON.parse(`{
  "price": 19.99, "id": 9007199254740991, "in stock": false, "InStock": true, "sku": "007", "": "",
  "note": "a\\nb", "looksLikeJson": "[1]", "size": [1, 2.5, -3], "pair": [1, 2], "none": null,
  "maker": { "name": "Ünï ❤", "tags": [{}] }, "__proto__": 1, "user.name": 2
}`);
const MANY = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`row${at}`, at]));

function withExtras(extras) {
  const of = (owner) => (typeof extras === 'function' ? extras(owner) : extras);
  const lens = { type: 'perspective', perspective: { yfov: 1, znear: 1 } };
  return squareGltf({
    asset: { version: '2.0', copyright: 'CC0', extras: of('asset') },
    extras: of('file'),
    scenes: [{ name: 'Shop', nodes: [0, 1, 2], extras: of('scene') }],
    nodes: [
      { name: 'A', mesh: 0, extras: of('node') },
      { name: 'B', camera: 0 },
      { name: 'C', extensions: { KHR_lights_punctual: { light: 0 } } },
    ],
    meshes: [
      { name: 'Tile', extras: of('mesh'), primitives: [{ attributes: { POSITION: 0 }, mode: 5 }] },
    ],
    materials: [{ extras: of('material') }],
    cameras: [{ name: 'Wide', ...lens, extras: of('camera') }],
    extensions: {
      KHR_lights_punctual: { lights: [{ name: 'Key', type: 'point', extras: of('light') }] },
    },
  });
}

const ownersIn = (json) => [
  json.scenes[0],
  json.nodes[0],
  json.meshes[0],
  json.cameras[0],
  json.extensions.KHR_lights_punctual.lights[0],
  json.materials[0],
  json.asset,
  json,
];

it.each([(owner) => ({ ...VARIED, owner }), MANY, 'text', 0, false, [[1, 2, 3]]].map((x) => [x]))(
  'gives back extras %# equal, and the names of their owners',
  async (extras) => {
    const model = withExtras(extras);
    const { doc, warnings } = await openGltf(model);
    expect(warnings).toEqual([]);
    const { json } = await exportGltf(await throughPlinth(doc));
    expect(json.asset.copyright).toBe('CC0');
    const outline = (owner, at) => JSON.stringify([at < 5 && owner.name, owner.extras]);
    expect(ownersIn(json).map(outline)).toEqual(ownersIn(model).map(outline));
  },
);

it('makes parameters of plain values, and exports edits and the user’s own', async () => {
  const { doc } = await openGltf(withExtras(VARIED));
  const object = doc.searchObject('A');
  const own = [...object.getDynamicDescription()];
  const find = (name) => own.find(({ label }) => label === name);
  expect(
    ['price', 'size', 'sku', 'pair'].map((name) => object.getParameter(find(name)).value),
  ).toEqual([19.99, new Vector(1, 2.5, -3), '007', '[1,2]']);
  object.setParameter('user.price', GeData.float(5));
  object.setParameter(find('pair'), GeData.string('not JSON'));

  const userData = doc.searchObject('B').getDynamicDescription();
  const group = userData.alloc(param.group(1, 'Shot', []));
  userData.alloc(param.integer(1, '', 'Take', { default: 3 }), group);
  userData.alloc(param.color(1, '', 'Take', { default: Vector.ONE }));
  userData.alloc(param.button(1, '', 'Go'));
  const link = userData.alloc(param.link(1, '', 'Subject'));
  doc.searchObject('B').setParameter(link, GeData.of(linkType, BaseLink.to(object)));

  const { json } = await exportGltf(doc);
  expect(json.nodes[0].extras).toMatchObject({ price: 5, pair: 'not JSON' });
  expect(json.meshes[0].extras.price).toBe(19.99);
  expect(json.nodes[1].extras).toEqual({ Take: 3, 'user.take2': [1, 1, 1], Subject: 'A' });
});

it.each([undefined, { sku: 7 }])(
  'keeps the extras of a merged file on its top object',
  async (extras) => {
    const asset = { version: '2.0', extras: { author: 'A' } };
    const model = squareGltf({
      asset,
      scenes: [{ nodes: [0], extras: { lot: 1 } }],
      nodes: [{ mesh: 0, extras }],
    });
    const doc = new BaseDocument();
    mergeDocument(doc, (await openGltf(model)).doc, 'Model');
    const { json } = await exportGltf(doc);
    expect(json.nodes.map((node) => node.extras)).toEqual([
      { 'Asset Extras': { author: 'A' }, lot: 1 },
      ...(extras ? [extras] : []),
    ]);
  },
);

it('lists the extras that have no place', async () => {
  const primitives = [{ attributes: { POSITION: 0 }, mode: 5, extras: { a: 1 } }];
  const { warnings } = await openGltf(
    squareGltf({ meshes: [{ primitives }], samplers: [{ extras: {} }] }),
  );
  expect(warnings).toEqual(['The extras of these are not kept: meshes.primitives.']);
});

it('says that user data on tags and changed shadow settings are not kept', async () => {
  const doc = new BaseDocument();
  const [cube, hard, off] = ['cube', 'light', 'light'].map((type) => BaseObject.alloc(type));
  for (const object of [cube, hard, off]) doc.insertObject(object);
  const material = BaseMaterial.alloc('material');
  doc.insertMaterial(material);
  const tag = addMaterialTag(cube, material);
  expect((await exportGltf(doc)).warnings).toEqual([]);

  tag.getDynamicDescription().alloc(param.real(1, '', 'Price'));
  hard.setName('Hard');
  hard.set(LIGHT.softness, 0);
  off.setName('Off');
  off.set(LIGHT.castsShadows, false);
  expect((await exportGltf(doc)).warnings.toSorted()).toEqual([
    'The shadow settings of "Hard" are not kept: glTF has none.',
    'The shadow settings of "Off" are not kept: glTF has none.',
    'User data on the tags of "Cube" is not kept: glTF has no tags.',
  ]);
});
