import '../../../builtins';
import { BaseContainer } from '../../../../shared/data/BaseContainer';
import { BaseLink } from '../../../../shared/data/BaseLink';
import { BaseTime } from '../../../../shared/data/BaseTime';
import { Filename } from '../../../../shared/data/Filename';
import { GeData } from '../../../../shared/data/GeData';
import type { Plain } from '../../../../shared/data/Plain';
import { param } from '../../../../shared/description/param';
import { Geometry } from '../../../../shared/scene/Geometry';
import { addClip } from '../../../animation/keys/clips';
import { setDriver } from '../../../animation/drivers/driving';
import { setKey } from '../../../animation/keys/keying';
import { addTake } from '../../../animation/takes/takes';
import { addMorphTag } from '../../../builtins/morphTag';
import { addSkinTag } from '../../../builtins/skinTag';
import { addVertexDataTag } from '../../../builtins/vertexDataTag';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import { LAYERS, TRACKS } from '../../../scene/nodes/branchKinds';
import { createNode } from '../../../scene/nodes/createNode';
import { NBIT } from '../../../scene/nodes/nodeBits';
import { Obase } from '../../../scene/types/nodeIds';
import { nodeTypes } from '../../../scene/types/nodeTypes';
import { placeholderType } from '../../../scene/types/placeholderType';
import { addMaterial, addObject } from '../../../scene/testing/scenes';

/** A TGA file of one orange pixel. */
const PIXEL = Uint8Array.of(0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, 128, 255);
const TRIANGLE = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0);

function set<Node extends BaseList2D>(node: Node, values: Record<string, Plain>) {
  for (const [key, plain] of Object.entries(values)) {
    const entry = node.getDescription().find(key)!;
    node.setParameter(entry, entry.fromPlain(plain));
  }
  return node;
}

function add(holder: BaseList2D, branch: string, type: string, values: Record<string, Plain>) {
  const node = createNode(nodeTypes.get(type));
  holder.getBranch(branch).insertLast(node);
  return set(node, values);
}

/** What version1.plinth was written from, as if it lay in /scenes. */
export function everyFeatureScene() {
  const doc = set(new BaseDocument(), { frameRate: 24, lastFrame: 48 });
  const object = (type: string, values = {}, parent: BaseList2D = doc) =>
    set(addObject(parent, nodeTypes.get(type).spec.name, type), values);
  const layer = add(doc, LAYERS, 'layer', { name: 'Props', color: [1, 0.5, 0] });
  const oak = set(addMaterial(doc, 'Oak'), {
    roughness: 0.25,
    baseColorMap: { image: new Filename('/scenes/tex/дуб #1.png'), tilesU: 2 },
    normalMap: { image: { name: 'pixel.tga', bytes: PIXEL } },
  });

  const shapes = object('null', {
    name: 'Shapes',
    layer: BaseLink.to(layer),
    rotation: [0, 0.5, 0],
  });
  const cube = object('cube', { position: [1, 2, 3], size: [1, 2, 0.5] }, shapes);
  for (const type of ['sphere', 'cylinder', 'capsule', 'disc'])
    object(type, { radius: 0.25 }, shapes);
  object('cone', { topRadius: 0.125 }, shapes);
  object('torus', { ringSegments: 12 }, shapes);
  object('plane', { editorVisibility: 1 }, shapes).changeNBit(NBIT.NO_DELETE, 'set');
  object('rectangle', { width: 3 }, object('extrude', { depth: 0.5 }));
  object(
    'spline',
    {
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 0],
      ],
    },
    object('lathe', { segments: 8 }),
  );
  object('circle', { radius: 2 }, object('sweep', { twist: 1 }));
  object('instance', { source: BaseLink.to(cube) }, object('cloner', { count: 4 }));
  object('environment', { intensity: 0.5 });
  add(object('camera', { far: 50 }), 'tags', 'target-tag', { target: BaseLink.to(cube) });
  add(object('light', { color: [1, 0.5, 0.25] }), 'tags', 'protection-tag', { lockScale: false });
  add(cube, 'tags', 'material-tag', { material: BaseLink.to(oak) });
  add(cube, 'tags', 'note-tag', { text: 'Two "lines"\n<b>✓</b>' });
  addRig(doc);
  addEveryDataType(object('null', { name: 'Data' }), cube);
  addMissingPlugin(doc, cube);

  doc.transact('Animate', () => {
    for (const [frame, x] of [
      [0, 1],
      [24, 5],
    ]) {
      doc.setTime(BaseTime.fromFrame(frame, 24));
      set(cube, { 'position.x': x });
      setKey(cube, 'position.x');
    }
    setDriver([cube], 'size.z', '=Cube.size.y/4');
    const tall = addTake(doc, 'Tall');
    addTake(doc, 'Taller', tall);
    doc.setCurrentTake(tall);
    set(cube, { 'size.y': 8 });
    doc.setCurrentTake(null);
  });
  const clip = BaseLink.to(addClip(doc, 'Spin'));
  const turns = [
    [0, [0, 0, 0, 1], 'linear'],
    [2, [0, 0.6, 0, 0.8], 'step'],
  ];
  add(shapes, TRACKS, 'track', { parameter: 'rotation', clip, keys: turns });
  add(shapes, TRACKS, 'track', {
    parameter: 'scale.x',
    keys: [[0, 1, 'bezier', null, [0.25, 0.5]]],
  });
  add(cube, TRACKS, 'track', {
    parameter: 'enabled',
    steps: [
      [0, 'int32', 1],
      [2, 'int32', 0],
    ],
  });
  return doc;
}

