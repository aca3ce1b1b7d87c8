// npm test: every step runs, whatever the ones before it found.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installBrowser } from './lib/installBrowser.mjs';
import { installPackages } from './lib/installPackages.mjs';
import { readJson } from './lib/readJson.mjs';
import { run, runTool } from './lib/run.mjs';
import { runScript } from './lib/runScript.mjs';
import { countPlaywright, countVitest, Tally } from './lib/Tally.mjs';

await runScript(async () => {
  await installPackages();
  const tally = new Tally();
  const reports = mkdtempSync(path.join(os.tmpdir(), 'plinth-reports-'));
  const unitReport = path.join(reports, 'unit.json');
  const e2eReport = path.join(reports, 'e2e.json');

  async function step(name, work, count = () => ({})) {
    console.log(`\n== ${name}`);
    const isOk = await work().catch((error) => {
      console.error(error.message);
      return false;
    });
    tally.add(name, isOk, count());
    return isOk;
  }

  await step(
    'Unit tests',
    () =>
      runTool('vitest', 'vitest', [
        'run',
        '--reporter=default',
        '--reporter=json',
        `--outputFile.json=${unitReport}`,
      ]),
    () => countVitest(readJson(unitReport)),
  );
  // The browser leaves part of a core idle, and these take only that.
  const idle = { priority: os.constants.priority.PRIORITY_LOW };
  const checks = (async () => {
    await step('Format', () => runTool('prettier', 'prettier', ['--check', '.'], idle));
    await step('Unused code', () => runTool('knip', 'knip', ['--no-progress'], idle));
    for (const project of ['app/main', 'app/renderer'])
      await step(`Types of ${project}`, () => runTool('typescript', 'tsc', ['-p', project], idle));
  })();
  const lint = step('Lint', () => runTool('eslint', 'eslint', ['.'], idle));
  if (await step('Build', () => run(process.execPath, ['scripts/build.mjs']))) {
    const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: e2eReport };
    await step(
      'End-to-end tests',
      async () => {
        await installBrowser();
        return runTool('@playwright/test', 'playwright', ['test', '--reporter=list,json'], { env });
      },
      () => countPlaywright(readJson(e2eReport)),
    );
  }

  await Promise.all([lint, checks]);
  rmSync(reports, { recursive: true, force: true });
  if (tally.failed > 0) console.log(`\nFailed: ${tally.failedSteps.join(', ')}`);
  console.log(`\n${tally}`);
  process.exitCode = tally.failed > 0 ? 1 : 0;
});
