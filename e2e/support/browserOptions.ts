import type { BrowserContextOptions, LaunchOptions } from '@playwright/test';
import { UNWANTED_FEATURES } from '../../app/main/shells/browser/browserFlags';
import { findBrowser } from '../../app/main/shells/browser/findBrowser';

export const PAGE_OPTIONS = {
  viewport: { width: 1280, height: 720 },
  locale: 'en-US',
} satisfies BrowserContextOptions;

/** Playwright turns these off, but Chromium heeds only the last list that it is given. */
const OFF_UNDER_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

export const LAUNCH_OPTIONS = {
  executablePath: findBrowser() ?? undefined,
  args: [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    // Drawing the page itself through software GL would double the time of every test.
    '--disable-gpu-compositing',
    '--disable-gpu-rasterization',
    `--disable-features=${[...OFF_UNDER_PLAYWRIGHT, ...UNWANTED_FEATURES].join()}`,
    '--disable-quic',
    '--disable-sync',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ],
} satisfies LaunchOptions;
