import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['app/**/*.test.ts', 'scripts/**/*.test.ts'],
    globalSetup: ['app/main/testing/scratchRoot.ts', 'app/main/testing/bundleCodecProcess.ts'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // A busy machine can stall for longer than the default second.
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
});
