import * as three from 'three';
import { expect, test } from 'vitest';
import { useNotices } from '../../../connection/notices';
import { SceneLights } from './SceneLights';

const LIGHT = {
  kind: 'directional',
  color: [1, 1, 1],
  intensity: 1,
  range: 0,
  innerAngle: 0,
  outerAngle: 1,
  width: 2,
  height: 1,
  castsShadows: true,
  softness: 0.2,
};
const HERE = new three.Matrix4();

function batchOf(geometry) {
  geometry.computeBoundingBox();
  const mesh = new three.InstancedMesh(geometry, new three.MeshPhysicalMaterial(), 1);
  return { mesh, shape: { geometry, box: geometry.boundingBox, mode: 'triangles' } };
}

function start() {
  const lights = new SceneLights();
  const renderer = { shadowMap: {}, capabilities: { maxTextures: 16 } };
  const batches = [new three.SphereGeometry(1), new three.PlaneGeometry(500, 500)].map(batchOf);
  /** Whether the first light's map is drawn again. */
  const draw = () => {
    lights.prepare(renderer, { batches });
    const { shadow } = lights.group.children.find((light) => light.shadow);
    const { needsUpdate } = shadow;
    shadow.needsUpdate = false;
    return needsUpdate;
  };
  return { lights, renderer, batches, draw };
}

test('a shadow map is drawn again only after a change', () => {
  const { lights, renderer, batches, draw } = start();
  lights.show(1, LIGHT, HERE);
  expect([draw(), draw()]).toEqual([true, false]);
  lights.show(1, { ...LIGHT }, HERE.clone());
  expect(draw()).toBe(false);
  lights.show(1, LIGHT, new three.Matrix4().makeRotationX(1));
  expect([draw(), draw()]).toEqual([true, false]);
  batches[0].mesh.instanceMatrix.needsUpdate = true;
  expect([draw(), draw()]).toEqual([true, false]);
  renderer.shadowMap = {};
  expect([draw(), draw()]).toEqual([true, false]);
});

test('a wide floor does not thin out the map', () => {
  const { lights, draw } = start();
  lights.show(1, LIGHT, HERE);
  draw();
  const { camera } = lights.group.children[0].shadow;
  expect(camera.right).toBeLessThan(2);
  expect(camera.far).toBeGreaterThan(500);
});

test('an area light comes first, and keeps its intensity when it is scaled', () => {
  const { lights, draw } = start();
  lights.show(1, { ...LIGHT, kind: 'point' }, HERE);
  lights.show(2, { ...LIGHT, kind: 'area' }, new three.Matrix4().makeScale(2, 1, 1));
  draw();
  expect(lights.group.children).toMatchObject([
    { width: 4, height: 1, intensity: 0.25 },
    { intensity: 0, decay: 0, castShadow: true },
    { intensity: 1, decay: 2 },
  ]);
});

test('says when there are more lights than it draws', () => {
  const { lights, draw } = start();
  for (let marker = 0; marker < 20; marker++) lights.show(marker, LIGHT, HERE);
  draw();
  expect(lights.group.children).toHaveLength(16);
  expect(useNotices.getState().notices.at(-1).text).toMatch(/16 of the scene’s 20 .* 8 of 16/);
});