function addRig(doc: BaseDocument) {
  const joint = addObject(doc, 'Joint');
  const ones = (count: number) => new Float32Array(count).fill(1);
  const geometry = Geometry.fromPrimitives([
    { mode: 'triangles', positions: TRIANGLE, indices: Uint32Array.of(0, 1, 2) },
  ]);
  const mesh = set(addObject(doc, 'Flag', 'mesh'), { geometry: geometry.bytes });
  add(mesh, 'tags', 'smoothing-tag', { angle: 1 });
  addMorphTag(mesh, [{ name: 'Wide', parts: [{ positions: TRIANGLE }] }], [0.5]);
  const inverseBinds = Float32Array.from(joint.getMg().elements);
  const parts = [{ joints: new Float32Array(3), weights: ones(3) }];
  addSkinTag(mesh, { parents: [-1], inverseBinds, parts }, [joint]);
  addVertexDataTag(mesh, [{ name: '_HEAT', part: 0, values: ones(3) }]);
}

function addEveryDataType(node: BaseList2D, target: BaseList2D) {
  const link = BaseLink.to(target);
  const userData = node.getDynamicDescription();
  const group = userData.alloc(param.group(1, 'Controls', []));
  userData.alloc(param.real(1, 'reach', 'Reach', { min: 0, max: 9, unit: 'meter' }), group);
  userData.alloc(param.bool(1, 'open', 'Open'));
  userData.alloc(
    param.cycle(1, 'size', 'Size', [
      [0, 'Small'],
      [1, 'Large'],
    ]),
  );
  set(node, { 'user.reach': 2.5, 'user.open': true, 'user.size': 1 });
  const knot = (x: number) => ({
    position: [x, 1 - x],
    tangentLeft: [-0.25, 0],
    tangentRight: [0.25, 0],
    interpolation: 'linear',
  });
  const values: Record<string, Plain> = {
    nil: null,
    tristate: null,
    int32: -7,
    int64: '9007199254740993',
    real: -Infinity,
    string: '__proto__',
    filename: new Filename('/shared/notes.txt'),
    uuid: '123e4567-e89b-42d3-a456-426614174000',
    time: [1, 24],
    memory: Uint8Array.of(1, 2, 3),
    vector: [1, 2, 3],
    matrix: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    link,
    marker: link,
    container: [5, [1, 'string', 'inner']],
    data: { $link: 'only text' },
    'org.plinth.colora': [1, 0.5, 0.25, 0.75],
    'org.plinth.datetime': '2024-02-29T12:30:00',
    'org.plinth.gradient': [{ position: 0.5, color: [1, 0, 0], alpha: 1, interpolation: 'step' }],
    'org.plinth.spline': [knot(0), knot(1)],
    'org.plinth.objectlist': [{ link, flags: 1 }],
    'com.example.wave': { crest: 3 },
  };
  const container = new BaseContainer();
  for (const [index, [type, plain]] of Object.entries(values).entries())
    container.setData(index + 1, GeData.readTagged(type, plain));
  node.getDataInstance().setContainer(5000, container);
}

function addMissingPlugin(doc: BaseDocument, target: BaseList2D) {
  const hair = createNode(placeholderType('com.example.hair', Obase));
  doc.objects.insertLast(hair);
  hair.setName('Hair');
  hair.restoreState({
    ...hair.captureState(),
    unknownValues: { strands: 500, scalp: BaseLink.to(target), guides: Uint8Array.of(9, 8, 7) },
    privateData: [2, [42, ['float', 0.5]]],
  });
}
