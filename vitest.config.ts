import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['app/**/*.test.ts', 'scripts/**/*.test.ts'],
    globalSetup: ['app/main/testing/bundleCodecProcess.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
