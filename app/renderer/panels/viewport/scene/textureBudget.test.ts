import { expect, it } from 'vitest';
import { renderBudget, textureBytes, textureSide, VIEWPORT_BUDGET } from './textureBudget';

it('gives few images more pixels than many, within the limits', () => {
  expect([1, 6, 7, 500].map((count) => textureSide(VIEWPORT_BUDGET, 0, count))).toEqual([
    4096, 4096, 2048, 2048,
  ]);
  expect(textureSide(VIEWPORT_BUDGET, 6 * textureBytes(4096, 4096), 1)).toBe(2048);
  expect([1, 3, 15, 16].map((count) => textureSide(renderBudget(16384), 0, count))).toEqual([
    8192, 8192, 4096, 2048,
  ]);
  expect(textureSide(renderBudget(4096), 0, 1)).toBe(4096);
});
