import type { Matrix4 } from 'three';

/** Takes the twelve elements of a Plinth Matrix. The target's last row stays as it is. */
export function readMatrix(words: Float32Array, start: number, target: Matrix4): Matrix4 {
  for (let column = 0; column < 4; column++)
    for (let row = 0; row < 3; row++)
      target.elements[column * 4 + row] = words[start + column * 3 + row] ?? 0;
  return target;
}
