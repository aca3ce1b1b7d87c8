import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Filename } from '../../../../shared/data/Filename';
import { Vector } from '../../../../shared/data/Vector';
import { Geometry } from '../../../../shared/scene/Geometry';
import { AlphaMode, DEFAULT_SURFACE, MAP_SLOT_NAMES } from '../../../../shared/scene/Surface';
import { textureType } from '../../../../shared/scene/Texture';
import { CAMERA, Projection } from '../../../builtins/camera';
import { LIGHT, LightKind } from '../../../builtins/light';
import { MATERIAL } from '../../../builtins/material';
import { addMaterialTag } from '../../../builtins/materialTag';
import { MESH_GEOMETRY } from '../../../builtins/mesh';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { BaseMaterial } from '../../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../../scene/nodes/BaseObject';
import { scratchFolder } from '../../../testing/scratchFolder';
import { loadScene } from '../../loadScene';
import { saveScene } from '../../saveScene';
import { smallImage, SQUARE } from '../testing/fixtures';
import { validateGltf } from '../testing/validateGltf';

const positions = SQUARE.slice(0, 9);
const texture = (image, settings = {}) => ({ ...textureType.getDefault(), image, ...settings });

function add(doc, type, parameters = {}, values = {}) {
  const object = BaseObject.alloc(type);
  object.setAll(parameters, values);
  doc.objects.insertLast(object);
  return object;
}

function addMesh(doc, ...primitives) {
  const geometry = Geometry.fromPrimitives(
    primitives.map((each) => ({ mode: 'triangles', positions, ...each })),
  );
  return add(doc, 'mesh', { geometry: MESH_GEOMETRY }, { geometry });
}

function addMaterial(doc, values = {}) {
  const material = BaseMaterial.alloc('material');
  material.setAll(MATERIAL, values);
  doc.materials.insertLast(material);
  return material;
}

/** Exports, validates and reopens. */
async function roundTrip(doc, name, folder = scratchFolder()) {
  const file = path.join(folder, name);
  const warnings = await saveScene(doc, file);
  expect(await validateGltf(file)).toEqual([]);
  return { file, warnings, back: (await loadScene(file)).doc };
}

