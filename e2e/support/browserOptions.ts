import type { BrowserContextOptions, LaunchOptions } from '@playwright/test';
import { findBrowser } from '../../app/main/shells/browser/findBrowser';

export const PAGE_OPTIONS = {
  viewport: { width: 1280, height: 720 },
  locale: 'en-US',
} satisfies BrowserContextOptions;

export const LAUNCH_OPTIONS = {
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
} satisfies LaunchOptions;
