import { readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { MATERIAL } from '../../builtins/material';
import { addMaterialTag } from '../../builtins/materialTag';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { loadScene } from '../loadScene';
import { saveScene } from '../saveScene';
import { dataUri, openGltf, smallImage, squareGltf } from './testing/fixtures';
import { validateGltf } from './testing/validateGltf';

const pixels = (...rgba) =>
  sharp(Uint8Array.from(rgba), { raw: { width: rgba.length / 4, height: 1, channels: 4 } });
const textured = (index) => ({ pbrMetallicRoughness: { baseColorTexture: { index } } });

/** By way of a .plinth file. */
async function exported({ doc, folder }) {
  const [scene, file] = [path.join(folder, 'kept.plinth'), path.join(folder, 'out.gltf')];
  await saveScene(doc, scene);
  await saveScene((await loadScene(scene)).doc, file);
  expect(await validateGltf(file)).toEqual([]);
  return JSON.parse(readFileSync(file, 'utf8'));
}

it('keeps every filter and wrap', async () => {
  const wraps = [10497, 33071, 33648];
  const samplers = [9728, 9729].flatMap((magFilter) =>
    [undefined, 9728, 9729, 9984, 9985, 9986, 9987].map((minFilter, index) => ({
      magFilter,
      minFilter,
      wrapS: wraps[index % 3],
      wrapT: wraps[(index + 1) % 3],
    })),
  );
  const json = await exported(
    await openGltf(
      squareGltf({
        images: [{ uri: dataUri(await smallImage('png'), 'image/png') }],
        samplers,
        textures: samplers.map((_, sampler) => ({ source: 0, sampler })),
        materials: samplers.map((_, index) => textured(index)),
      }),
    ),
  );
  expect(
    json.materials.map(
      ({ pbrMetallicRoughness: { baseColorTexture } }) =>
        json.samplers[json.textures[baseColorTexture.index].sampler],
    ),
  ).toEqual(samplers);
});

it.each(['webp', 'avif'] as const)(
  'keeps the bytes of %s only if it came by its extension',
  async (format) => {
    const bytes = await pixels(255, 0, 0, 255).toFormat(format, { effort: 0 }).toBuffer();
    const other = await pixels(0, 0, 255, 255).toFormat(format, { effort: 0 }).toBuffer();
    const extension = `EXT_texture_${format}`;
    const opened = await openGltf(
      squareGltf({
        images: [bytes, other].map((each) => ({ uri: dataUri(each, `image/${format}`) })),
        textures: [{ extensions: { [extension]: { source: 0 } } }, { source: 1 }],
        materials: [textured(0), textured(1)],
      }),
    );
    const json = await exported(opened);
    expect(json.extensionsRequired).toEqual([extension]);
    expect(json.textures[0].extensions).toEqual({ [extension]: { source: 0 } });
    expect(json.images.map(({ uri }) => path.extname(uri))).toEqual([`.${format}`, '.png']);
    expect(readFileSync(path.join(opened.folder, decodeURIComponent(json.images[0].uri)))).toEqual(
      bytes,
    );
  },
);

it('converts specular-glossiness, with the glossiness in its map', async () => {
  const png = await pixels(10, 20, 30, 0, 10, 20, 30, 200).png().toBuffer();
  const material = (settings) => ({
    pbrMetallicRoughness: { metallicFactor: 1 },
    extensions: {
      KHR_materials_pbrSpecularGlossiness: {
        diffuseFactor: [0.1, 0.2, 0.3, 0.4],
        specularFactor: [1, 0.5, 0],
        ...settings,
      },
    },
  });
  const mapped = (index) =>
    material({ glossinessFactor: 0.5, specularGlossinessTexture: { index, texCoord: 1 } });
  const { doc, warnings } = await openGltf(
    squareGltf({
      images: [{ uri: dataUri(png, 'image/png') }, { uri: 'gone.png' }],
      textures: [{ source: 0 }, { source: 1 }],
      materials: [material({ glossinessFactor: 0.75 }), mapped(0), mapped(0), mapped(1)],
    }),
  );
  const [plain, first, second, missing] = doc.getMaterials().map((each) => each.getSurface());
  expect(plain).toMatchObject({
    baseColor: new Vector(0.1, 0.2, 0.3),
    opacity: 0.4,
    metallic: 0,
    roughness: 0.25,
    ior: 1000,
    specularColor: new Vector(1, 0.5, 0),
  });
  expect(first).toMatchObject({ roughness: 1, metallicRoughnessMap: { uvSet: 1 } });
  expect(first.specularColorMap.image.bytes).toEqual(new Uint8Array(png));
  const { bytes } = first.metallicRoughnessMap.image;
  expect([...(await sharp(bytes).extractChannel('green').raw().toBuffer())]).toEqual([255, 155]);
  expect(second.metallicRoughnessMap.image.bytes).toBe(bytes);
  expect(missing.roughness).toBe(0.5);
  expect(warnings.filter((text) => !text.includes('gone.png'))).toEqual([]);
});

it('writes valid anisotropy, coat relief and dispersion for a mesh with no tangents', async () => {
  const opened = await openGltf(squareGltf({ materials: [{}, {}], nodes: [{}] }));
  const { doc } = opened;
  const [brushed, coated] = doc.getMaterials();
  const image = { name: 'coat.png', bytes: await smallImage('png') };
  brushed.setAll(MATERIAL, { anisotropy: 1, dispersion: 1 });
  coated.setAll(MATERIAL, {
    clearcoat: 1,
    clearcoatNormalMap: { ...coated.get(MATERIAL.normalMap), image },
  });
  for (const material of [brushed, coated]) {
    const cube = BaseObject.alloc('cube');
    doc.objects.insertLast(cube);
    addMaterialTag(cube, material);
  }
  const { materials } = await exported(opened);
  expect(materials.map(({ normalTexture }) => normalTexture?.index)).toEqual([0, 0]);
  expect(materials[0].extensions.KHR_materials_anisotropy).toMatchObject({ anisotropyStrength: 1 });
});