describe.each(['out.glb', 'a b#❤.gltf'])('exporting %s', (name) => {
  it('writes an empty scene and empty meshes', async () => {
    const doc = new BaseDocument();
    expect((await roundTrip(doc, name)).back.getObjects()).toEqual([]);
    addMesh(doc);
    addMesh(doc, { positions: new Float32Array() });
    expect((await roundTrip(doc, name)).back.getObjects()).toHaveLength(2);
  });

  it('keeps hierarchy and transforms, tiny and zero ones too', async () => {
    const doc = new BaseDocument();
    const parent = add(doc, 'null');
    parent.setTransform({ rotation: new Vector(0.1, 2, -1), scale: new Vector(0, -1, 1e4) });
    const child = BaseObject.alloc('cube');
    child.setName('Стул "1"');
    child.setTransform({ position: new Vector(0, 0, 2e-6) });
    child.insertUnder(parent);
    const [top, below] = (await roundTrip(doc, name)).back.getObjects();
    expect(below.getUp()).toBe(top);
    expect([below.getName(), below.getTransform()]).toEqual(['Стул "1"', child.getTransform()]);
    expect(top.getTransform().scale).toEqual(new Vector(0, -1, 1e4));
    expect(
      top
        .getTransform()
        .rotation.sub(new Vector(0.1, 2, -1))
        .getLength(),
    ).toBeLessThan(1e-12);
  });

  it('keeps every field of a material that nothing uses', async () => {
    const doc = new BaseDocument();
    const bytes = await smallImage('jpeg');
    const placement = {
      offsetU: 0.5,
      tilesV: 3,
      rotation: 1,
      wrapU: 1,
      wrapV: 2,
      filter: 1,
      minFilter: 4,
      uvSet: 3,
    };
    const maps = (image) =>
      Object.fromEntries(MAP_SLOT_NAMES.map((slot) => [slot, texture(image, placement)]));
    const factors = {
      baseColor: new Vector(0.1, 0.2, 0.3),
      metallic: 0.4,
      roughness: 0.6,
      normalStrength: -2,
      occlusionStrength: 0.7,
      emission: new Vector(0.5, 0, 1),
      emissionStrength: 8,
      sheenColor: new Vector(1, 0, 0.5),
      sheenRoughness: 0.2,
      transmission: 0.9,
      ior: 1.33,
      thickness: 0.02,
      attenuationColor: new Vector(0.9, 0.5, 0.1),
      attenuationDistance: 0.3,
      dispersion: 0.35,
      specular: 0.45,
      specularColor: new Vector(2, 0.5, 0),
      clearcoat: 0.55,
      clearcoatRoughness: 0.65,
      clearcoatNormalStrength: 1.5,
      iridescence: 0.75,
      iridescenceIor: 1.8,
      iridescenceThicknessMin: 50,
      iridescenceThicknessMax: 900,
      anisotropy: 0.85,
      anisotropyRotation: -1,
      opacity: 0.8,
      alphaMode: AlphaMode.MASK,
      alphaCutoff: 0.25,
      doubleSided: true,
      unlit: false,
    };
    addMaterial(doc, { ...factors, ...maps({ name: 'a.jpg', bytes }) });
    const surface = (await roundTrip(doc, name)).back.getMaterials()[0].getSurface();
    const { image } = surface.baseColorMap;
    expect(surface).toEqual({ ...factors, ...maps(image) });
    expect(image.bytes ?? new Uint8Array(readFileSync(image.path))).toEqual(bytes);
  });

  it('makes cameras and lights at their limits valid', async () => {
    const doc = new BaseDocument();
    for (const projection of Object.values(Projection))
      for (const [near, far] of [
        [0, 0],
        [5, 5],
        [5, 1],
        [0, 1e-5],
        [1e7, 0],
      ])
        add(doc, 'camera', CAMERA, { projection, near, far });
    for (const size of [1e-320, 1e308])
      add(doc, 'camera', CAMERA, {
        projection: Projection.ORTHOGRAPHIC,
        aspect: size,
        height: size,
        near: size,
      });
    for (const kind of Object.values(LightKind))
      for (const angle of [0, 0.5, Math.PI / 2])
        add(doc, 'light', LIGHT, {
          kind,
          innerAngle: angle,
          outerAngle: angle,
          intensity: 0,
          range: angle,
        });
    const { back, warnings } = await roundTrip(doc, name);
    expect(back.getObjects()).toHaveLength(24);
    expect(warnings).toEqual([
      expect.stringContaining('clipping range of the camera "Camera"'),
      expect.stringContaining('became a wide spot light'),
    ]);
  });

  it('makes odd meshes valid, and warns of a missing UV set', async () => {
    const doc = new BaseDocument();
    const image = { name: 'a.png', bytes: await smallImage('png') };
    const mesh = addMesh(
      doc,
      {},
      { mode: 'points', uv3: new Float32Array(6), colors: new Float32Array(12).fill(2) },
      { normals: Float32Array.of(0, 0, 0, 0, 0, 5, NaN, 1, 1), tangents: new Float32Array(12) },
      { tangents: new Float32Array(12).fill(-3) },
      { positions: new Float32Array(65_536 * 3), indices: Uint32Array.of(0, 1, 65_535) },
    );
    addMaterialTag(mesh, addMaterial(doc, { normalMap: texture(image, { uvSet: 1 }) }));
    addMaterial(doc, { unlit: true, sheenColor: Vector.ONE });
    const { back, warnings } = await roundTrip(doc, name);
    expect(back.getFirstObject().getGeometry().triangleCount).toBe(4);
    expect(warnings).toContain(
      '"Mesh" has no UV set 1, so a texture of "Material" shows as one flat colour.',
    );
    expect(back.getMaterials()[1].getSurface().unlit).toBe(true);
  });

  it('converts other kinds of image, and leaves out those that cannot be read', async () => {
    const doc = new BaseDocument();
    addMaterial(doc, {
      baseColorMap: texture({ name: 'scan.tif', bytes: await smallImage('tiff') }),
      normalMap: texture(new Filename(path.join(scratchFolder(), 'gone.png'))),
      emissionMap: texture({ name: 'junk.png', bytes: Uint8Array.of(1, 2, 3) }),
    });
    const { back, warnings } = await roundTrip(doc, name);
    const surface = back.getMaterials()[0].getSurface();
    expect(MAP_SLOT_NAMES.filter((slot) => surface[slot].image)).toEqual(['baseColorMap']);
    expect(warnings.map((text) => text.split(':')[0])).toEqual([
      'The image gone.png was left out',
      'The image junk.png was left out',
    ]);
  });
});

