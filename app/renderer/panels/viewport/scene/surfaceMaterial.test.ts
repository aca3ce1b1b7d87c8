import { Texture } from 'three';
import { expect, it } from 'vitest';
import { viewFactorsOf } from '../../../../shared/protocol/viewportMessages';
import { DEFAULT_SURFACE } from '../../../../shared/scene/Surface';
import { Shape } from './Shape';
import { createSurfaceMaterial, shaderFor, updateSurfaceMaterial } from './surfaceMaterial';

const shape = new Shape({
  mode: 'triangles',
  positions: new Float32Array(9),
  uv0: new Float32Array(6),
});
const surface = (changes) => ({ ...viewFactorsOf(DEFAULT_SURFACE), maps: {}, ...changes });

it.each([
  [{ thickness: 1, clearcoatRoughness: 1 }, 'standard'],
  [{ unlit: true, clearcoat: 1 }, 'unlit'],
  [{ ior: 1.3 }, 'physical'],
  [{ specularColor: [1, 0, 1] }, 'physical'],
  [{ sheenColor: [0, 0, 1] }, 'physical'],
  [{ anisotropy: 0.1 }, 'physical'],
])('draws %j with the %s shader', (changes, shader) => {
  expect(shaderFor(surface(changes), shape)).toBe(shader);
});

it('leaves samplers for the lights when every map is used', () => {
  const material = createSurfaceMaterial('physical');
  const all = {
    metallic: 1,
    transmission: 1,
    thickness: 1,
    clearcoat: 1,
    iridescence: 1,
    anisotropy: 1,
    sheenColor: [1, 1, 1],
  };
  updateSurfaceMaterial(material, surface(all), shape, () => new Texture());
  expect(Object.values(material).filter((value) => value instanceof Texture)).toHaveLength(10);
  expect(material.map).not.toBeNull();
});
