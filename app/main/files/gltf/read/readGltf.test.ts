import path from 'node:path';
import { Document, NodeIO } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { describe, expect, it } from 'vitest';
import { Filename } from '../../../../shared/data/Filename';
import { Vector } from '../../../../shared/data/Vector';
import { diskFile, memoryFile } from '../../FileSource';
import { loadScene } from '../../loadScene';
import { readGltf } from './readGltf';
import { dataUri, openGltf, SQUARE, squareGltf } from '../testing/fixtures';

const squareBytes = new Uint8Array(SQUARE.buffer);
const picture = Uint8Array.of(1, 2, 3);
const firstPrimitive = async (...file) =>
  (await openGltf(...file)).doc.getFirstObject().getGeometry().primitives[0];
const withPrimitive = (primitive) =>
  squareGltf({ meshes: [{ primitives: [{ attributes: { POSITION: 0 }, ...primitive }] }] });
const withBuffer = (uri) => squareGltf({ buffers: [{ uri, byteLength: 48 }] });
const withImage = (uri) =>
  squareGltf({
    images: [{ uri }],
    textures: [{ source: 0 }, { source: 0 }],
    materials: [{ emissiveTexture: { index: 0 }, normalTexture: { index: 1 } }],
  });
const surfaceOf = ({ doc }) => doc.getMaterials()[0].getSurface();

async function triangleGlb(Compression = null) {
  const document = new Document();
  const buffer = document.createBuffer();
  const primitive = document
    .createPrimitive()
    .setAttribute(
      'POSITION',
      document.createAccessor('', buffer).setType('VEC3').setArray(SQUARE.slice(0, 9)),
    )
    .setIndices(document.createAccessor('', buffer).setArray(Uint16Array.of(0, 1, 2)));
  document
    .createScene()
    .addChild(document.createNode().setMesh(document.createMesh().addPrimitive(primitive)));
  const io = new NodeIO();
  if (Compression) {
    document.createExtension(Compression).setRequired(true);
    await MeshoptEncoder.ready;
    io.registerExtensions([Compression]).registerDependencies({
      'draco3d.encoder': await draco.createEncoderModule(),
      'meshopt.encoder': MeshoptEncoder,
    });
  }
  return io.writeBinary(document);
}

describe('meshes', () => {
  it.each([
    [0, 'points', undefined],
    [1, 'lines', [0, 1, 2, 3]],
    [2, 'lines', [0, 1, 1, 2, 2, 3, 3, 0]],
    [3, 'lines', [0, 1, 1, 2, 2, 3]],
    [4, 'triangles', [0, 1, 2]],
    [5, 'triangles', [0, 1, 2, 1, 3, 2]],
    [6, 'triangles', [1, 2, 0, 2, 3, 0]],
  ])('reads mode %i as a list of %s', async (code, mode, indices) => {
    const primitive = await firstPrimitive(withPrimitive({ mode: code }));
    expect([primitive.mode, primitive.indices && [...primitive.indices]]).toEqual([mode, indices]);
  });

  it('unpacks sparse positions and interleaved, quantised colours', async () => {
    const data = Uint8Array.of(255, 0, 0, 9, 0, 255, 0, 9, 2, 0, 0, 0, 5, 6, 7, 0);
    const view = (byteOffset, byteLength, byteStride) => ({
      buffer: 0,
      byteOffset,
      byteLength,
      byteStride,
    });
    const primitive = await firstPrimitive({
      ...withPrimitive({ attributes: { POSITION: 0, COLOR_0: 1 } }),
      buffers: [{ uri: dataUri(data), byteLength: 16 }],
      bufferViews: [view(0, 12, 4), view(8, 1), view(12, 3)],
      accessors: [
        {
          componentType: 5121,
          count: 3,
          type: 'VEC3',
          sparse: {
            count: 1,
            indices: { bufferView: 1, componentType: 5121 },
            values: { bufferView: 2 },
          },
        },
        { bufferView: 0, componentType: 5121, normalized: true, count: 3, type: 'VEC3' },
      ],
    });
    expect([...primitive.positions]).toEqual([0, 0, 0, 0, 0, 0, 5, 6, 7]);
    expect([...primitive.colors.subarray(0, 8)]).toEqual([1, 0, 0, 1, 0, 1, 0, 1]);
  });

  it.each([[KHRDracoMeshCompression], [EXTMeshoptCompression]])(
    'decodes compression %#',
    async (Compression) => {
      const { positions, indices } = await firstPrimitive(await triangleGlb(Compression));
      const corners = [...indices].map((index) =>
        Vector.fromArray(positions, index * 3)
          .map(Math.round)
          .toString(),
      );
      expect(corners.sort()).toEqual(['(0, 0, 0)', '(0, 1, 0)', '(1, 0, 0)']);
    },
  );

  it('tags the whole object when its parts agree, and each part when not', async () => {
    const parts = (...materials) => ({
      primitives: materials.map((material) => ({ attributes: { POSITION: 0 }, material })),
    });
    const { doc } = await openGltf(
      squareGltf({
        scenes: [{ nodes: [0, 1] }],
        nodes: [{ mesh: 0 }, { mesh: 1 }],
        meshes: [parts(1, 1), parts(0, undefined, 1)],
        materials: [{ name: 'A' }, { name: 'B' }],
      }),
    );
    expect(doc.getObjects().map((object) => object.getTags().length)).toEqual([1, 2]);
    expect(
      doc.getObjects().map((object) => object.getPartMaterials().map((each) => each?.getName())),
    ).toEqual([
      ['B', 'B'],
      ['A', undefined, 'B'],
    ]);
  });
});

