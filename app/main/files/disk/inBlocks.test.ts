import { expect, test } from 'vitest';
import { inBlocks } from './inBlocks';

test.each([0, 1, 2, 3])('no character is torn at the end of a block, %i bytes on', (shift) => {
  const pieces = ['a'.repeat(shift), '🫖é'.repeat(400_000), '', 'end'];
  const blocks = Array.from(inBlocks(pieces), (block) => Buffer.from(block).toString());
  expect(blocks).toHaveLength(3);
  expect(blocks.join('') === pieces.join('')).toBe(true);
});
