import * as three from 'three';
import type { Batch } from '../scene/Batch';
import type { Layer } from '../scene/Layer';
import { forEachBox } from './forEachBox';
import type { LightSample } from './LightSample';

const BOX_CORNERS = 36;
const size = new three.Vector3();

/** What shadow maps must hold, and whether that has changed. */
export class ShadowCasters {
  readonly bounds = new three.Box3();
  /** Leaves out the ground: any shadow on it, or from it, is in line with something else. */
  readonly focus = new three.Box3();
  /** Of any one material. */
  mostTextures = 0;
  private shapes: readonly unknown[] = [];
  private paints: readonly unknown[] = [];

  /** Flags the meshes for three, and says whether their shadows have changed. */
  update({ batches }: Layer, { index, count }: LightSample): boolean {
    const shapes: unknown[] = [];
    const paints: unknown[] = [];
    const materials = new Set<three.Material>();
    for (const { mesh, shape } of batches) {
      const material = mesh.material as three.MeshPhysicalMaterial;
      material.shadowSide = three.DoubleSide;
      mesh.receiveShadow = true;
      // What lets some light through casts its shadow in that share of the samples.
      mesh.castShadow = shape.mode === 'triangles' && cover(material) > (index + 0.5) / count;
      shapes.push(mesh, mesh.count, mesh.instanceMatrix, mesh.instanceMatrix.version);
      shapes.push(...mesh.matrix.elements);
      paints.push(mesh.castShadow, material.alphaTest, material.alphaTest > 0 && material.map);
      materials.add(material);
    }
    this.mostTextures = 0;
    for (const material of materials) {
      const textures = Object.values(material).filter((value) => value instanceof three.Texture);
      this.mostTextures = Math.max(this.mostTextures, textures.length);
    }
    const haveMoved = differ(shapes, this.shapes);
    const isChanged = haveMoved || differ(paints, this.paints);
    [this.shapes, this.paints] = [shapes, paints];
    if (haveMoved) this.measure(batches);
    return isChanged;
  }

  private measure(batches: Iterable<Batch>): void {
    const { bounds, focus } = this;
    const ground = new three.Box3();
    let groundSize = 0;
    focus.makeEmpty();
    for (const batch of batches) {
      const mayBeGround = isFlatOrBox(batch);
      forEachBox(batch, (box) => {
        const boxSize = box.getSize(size).lengthSq();
        const isGround = mayBeGround && boxSize > groundSize;
        focus.union(isGround ? ground : box);
        if (!isGround) return;
        ground.copy(box);
        groundSize = boxSize;
      });
    }
    bounds.copy(focus).union(ground);
    if (focus.isEmpty()) focus.copy(bounds);
  }
}

/** The share of light that a material stops. A blended texture, such as a decal's, counts as clear. */
function cover(material: three.Material & Partial<three.MeshPhysicalMaterial>): number {
  const opacity = material.transparent ? (material.map ? 0 : material.opacity) : 1;
  return opacity * (1 - 0.8 * (material.transmission ?? 0));
}

/** Such a shape casts no shadow on itself. */
function isFlatOrBox({ shape: { box, geometry } }: Batch): boolean {
  const corners = (geometry.index ?? geometry.getAttribute('position')).count;
  const sides = box.getSize(size).toArray();
  return corners === BOX_CORNERS || Math.min(...sides) <= Math.max(...sides) * 1e-6;
}

function differ(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length !== b.length || a.some((value, index) => value !== b[index]);
}
