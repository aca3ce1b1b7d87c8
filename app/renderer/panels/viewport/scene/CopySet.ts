import { Box3, Matrix4 } from 'three';
import type { Shape } from './Shape';

const WORDS = 12;

/** Where the copies of a mesh are, relative to the object that shows them. */
export class CopySet {
  readonly count: number;
  private readonly words: Float32Array;
  private readonly boxes = new Map<Shape, Box3>();

  /** The bytes are from `packMatrices`. They are copied, since the wire does not align them. */
  constructor(bytes: Uint8Array) {
    this.words = new Float32Array(new Uint8Array(bytes).buffer);
    this.count = this.words.length / WORDS;
  }

  matrixAt(copy: number, target: Matrix4): Matrix4 {
    const { elements } = target.identity();
    for (let word = 0; word < WORDS; word++)
      elements[word + Math.floor(word / 3)] = this.words[copy * WORDS + word] ?? 0;
    return target;
  }

  /** Round all copies of the shape. */
  boxOf(shape: Shape): Box3 {
    const known = this.boxes.get(shape);
    if (known) return known;
    const [all, one, matrix] = [new Box3(), new Box3(), new Matrix4()];
    for (let copy = 0; copy < this.count; copy++)
      all.union(one.copy(shape.box).applyMatrix4(this.matrixAt(copy, matrix)));
    this.boxes.set(shape, all);
    return all;
  }
}