it('keeps the settings of cameras and lights', async () => {
  const doc = new BaseDocument();
  add(doc, 'camera', CAMERA, { fieldOfView: 1, aspect: 1.5, far: 0 });
  add(doc, 'camera', CAMERA, {
    projection: Projection.ORTHOGRAPHIC,
    height: 3,
    aspect: 2,
    near: 0,
  });
  add(doc, 'light', LIGHT, {
    kind: LightKind.SPOT,
    color: new Vector(1, 0.5, 0),
    range: 4,
    innerAngle: 0.2,
  });
  const { back, warnings } = await roundTrip(doc, 'out.glb');
  const optics = (scene) =>
    scene.getObjects().map((object) => object.getLens() ?? object.getLight());
  expect(optics(back)).toEqual(optics(doc));
  expect(warnings).toEqual([]);
});

it('writes shared geometry once, whatever its materials', async () => {
  const doc = new BaseDocument();
  const cubes = [add(doc, 'cube'), add(doc, 'cube'), add(doc, 'cube')];
  addMaterialTag(cubes[0], addMaterial(doc));
  const json = JSON.parse(readFileSync((await roundTrip(doc, 'out.gltf')).file, 'utf8'));
  expect([json.meshes.length, json.accessors.length]).toEqual([2, 4]);
});

it('gives a bare shape the default look, and a bare Mesh no material', async () => {
  const doc = new BaseDocument();
  addMesh(doc, {});
  expect((await roundTrip(doc, 'out.glb')).back.getMaterials()).toEqual([]);
  add(doc, 'sphere');
  const looks = (await roundTrip(doc, 'out.glb')).back
    .getObjects()
    .map((each) => each.getPartMaterials()[0]?.getSurface());
  expect(looks).toEqual([undefined, DEFAULT_SURFACE]);
});

it('names side files safely, and never replaces a linked image with another', async () => {
  const folder = scratchFolder();
  const linked = path.join(folder, 'out_a.png');
  const blue = await smallImage('png', 'blue');
  writeFileSync(linked, blue);
  const doc = new BaseDocument();
  for (const name of ['a.png', 'A.png', '../b:c?.png'])
    addMaterial(doc, { baseColorMap: texture({ name, bytes: await smallImage('png') }) });
  addMaterial(doc, { baseColorMap: texture(new Filename(linked)) });
  await roundTrip(doc, 'out.gltf', folder);
  expect(readdirSync(folder).sort()).toEqual([
    'out.gltf',
    'out_A_3.png',
    'out_a.png',
    'out_a_2.png',
    'out_b_c_.png',
  ]);
  expect(new Uint8Array(readFileSync(linked))).toEqual(blue);
});

it('exports the scene as it was when the export began', async () => {
  const doc = new BaseDocument();
  const cube = add(doc, 'cube');
  const exporting = roundTrip(doc, 'out.glb');
  cube.remove();
  expect((await exporting).back.getObjects()).toHaveLength(1);
});
