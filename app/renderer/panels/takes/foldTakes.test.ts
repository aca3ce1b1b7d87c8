import { expect, it } from 'vitest';
import { foldTakes } from './foldTakes';

const TAKES = [0, 1, 2, 3, 1].map((depth, node) => ({
  node,
  depth,
  name: '',
  camera: null,
  hasOwnCamera: false,
}));
const shown = (folded: number[], current: number) =>
  foldTakes(TAKES, new Set(folded), current)
    .map(({ node, isOpen }) => `${node}${isOpen === null ? '' : isOpen ? '-' : '+'}`)
    .join(' ');

it('hides what is below a folded take, but never the current one', () => {
  expect(shown([], 0)).toBe('0- 1- 2- 3 4');
  expect(shown([1], 4)).toBe('0- 1+ 4');
  expect(shown([0], 0)).toBe('0+');
  expect(shown([0, 1, 2], 2)).toBe('0- 1- 2+ 4');
});