describe('nodes', () => {
  it('keeps names, order and transforms, and puts a second thing under the first', async () => {
    const { doc, warnings } = await openGltf(
      squareGltf({
        scenes: [{ nodes: [2, 0, 1] }],
        nodes: [
          { mesh: 0, camera: 0, extensions: { KHR_lights_punctual: { light: 0 } } },
          { name: 'Kid', mesh: 0, scale: [1, -2, 1] },
          { children: [1], matrix: [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 5, 6, 1] },
        ],
        cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 0.5 } }],
        extensions: { KHR_lights_punctual: { lights: [{ name: 'Sun', type: 'directional' }] } },
      }),
    );
    const objects = doc.getObjects();
    const [group, kid, square, camera, sun] = objects;
    expect(objects.map((object) => object.getName())).toEqual([
      'Null',
      'Kid',
      'Square',
      'Camera',
      'Sun',
    ]);
    expect(square.getChildren()).toEqual([camera, sun]);
    expect(group.getTransform()).toMatchObject({
      position: new Vector(4, 5, 6),
      scale: new Vector(-1, 1, 1),
    });
    expect(kid.getTransform().scale).toEqual(new Vector(1, -2, 1));
    expect(kid.getGeometry()).toBe(square.getGeometry());
    expect(camera.getLens()).toMatchObject({ fieldOfView: 1, near: 0.5, far: 0 });
    expect(sun.getLight()).toMatchObject({ kind: 'directional', intensity: 1 });
    expect(warnings).toEqual([]);
  });

  it('makes a child of each GPU instance', async () => {
    const extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } };
    const { doc } = await openGltf(squareGltf({ nodes: [{ mesh: 0, extensions }] }));
    const instances = doc.getFirstObject().getChildren();
    expect(doc.getFirstObject().getGeometry()).toBeNull();
    expect(instances.flatMap((each) => each.getMg().off.toArray())).toEqual([...SQUARE]);
    expect(new Set(instances.map((each) => each.getGeometry())).size).toBe(1);
  });

  it('opens a chain deeper than the call stack', async () => {
    const nodes = Array.from({ length: 20_000 }, (_, at) => ({
      children: at < 19_999 ? [at + 1] : [],
    }));
    expect((await openGltf(squareGltf({ nodes }))).doc.getObjects()).toHaveLength(20_000);
  });

  it('reports progress, and stops when it is cancelled', async () => {
    const source = diskFile(path.join((await openGltf(squareGltf())).folder, 'model.gltf'));
    const cancel = new AbortController();
    const report = (_, stage) => stage === 'Reading objects' && cancel.abort(new Error('Stopped'));
    const reading = readGltf(await source.read(), source, { signal: cancel.signal, report });
    await expect(reading).rejects.toThrow('Stopped');
  });

  it('lists each kind of thing that is not kept, once', async () => {
    const { warnings } = await openGltf(
      squareGltf({
        scenes: [{ nodes: [0] }, {}],
        nodes: [
          { mesh: 0, extras: { a: 1 }, matrix: [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] },
        ],
        meshes: [{ primitives: [{ attributes: { POSITION: 0, COLOR_2: 0 }, targets: [{}] }] }],
        materials: [0, 1].map(() => ({
          extensions: { KHR_materials_diffuse_transmission: {}, ACME_glow: {} },
        })),
        skins: [{}],
        images: [{ uri: 'spare.png' }],
      }),
    );
    expect(warnings).toEqual([
      'Shear in the matrices of nodes is not kept.',
      '1 unused skin is not kept.',
      '1 other scene is not kept.',
      'These attributes are not kept: COLOR_2.',
      'The extension ACME_glow is not kept.',
      'The diffuse transmission settings of materials are not kept (KHR_materials_diffuse_transmission).',
      '1 unused image is not kept.',
    ]);
  });
});

