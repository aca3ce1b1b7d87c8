/** The counts behind the last line of `npm test`. */
export class Tally {
  passed = 0;
  failed = 0;
  skipped = 0;
  failedSteps = [];

  /** A step that fails with no failed test to show for it, such as lint or a crash, counts as one failure. */
  add(step, isOk, { passed = 0, failed = 0, skipped = 0 } = {}) {
    this.passed += passed;
    this.failed += isOk ? failed : Math.max(failed, 1);
    this.skipped += skipped;
    if (!isOk || failed > 0) this.failedSteps.push(step);
  }

  toString() {
    return `${this.passed} passed, ${this.failed} failed, ${this.skipped} skipped`;
  }
}

export function countVitest(report) {
  if (!report) return { failed: 1 };
  return {
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
  };
}

export function countPlaywright(report) {
  if (!report) return { failed: 1 };
  const { expected, unexpected, flaky, skipped } = report.stats;
  return { passed: expected, failed: unexpected + flaky, skipped };
}
