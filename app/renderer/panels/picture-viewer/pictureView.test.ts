import { expect, test } from 'vitest';
import { fitView, pixelAt, tilesInView, zoomView } from './pictureView';

const huge = { width: 16384, height: 16384 };
const canvas = { width: 1000, height: 512 };

test('a fitted picture is centred, and zooming keeps the pixel under the pointer', () => {
  const view = fitView(huge, canvas);
  expect(view).toEqual({ scale: 1 / 32, x: 244, y: 0 });
  const anchor = { x: 300, y: 100 };
  expect(pixelAt(zoomView(view, 4, anchor), anchor)).toEqual({ x: 1792, y: 3200 });
});

test('only the tiles in view are needed, at the level that the screen can show', () => {
  const fitted = tilesInView(fitView(huge, canvas), huge, canvas);
  expect(fitted.map(({ level }) => level)).toEqual([5, 5, 5, 5]);
  const close = tilesInView({ scale: 1, x: -8192, y: -16128 }, huge, canvas);
  expect(close).toEqual([32, 33, 34, 35].map((column) => ({ level: 0, column, row: 63 })));
  expect(tilesInView({ scale: 1, x: 2000, y: 0 }, huge, canvas)).toEqual([]);
});
