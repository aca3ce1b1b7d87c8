import { Box3 } from 'three';
import { expect, it } from 'vitest';
import { subjectBounds } from './subjectBounds';

const CHAIR = [0, 0, 0, 1, 1, 1];

it.each([
  ['a chair on a floor', [CHAIR, [-9, 0, -9, 9, 0, 9]], CHAIR],
  ['a chair on a rug', [CHAIR, [-1, 0, -1, 2, 0, 2]], [-1, 0, -1, 2, 1, 2]],
  ['a chair far from a house', [CHAIR, [20, 0, 0, 40, 9, 20]], [0, 0, 0, 40, 9, 20]],
  ['a chair alone', [CHAIR], CHAIR],
])('frames %s', (_, boxes, wanted) => {
  const objects = new Map(boxes.map((box, at) => [at + 1, box]));
  const meshBoundsOf = (markers) =>
    new Box3().setFromArray(markers.flatMap((at) => objects.get(at)));
  const { min, max } = subjectBounds({ objects, meshBoundsOf });
  expect([...min, ...max]).toEqual(wanted);
});
