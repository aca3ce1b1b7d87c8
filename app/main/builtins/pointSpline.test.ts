import { expect, it } from 'vitest';
import { addObject, parseScene, sceneText } from '../scene/testing/scenes';
import {
  BaseDocument,
  GeData,
  MSG_DESCRIPTION_COMMAND,
  MSG_DESCRIPTION_POPUP,
  MSG_DESCRIPTION_REMOVE_ENTRY,
  Vector,
} from '../sdk';
import { POINT_SPLINE } from './pointSpline';
import { make } from './testing/shapes';

const pointsOf = (spline) => spline.get(POINT_SPLINE.points).join(' ');

it('adds, inserts, edits and removes points, keeps two, and saves them', () => {
  const doc = new BaseDocument();
  const spline = addObject(doc, 'Spline', 'spline');
  const send = (type, key, chosen?) =>
    spline.message({ type, descId: spline.getDescription().find(key).id, chosen, items: [] });
  spline.set(POINT_SPLINE.points, [Vector.ZERO, new Vector(2, 0, 0)]);
  send(MSG_DESCRIPTION_COMMAND, 'addPoint');
  send(MSG_DESCRIPTION_POPUP, 'insertPoint', 0);
  spline.setParameter('point4.y', GeData.float(5));
  expect(pointsOf(spline)).toBe('(0, 0, 0) (1, 0, 0) (2, 0, 0) (4, 5, 0)');
  expect(pointsOf(parseScene(sceneText(doc)).doc.getFirstObject())).toBe(pointsOf(spline));
  send(MSG_DESCRIPTION_REMOVE_ENTRY, 'point2');
  send(MSG_DESCRIPTION_POPUP, 'removePoint', 0);
  send(MSG_DESCRIPTION_POPUP, 'removePoint', 0);
  expect(pointsOf(spline)).toBe('(2, 0, 0) (4, 5, 0)');
  expect(spline.getDescription().find('point3')).toBeUndefined();
});

it('runs smoothly through its points', () => {
  const points = [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
    [0, -1, 0],
  ];
  const [loop] = make('spline', { points, closed: true }).getCurve();
  expect(loop.points).toHaveLength(48);
  for (const point of loop.points) expect(Math.abs(point.getLength() - 1)).toBeLessThan(0.05);
  const [open] = make('spline', { points }).getCurve();
  expect(open.points.filter((_, at) => at % 12 === 0).map((point) => point.toArray())).toEqual(
    points,
  );
});
