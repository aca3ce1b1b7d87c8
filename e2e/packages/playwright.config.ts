import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';
import { INSTALLED_CLI } from './installedPayload';

process.env.PLINTH_CLI = INSTALLED_CLI;

export default defineConfig({
  ...base,
  testDir: '..',
  testIgnore: [],
  outputDir: '../../test-results/packages',
  globalSetup: [],
  timeout: 600_000,
  projects: [
    { name: 'payloads', testMatch: 'packages/payloads.spec.ts', teardown: 'tidy' },
    { name: 'tidy', testMatch: 'packages/tidy.spec.ts' },
    {
      name: 'linux',
      dependencies: ['payloads'],
      testMatch: /(packages.linux|mainJob|pictureViewer|plugins|render)\.spec\.ts/,
    },
    { name: 'npm', testMatch: 'packages/npm.spec.ts' },
    { name: 'app', testMatch: 'packages/app.spec.ts' },
  ],
});
