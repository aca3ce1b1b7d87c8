import fc from 'fast-check';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { Matrix } from './Matrix';
import {
  composeMatrix,
  decomposeMatrix,
  quaternionToRotation,
  rotationToQuaternion,
} from './transform';
import { Vector } from './Vector';

const real = (min, max) => fc.double({ min, max, noNaN: true });
const vectorOf = (part) => fc.tuple(part, part, part).map((parts) => Vector.fromArray(parts));
const angle = fc.oneof(real(-7, 7), fc.constantFrom(0, Math.PI / 2, -Math.PI / 2, Math.PI));
const transform = fc.record({
  position: vectorOf(real(-100, 100)),
  rotation: vectorOf(angle),
  scale: vectorOf(fc.oneof(real(0.1, 10), real(-10, -0.1))),
});

function expectClose(actual: Matrix, expected: readonly number[]) {
  actual.elements.forEach((element, index) => expect(element).toBeCloseTo(expected[index], 4));
}

it('composes as three.js does in YXZ order', () => {
  fc.assert(
    fc.property(transform, ({ position, rotation, scale }) => {
      const turn = new Quaternion().setFromEuler(new Euler(...rotation.toArray(), 'YXZ'));
      const peer = new Matrix4().compose(
        new Vector3(...position.toArray()),
        turn,
        new Vector3(...scale.toArray()),
      );
      expectClose(
        composeMatrix({ position, rotation, scale }),
        peer.elements.filter((_, index) => index % 4 !== 3),
      );
      rotationToQuaternion(rotation).forEach((part, index) =>
        expect(part).toBeCloseTo(turn.toArray()[index]),
      );
    }),
    { seed: 1 },
  );
});

it('comes back from a matrix or a quaternion as the same transform, mirrored or in gimbal lock', () => {
  fc.assert(
    fc.property(transform, (parts) => {
      const matrix = composeMatrix(parts);
      const rotation = quaternionToRotation(rotationToQuaternion(parts.rotation));
      expectClose(composeMatrix(decomposeMatrix(matrix)), matrix.elements);
      expectClose(composeMatrix({ ...parts, rotation }), matrix.elements);
      expectClose(matrix.mul(matrix.getInverse()!), Matrix.IDENTITY.elements);
    }),
    { seed: 2, numRuns: 500 },
  );
});

it('reads a turn past 90 degrees as a heading alone', () => {
  const rotation = quaternionToRotation(rotationToQuaternion(new Vector(0, 2.5, 0)));
  expect(rotation.toArray()).toEqual([0, expect.closeTo(2.5), 0]);
});

it('has no inverse when an axis is flat', () => {
  expect(
    composeMatrix({
      position: Vector.ONE,
      rotation: Vector.ZERO,
      scale: new Vector(1, 0, 1),
    }).getInverse(),
  ).toBeNull();
});
