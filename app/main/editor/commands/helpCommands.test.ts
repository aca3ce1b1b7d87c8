import path from 'node:path';
import { expect, it } from 'vitest';
import packageJson from '../../../../package.json' with { type: 'json' };
import { startEditor } from '../testing/startEditor';

it('names the version and the log', async () => {
  const { run, seen, folder } = await startEditor();
  for (const id of ['help.about', 'help.log']) await run(id);
  const [about, log] = seen.notices;
  expect(about.text).toBe(`Plinth ${packageJson.version}`);
  expect(log.details).toEqual([path.join(folder, 'logs', 'plinth.log')]);
});
