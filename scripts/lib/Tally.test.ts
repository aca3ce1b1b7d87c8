import { expect, test } from 'vitest';
import { countPlaywright, countVitest, Tally } from './Tally.mjs';

test('adds up both test runners', () => {
  const tally = new Tally();
  tally.add('Lint', true);
  tally.add(
    'Unit',
    true,
    countVitest({ numPassedTests: 5, numFailedTests: 0, numPendingTests: 1, numTodoTests: 2 }),
  );
  tally.add(
    'E2E',
    false,
    countPlaywright({ stats: { expected: 3, unexpected: 2, flaky: 0, skipped: 1 } }),
  );
  expect(String(tally)).toBe('8 passed, 2 failed, 4 skipped');
  expect(tally.failedSteps).toEqual(['E2E']);
});

test('a failed check, or a runner that left no report, is a failure', () => {
  const tally = new Tally();
  tally.add('Lint', false);
  tally.add('Unit', true, countVitest(null));
  expect(String(tally)).toBe('0 passed, 2 failed, 0 skipped');
});
