import { expect, test } from 'vitest';
import { globMatcher } from './globMatcher';

test.each([
  ['*', ['', 'a/b', '.x', 'two\nlines'], []],
  ['Leg?', ['Leg1', 'Leg🙂'], ['Leg', 'Leg12', 'leg1']],
  ['*a*b', ['ab', 'xaab', 'abab'], ['aba']],
  ['Cube.[0-2x]', ['Cube.1', 'Cube.x', 'Cube.[0-2x]'], ['Cube.3', 'Cube_1']],
  ['[!a]*', ['b'], ['ab', '']],
  ['[]*]?', [']a', '*a'], ['ba']],
  ['a[(+*', ['a[(+1'], ['a(1']],
  ['Caf\u00e9*', ['Cafe\u0301 2'], ['Cafe']],
  [`${'*a'.repeat(40)}b`, [], ['a'.repeat(200)]],
])('%s', (glob, hits, misses) => {
  expect([...hits, ...misses].filter(globMatcher(glob))).toEqual(hits);
});
