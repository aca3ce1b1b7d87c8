import { expect, it } from 'vitest';
import { ObjText } from './ObjText';

function written(write: (text: ObjText) => void) {
  const text = new ObjText();
  write(text);
  return Buffer.concat(text.finish()).toString();
}

it('writes numbers as people do', () => {
  const values = Float32Array.of(0, -0, 1, -20, 0.1, -0.5, 0.001, 1234.5, 1 / 3, 1e7, 1e-7, 1e30);
  expect(written((text) => values.forEach((value) => text.addNumber(value)))).toBe(
    ' 0 0 1 -20 0.1 -0.5 0.001 1234.5 0.333333343 10000000 1e-7 1e+30',
  );
});

it('keeps all 32 bits at every magnitude, across chunks', () => {
  const bits = new Uint32Array(100_000).map((_, at) => at * 21_383 + (at % 2) * 2 ** 31);
  const nearPowers = [...Array(16).keys()].flatMap((at) =>
    [1 - 6e-8, 1, 1 + 1.2e-7].map((factor) => factor * 10 ** (at - 7)),
  );
  const values = Float32Array.from([...new Float32Array(bits.buffer), ...nearPowers]);
  const words = written((text) => values.forEach((value) => text.addNumber(value))).split(' ');
  expect(values.filter((value, at) => Math.fround(Number(words[at + 1])) !== value)).toHaveLength(
    0,
  );
});

it('writes indices, and text longer than a chunk', () => {
  const name = 'ü'.repeat(300_000);
  const result = written((text) => {
    for (const index of [0, 9, 10, 2_000_000_000]) {
      text.addIndex(index);
      text.addSigns('/');
    }
    text.add(name);
  });
  expect(result).toBe(`0/9/10/2000000000/${name}`);
});
