import { Box3, Matrix4 } from 'three';
import { readMatrix } from './readMatrix';
import type { Shape } from './Shape';
import { transformBox } from './transformBox';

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
    return readMatrix(this.words, copy * WORDS, target.identity());
  }

  /** Round all copies of the shape. */
  boxOf(shape: Shape): Box3 {
    const known = this.boxes.get(shape);
    if (known) return known;
    const [all, one, matrix] = [new Box3(), new Box3(), new Matrix4()];
    for (let copy = 0; copy < this.count; copy++)
      all.union(transformBox(shape.box, this.matrixAt(copy, matrix), one));
    this.boxes.set(shape, all);
    return all;
  }
}
