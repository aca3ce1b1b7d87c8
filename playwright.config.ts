import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS, PAGE_OPTIONS } from './e2e/support/browserOptions';

const { PLINTH_DIST } = process.env;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  testIgnore: 'packages/**',
  // Each run empties this folder, so a second build has its own.
  outputDir: path.join('test-results', PLINTH_DIST ? path.basename(PLINTH_DIST) : 'e2e'),
  globalSetup: './e2e/support/buildFirst.ts',
  // One browser drawing in software keeps two cores busy.
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    ...PAGE_OPTIONS,
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: LAUNCH_OPTIONS,
  },
});