describe('side files', () => {
  it.each([
    ['maps/a%20b%23%E2%9D%A4.png', 'maps/a b#❤.png'],
    ['maps\\100% a+b.png', 'maps/100% a+b.png'],
    ['a%20b.png', 'a%20b.png'],
    ['C:\\Users\\me\\wood.png', 'wood.png'],
    ['file:///C:/gone/wood.png', 'wood.png'],
  ])('links %s as %s', async (uri, name) => {
    const scene = await openGltf(withImage(uri), { [name]: picture });
    expect(surfaceOf(scene).emissionMap.image).toEqual(new Filename(path.join(scene.folder, name)));
    expect(scene.warnings).toEqual([]);
  });

  it('finds a file in another letter case and Unicode form', async () => {
    const { positions } = await firstPrimitive(withBuffer('Data/CAF\u00c9.BIN'), {
      'data/cafe\u0301.bin': squareBytes,
    });
    expect(positions).toEqual(SQUARE);
  });

  it('embeds an image once when it is inside the file, or the model is not on disk', async () => {
    const files = new Map([
      ['m.gltf', Buffer.from(JSON.stringify(withImage('maps/a.png')))],
      ['maps/a.png', picture],
    ]);
    for (const scene of [
      await loadScene(memoryFile(files, 'm.gltf')),
      await openGltf(withImage(dataUri(picture))),
    ]) {
      const { emissionMap, normalMap } = surfaceOf(scene);
      expect(emissionMap.image.bytes).toEqual(picture);
      expect(normalMap.image.bytes).toBe(emissionMap.image.bytes);
    }
  });

  it('keeps the path of a missing image', async () => {
    const scene = await openGltf(withImage('maps/gone.png'));
    expect(surfaceOf(scene).normalMap.image.path).toBe(path.join(scene.folder, 'maps/gone.png'));
    expect(scene.warnings).toEqual(['The image maps/gone.png is missing.']);
  });

  it.each(['https://models.invalid/a.png', '\\\\models.invalid\\share\\a.png'])(
    'leaves out %s',
    async (uri) => {
      const scene = await openGltf(withImage(uri));
      expect(surfaceOf(scene).normalMap.image).toBeNull();
      expect(scene.warnings).toEqual([expect.stringContaining('fetches nothing')]);
    },
  );
});

describe('bad input', () => {
  it.each([
    ['utf8', '\uFEFF'],
    ['utf16le', '\uFEFF'],
  ])('reads %s with a byte-order mark', async (encoding, mark) => {
    const text = mark + JSON.stringify(squareGltf({ nodes: [{ name: 'Стул' }] }));
    expect((await openGltf(Buffer.from(text, encoding))).doc.getFirstObject().getName()).toBe(
      'Стул',
    );
  });

  const accessor = { bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' };
  it.each([
    ['hello', 'it is not a glTF model'],
    ['null', 'it is JSON, but not a glTF model'],
    [{ name: 'package' }, 'it is JSON, but not a glTF model'],
    ['{"asset": {"ver', 'its JSON is cut short'],
    [{ asset: { version: '1.0' }, nodes: {} }, 'it is glTF 1.0'],
    [squareGltf({ extensionsRequired: ['ACME_pack'] }), 'it needs ACME_pack'],
    [squareGltf({ nodes: [{ children: [1] }, { children: [0] }] }), 'its nodes form a loop'],
    [
      squareGltf({ nodes: [{ children: [1, 1] }, {}] }),
      'nodes[1] is listed as a child more than once',
    ],
    [squareGltf({ nodes: [{ mesh: 3 }] }), 'nodes[0].mesh is wrong (it refers to meshes[3]'],
    [squareGltf({ nodes: [null] }), 'nodes[0] is wrong (expected object, received null)'],
    [squareGltf({ accessors: [{ ...accessor, count: 5 }] }), 'accessors[0] reaches past the end'],
    [squareGltf({ accessors: [{ ...accessor, type: 'VEC2' }] }), 'which POSITION cannot be'],
    [
      {
        ...withPrimitive({ indices: 1 }),
        accessors: [accessor, { ...accessor, componentType: 5125, type: 'SCALAR', count: 6 }],
      },
      'points at a vertex that it does not have',
    ],
    [
      withPrimitive({
        extensions: { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: 0 } } },
      }),
      'its compressed mesh data is damaged',
    ],
    [withBuffer('gone.bin'), 'its buffer gone.bin cannot be read: there is no such file'],
    [
      withBuffer('short.bin'),
      'its buffer short.bin cannot be read: it is cut short, with 8 bytes of 48',
    ],
    [withBuffer('https://models.invalid/a.bin'), 'fetches nothing from the network'],
  ])('gives the cause %#', async (content, cause) => {
    await expect(openGltf(content, { 'short.bin': squareBytes.subarray(0, 8) })).rejects.toThrow(
      cause,
    );
  });

  it('says that a GLB is cut short, wherever it ends', async () => {
    const glb = await triangleGlb();
    for (let length = 4; length < glb.length; length += 7) {
      const files = new Map([['a.glb', glb.subarray(0, length)]]);
      await expect(loadScene(memoryFile(files, 'a.glb'))).rejects.toThrow(
        'Cannot open a.glb: the file is cut short',
      );
    }
  });
});
