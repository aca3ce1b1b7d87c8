import { InstancedBufferAttribute, InstancedMesh, type Material, Matrix4, Sphere } from 'three';
import type { Shape } from './Shape';

/** What a shape is drawn with. */
export interface Paint {
  materialFor(shape: Shape): Material;
}

const MIRROR = new Matrix4().makeScale(-1, 1, 1);
/** Past this many changed matrices, one upload of them all is cheaper. */
const MOST_RANGES = 256;
/** three instances only meshes, but takes what to draw from these flags. */
const MODE_FLAGS = {
  triangles: {},
  lines: { isMesh: false, isLine: true, isLineSegments: true },
  points: { isMesh: false, isPoints: true },
};

const scratch = new Matrix4();

/** Every object that has one shape in one paint: a single draw call. */
export class Batch {
  readonly mesh: InstancedMesh;
  /** The marker in each slot. */
  readonly objects: number[] = [];
  private readonly slots = new Map<number, number>();
  private readonly sortSphere = new Sphere();
  private uploadsAll = true;

  /** Winding is set for a whole draw call, so mirrored objects are a batch of their own with the mirror taken out. */
  constructor(
    readonly shape: Shape,
    readonly paint: Paint,
    readonly isMirrored: boolean,
  ) {
    this.mesh = new InstancedMesh(shape.geometry, paint.materialFor(shape), 0);
    Object.assign(this.mesh, MODE_FLAGS[shape.mode]);
    this.mesh.frustumCulled = false;
    this.mesh.boundingSphere = this.sortSphere;
    if (isMirrored) this.mesh.scale.x = -1;
  }

  /** Adds the object, or moves it. */
  place(object: number, matrix: Matrix4): void {
    let slot = this.slots.get(object);
    if (slot === undefined) {
      slot = this.objects.push(object) - 1;
      this.slots.set(object, slot);
      if (slot === this.mesh.instanceMatrix.count) this.grow();
      this.mesh.count = this.objects.length;
    }
    const stored = this.isMirrored ? scratch.multiplyMatrices(MIRROR, matrix) : matrix;
    this.write(slot, stored);
    // Blended batches are sorted by this, which is exact for a batch of one.
    if (slot === 0) this.sortSphere.copy(this.shape.sphere).applyMatrix4(stored);
  }

  remove(object: number): void {
    const slot = this.slots.get(object);
    if (slot === undefined) return;
    this.slots.delete(object);
    const last = this.objects.pop() ?? object;
    this.mesh.count = this.objects.length;
    if (last === object) return;
    this.objects[slot] = last;
    this.slots.set(last, slot);
    this.mesh.getMatrixAt(this.objects.length, scratch);
    this.write(slot, scratch);
  }

  private write(slot: number, matrix: Matrix4): void {
    const { instanceMatrix } = this.mesh;
    this.mesh.setMatrixAt(slot, matrix);
    instanceMatrix.needsUpdate = true;
    this.uploadsAll ||= instanceMatrix.updateRanges.length >= MOST_RANGES;
    if (this.uploadsAll) instanceMatrix.clearUpdateRanges();
    else instanceMatrix.addUpdateRange(slot * 16, 16);
  }

  private grow(): void {
    const { array } = this.mesh.instanceMatrix;
    const larger = new Float32Array(Math.max(16, array.length * 2));
    larger.set(array);
    // This frees the old buffer; the mesh stays usable.
    this.mesh.dispose();
    this.mesh.instanceMatrix = new InstancedBufferAttribute(larger, 16);
    this.mesh.instanceMatrix.onUpload(() => (this.uploadsAll = false));
    this.uploadsAll = true;
  }
}
