import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import packageJson from '../../../../package.json' with { type: 'json' };
import { scratchFolder } from '../../testing/scratchFolder';
import { startEditor } from '../testing/startEditor';
import { findManual } from './helpCommands';

it('names the version, the log and pages of the manual that exist', async () => {
  const { run, seen, folder } = await startEditor();
  for (const id of ['help.about', 'help.log', 'help.manual']) await run(id);
  const [about, log, manual] = seen.notices;
  expect(about.text).toBe(`Plinth ${packageJson.version}`);
  expect(log.details).toEqual([path.join(folder, 'logs', 'plinth.log')]);
  expect(manual.details.map((page) => fs.existsSync(page))).toEqual([true, true]);
});

it('finds the manual of an installed app, or says that it is missing', () => {
  const resources = scratchFolder();
  const main = path.join(resources, 'app.asar', 'dist', 'main');
  expect(() => findManual(main)).toThrow('The manual is missing');
  fs.mkdirSync(path.join(resources, 'manual'));
  fs.writeFileSync(path.join(resources, 'manual', 'tutorial.md'), '');
  expect(findManual(main)).toBe(path.join(resources, 'manual'));
});
