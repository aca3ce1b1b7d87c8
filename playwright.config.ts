import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './app/main/shells/browser/findBrowser';

const { PLINTH_DIST } = process.env;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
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
    viewport: { width: 1280, height: 720 },
    locale: 'en-US',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',

    launchOptions: {
      executablePath: findBrowser() ?? undefined,
      args: [
        '--use-angle=swiftshader',
        '--enable-unsafe-swiftshader',
        // Drawing the page itself through software GL would double the time of every test.
        '--disable-gpu-compositing',
        '--disable-gpu-rasterization',
        '--disable-quic',
        '--disable-sync',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    },
  },
});
