import { expect, test } from 'vitest';
import { SampleSum } from './SampleSum';

function sumOf(...samples) {
  const sum = new SampleSum(1, 1);
  for (const sample of samples) sum.add(sample);
  return sum;
}

test('averages light, not sRGB values', () => {
  const sum = sumOf(Uint8Array.of(255, 0, 90, 255), Uint8Array.of(0, 0, 90, 255));
  expect([...sum.toBytes()]).toEqual([188, 0, 90, 255]);
});

test('an edge keeps its colour, at either depth', () => {
  const bytes = sumOf(Uint8Array.of(200, 100, 0, 255), new Uint8Array(4), new Uint8Array(4));
  expect([...bytes.toBytes()]).toEqual([200, 100, 0, 85]);
  const floats = sumOf(Float32Array.of(8, 0.5, NaN, 1), new Float32Array(4));
  expect([...floats.toFloats(2)]).toEqual([16, 1, 0, 0.5]);
});
