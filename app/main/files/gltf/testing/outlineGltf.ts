import { hash } from 'node:crypto';
import type { Accessor, Camera, Material, Mesh, Node, Property } from '@gltf-transform/core';
import type { InstancedMesh, Light } from '@gltf-transform/extensions';
import { expect } from 'vitest';
import { readByLibrary } from './readByLibrary';

/**
 * What a round trip must keep, as plain values. With `asPattern` it is for `toEqual` to match
 * another against: numbers may be rounded, and what had no name may have any.
 */
export async function outlineGltf(file: string, asPattern = false): Promise<object> {
  const root = (await readByLibrary(file)).getRoot();
  const near = (values: readonly number[]): unknown[] =>
    values.map((value): unknown => (asPattern ? expect.closeTo(value, 3) : value));
  const basics = (property: Property): object => ({
    name: property.getName() || (asPattern ? (expect.any(String) as unknown) : ''),
    extras: property.getExtras(),
  });
  const scene = root.getDefaultScene() ?? root.listScenes()[0];
  const nodes: Node[] = [];
  scene?.traverse((node) => nodes.push(node));

  const outlineMaterial = (material: Material): object => ({
    ...basics(material),
    factors: near([
      ...material.getBaseColorFactor(),
      ...material.getEmissiveFactor(),
      material.getMetallicFactor(),
      material.getRoughnessFactor(),
    ]),
    alpha: material.getAlphaMode(),
    isDoubleSided: material.getDoubleSided(),
  });
  const outlineMesh = (mesh: Mesh): object => ({
    ...basics(mesh),
    parts: mesh.listPrimitives().map((part) => ({
      material: root.listMaterials().findIndex((material) => material === part.getMaterial()),
      attributes: part.listSemantics().sort(),
      targets: part
        .listTargets()
        .map((target) =>
          Object.fromEntries(
            target.listSemantics().map((name) => [name, near([sumOf(target.getAttribute(name))])]),
          ),
        ),
    })),
  });
  const outlineCamera = (camera: Camera): object => ({
    ...basics(camera),
    type: camera.getType(),
    lens: near(
      camera.getType() === 'perspective'
        ? [camera.getYFov(), camera.getAspectRatio() ?? 0, camera.getZNear()]
        : [camera.getXMag(), camera.getYMag(), camera.getZNear(), camera.getZFar()],
    ),
  });
  const outlineLight = (light: Light): object => ({
    ...basics(light),
    type: light.getType(),
    values: near([...light.getColor(), light.getIntensity(), light.getRange() ?? 0]),
  });
  const outlineNode = (node: Node): object => {
    const [mesh, camera, skin] = [node.getMesh(), node.getCamera(), node.getSkin()];
    const light = node.getExtension<Light>('KHR_lights_punctual');
    const own = { ...basics(node), matrix: near(node.getMatrix()) };
    const batch = node.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing');
    if (batch) {
      const length = batch.listAttributes()[0]?.getCount() ?? 0;
      const children = Array.from({ length }, (): unknown => expect.anything());
      return { ...own, mesh: null, weights: [], camera, light, skin, children };
    }
    const weights = node.getWeights().length > 0 ? node.getWeights() : mesh?.getWeights();
    return {
      ...own,
      mesh: mesh && outlineMesh(mesh),
      weights:
        mesh
          ?.listPrimitives()[0]
          ?.listTargets()
          .map((_, at) => weights?.[at] ?? 0) ?? [],
      camera: camera && outlineCamera(camera),
      light: light && outlineLight(light),
      skin: skin && {
        ...basics(skin),
        joints: skin.listJoints().map((joint) => nodes.indexOf(joint)),
      },
      children: node.listChildren().map(outlineNode),
    };
  };

  const images = root.listTextures().map((image) => hash('sha1', image.getImage() ?? ''));
  return {
    extras: [root.getExtras(), root.getAsset().extras ?? {}],
    scene: scene && basics(scene),
    nodes: scene?.listChildren().map(outlineNode),
    materials: root.listMaterials().map(outlineMaterial),
    images: new Set(images),
  };
}

function sumOf(accessor: Accessor | null): number {
  let sum = 0;
  for (let at = 0; accessor && at < accessor.getCount(); at++)
    for (const value of accessor.getElement<number[]>(at, [])) sum += Math.abs(value);
  return sum;
}
