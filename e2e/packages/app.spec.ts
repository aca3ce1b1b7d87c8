import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from '../../scripts/lib/folders.mjs';
import { centreOf, findPixels, row, writeImage } from '../support/editorPage';
import { dropFiles, expect, test } from '../support/fixtures';

const MAC = `${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Plinth.app/Contents`;
const [program, resources] = {
  linux: ['linux-unpacked/plinth-editor', 'linux-unpacked/resources'],
  win32: ['win-unpacked/Plinth.exe', 'win-unpacked/resources'],
  darwin: [`${MAC}/MacOS/Plinth`, `${MAC}/Resources`],
}[process.platform].map((place) => path.join(ROOT, 'release', place));
const command = process.platform === 'win32' ? 'plinth.cmd' : 'plinth';
const example = (name: string) => path.join(resources, 'examples', name);
const isMagenta = (r, g, b) => r > 120 && b > 120 && g < Math.min(r, b) * 0.6;

test.skip(!process.env.CI && !fs.existsSync(program), 'It needs the app that `npm run dist` makes');

// The fuses keep Playwright out of main, so it talks to the page alone.
test('the packaged app opens a scene, decodes an image and stays one instance', async ({
  scratch,
  userData,
}) => {
  const start = (...args: string[]) =>
    spawn(program, [`--user-data=${userData}`, ...args], { stdio: 'inherit' });
  const app = start('--remote-debugging-port=0', example('tea-set.plinth'));
  try {
    const portFile = path.join(userData, 'electron/DevToolsActivePort');
    const port = () => (fs.existsSync(portFile) ? parseInt(fs.readFileSync(portFile, 'utf8')) : 0);
    await expect.poll(port, { timeout: 120_000 }).toBeGreaterThan(0);
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port()}`)).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page).toHaveTitle(/^tea-set\.plinth/);

    expect(await once(start(example('desk-lamp.plinth')), 'exit')).toEqual([0, null]);
    await expect(page).toHaveTitle(/^desk-lamp\.plinth/);

    const image = await writeImage(path.join(scratch, 'paint.png'), '#ff00ff');
    await dropFiles(page, [image], await centreOf(row(page, 'Backdrop')));
    await expect.poll(async () => (await findPixels(page, isMagenta)).count).toBeGreaterThan(5000);
    expect(fs.readFileSync(path.join(userData, 'logs/plinth.log'), 'utf8')).toContain('Electron');
  } finally {
    app.kill('SIGKILL');
  }
});

test('its command loads a plugin, and renders with the app itself', ({ scratch, userData }) => {
  const env = { ...process.env, PLINTH_BROWSER: program };
  const plinth = (args: string) =>
    execSync(`"${path.join(resources, 'bin', command)}" --user-data "${userData}" ${args}`, {
      cwd: scratch,
      env,
      encoding: 'utf8',
    });
  expect(plinth(`describe Fence --plugins "${example('plugins')}"`)).toContain('Fence');
  plinth(`render "${example('tea-set.plinth')}" -o tea.jpg --size 96x64`);
  expect(JSON.parse(plinth('info tea.jpg --json'))).toMatchObject({ width: 96, height: 64 });
});
