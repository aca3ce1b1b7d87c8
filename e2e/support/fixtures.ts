import { mkdtemp, realpath, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import {
  isElectron,
  type Launch,
  launchInBrowser,
  launchInElectron,
  type RunningEditor,
} from './launchShell';
import { type Outcome, PlinthProcess } from './PlinthProcess';
import { settle, watchConnections } from './settle';

export { expect, settle };
export { chooseFile } from './chooseFile';
export { corpusPath } from './corpus';
export { dropFiles } from './dropFiles';

interface Fixtures {
  /** An empty folder, and the working folder of all that the test starts. */
  scratch: string;
  /** Shared by the launches of one test. */
  userData: string;
  startShell: (launch: Launch) => Promise<RunningEditor>;
  /** Starts the built editor. An uncaught error in its page fails the test. Without `webgl` it starts and answers much sooner. */
  launch: (options?: {
    files?: string[];
    args?: string[];
    webgl?: boolean;
  }) => Promise<RunningEditor>;
  /** Runs the built `plinth` command to its end. */
  plinth: (...args: string[]) => Promise<Outcome>;
}

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
async function temporaryFolder({}, use: (folder: string) => Promise<void>): Promise<void> {
  const folder = await realpath(await mkdtemp(path.join(os.tmpdir(), 'plinth-e2e-')));
  await use(folder);
  await rm(folder, { recursive: true, force: true, maxRetries: 5 });
}

export const test = base.extend<Fixtures>({
  scratch: temporaryFolder,
  userData: temporaryFolder,
  context: async ({ context }, use) => {
    await watchConnections(context);
    await use(context);
  },
  // Under Electron nothing asks for `context`, so no browser is started.
  startShell: isElectron
    ? // eslint-disable-next-line no-empty-pattern -- as above
      ({}, use) => use(launchInElectron)
    : ({ context }, use) => use((launch) => launchInBrowser(launch, context)),
  launch: async ({ startShell, scratch, userData }, use) => {
    const editors: RunningEditor[] = [];
    const errors: string[] = [];
    const watch = (page: Page): void => {
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    };
    await use(async ({ files = [], args = [], webgl = true } = {}) => {
      const editor = await startShell({
        args: [`--user-data=${userData}`, ...args, ...files],
        cwd: scratch,
        watch,
        webgl,
      });
      editors.push(editor);
      await settle(editor.page);
      const stop = async (): Promise<void> => {
        await editor.stop();
        // Or the test's next launch would start with an offer to recover.
        await rm(path.join(userData, 'recovery'), { recursive: true, force: true });
      };
      return { ...editor, stop };
    });
    const uncaught = [...errors];
    await Promise.all(editors.map((editor) => editor.stop()));
    expect(uncaught, 'uncaught errors in the page').toEqual([]);
  },
  plinth: ({ scratch }, use) => use((...args) => new PlinthProcess(args, scratch).ended),
});
