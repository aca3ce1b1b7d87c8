import { InstancedBufferAttribute, InstancedMesh, type Material, Matrix4, Sphere } from 'three';
import { overwrite } from './overwrite';
import type { Shape } from './Shape';

/** What a shape is drawn with. */
export interface Paint {
  materialFor(shape: Shape): Material;
}

const IDENTITY = new Matrix4();
const MIRROR = new Matrix4().makeScale(-1, 1, 1);
/** Past this many changed matrices, and this share, one upload of them all is cheaper. */
const MOST_RANGES = 256;
const MOST_SHARE = 1 / 32;
/** three instances only meshes, but takes what to draw from these flags. */
const MODE_FLAGS = {
  triangles: {},
  lines: { isMesh: false, isLine: true, isLineSegments: true },
  points: { isMesh: false, isPoints: true },
};

const scratch = new Matrix4();

/** Objects and copies that have one shape in one paint: a single draw call. */
export class Batch {
  readonly mesh: InstancedMesh;
  /** The marker in each slot. */
  readonly objects: number[] = [];
  /** Which of its object's parts each slot shows. */
  readonly parts: number[] = [];
  /** Names each slot. An object's own mesh has its marker; a copy has a number that no marker has. */
  private readonly keys: number[] = [];
  private readonly slots = new Map<number, number>();
  private readonly sortSphere = new Sphere();
  private uploadsAll = true;
  /** The slots that have changed since the last upload. */
  private readonly unsent = new Set<number>();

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
    this.mesh.matrixAutoUpdate = false;
    this.moveAll(IDENTITY);
  }

  /** At least the slots that have changed since the last upload. Null if it may be any. */
  get changedSlots(): number[] | null {
    return this.uploadsAll ? null : [...this.unsent].filter((slot) => slot < this.mesh.count);
  }

  /** Sets the space that the slots' matrices are in. */
  moveAll(space: Matrix4): void {
    this.mesh.matrix.multiplyMatrices(space, this.isMirrored ? MIRROR : IDENTITY);
    this.mesh.matrixWorldNeedsUpdate = true;
  }

  /** The world matrix of what is in a slot. */
  matrixAt(slot: number, target: Matrix4): Matrix4 {
    this.mesh.getMatrixAt(slot, target);
    return target.premultiply(this.mesh.matrix);
  }

  /** Adds a slot without a key, which can be neither moved nor removed by itself. */
  append(object: number, part: number, matrix: Matrix4): number {
    const slot = this.objects.push(object) - 1;
    this.parts.push(part);
    if (slot === this.mesh.instanceMatrix.count) this.grow();
    this.mesh.count = this.objects.length;
    this.store(slot, matrix);
    return slot;
  }

  /** Adds the slot, or moves it. */
  place(key: number, object: number, part: number, matrix: Matrix4): void {
    const slot = this.slots.get(key);
    if (slot === undefined) {
      this.slots.set(key, this.append(object, part, matrix));
      this.keys.push(key);
    } else {
      this.parts[slot] = part;
      this.store(slot, matrix);
    }
  }

  remove(key: number): void {
    const slot = this.slots.get(key);
    if (slot === undefined) return;
    this.slots.delete(key);
    const last = this.keys.at(-1) ?? key;
    for (const column of [this.keys, this.objects, this.parts]) {
      const value = column.pop() ?? 0;
      if (last !== key) column[slot] = value;
    }
    this.mesh.count = this.objects.length;
    if (last === key) return;
    this.slots.set(last, slot);
    this.mesh.getMatrixAt(this.objects.length, scratch);
    this.write(slot, scratch);
  }

  /** Makes this a stand-in for some slots of a batch of the same shape. It has no objects of its own. */
  standFor({ mesh }: Batch, slots: readonly number[]): void {
    while (slots.length > this.mesh.instanceMatrix.count) this.grow();
    slots.forEach((slot, index) => this.write(index, mesh.getMatrixAt(slot, scratch)));
    const { material, castShadow, receiveShadow, boundingSphere } = mesh;
    Object.assign(this.mesh, { material, castShadow, receiveShadow, boundingSphere });
    this.mesh.count = slots.length;
    this.mesh.matrix.copy(mesh.matrix);
    this.mesh.matrixWorldNeedsUpdate = true;
  }

  private store(slot: number, matrix: Matrix4): void {
    const stored = this.isMirrored ? scratch.multiplyMatrices(MIRROR, matrix) : matrix;
    this.write(slot, stored);
    // Blended batches are sorted by this, which is exact for a batch of one.
    if (slot === 0) this.sortSphere.copy(this.shape.sphere).applyMatrix4(stored);
  }

  private write(slot: number, matrix: Matrix4): void {
    const { instanceMatrix } = this.mesh;
    if (!overwrite(instanceMatrix.array, slot * 16, matrix.elements)) return;
    instanceMatrix.needsUpdate = true;
    if (this.uploadsAll || this.unsent.has(slot)) return;
    this.unsent.add(slot);
    instanceMatrix.addUpdateRange(slot * 16, 16);
    if (this.unsent.size <= Math.max(MOST_RANGES, this.mesh.count * MOST_SHARE)) return;
    this.uploadsAll = true;
    instanceMatrix.clearUpdateRanges();
  }

  private grow(): void {
    const { array } = this.mesh.instanceMatrix;
    const larger = new Float32Array(Math.max(16, array.length * 2));
    larger.set(array);
    // This frees the old buffer; the mesh stays usable.
    this.mesh.dispose();
    this.mesh.instanceMatrix = new InstancedBufferAttribute(larger, 16);
    this.mesh.instanceMatrix.onUpload(() => {
      this.uploadsAll = false;
      this.unsent.clear();
    });
    this.uploadsAll = true;
  }
}
