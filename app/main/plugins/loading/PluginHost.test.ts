import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Vector } from '../../sdk';
import { scratchFolder } from '../../testing/scratchFolder';
import { pluginLog } from '../pluginLog';
import { commandPlugins } from '../registerCommandPlugin';
import { pluginFolders } from './findPlugins';
import { PluginHost } from './PluginHost';
import { withPlace } from './sourceFrames';
import { commandSource, saveFiles } from './testing/pluginFiles';

async function load(files, named = ['.']) {
  const folder = saveFiles(path.join(scratchFolder(), 'мои plugins #1 %20'), files);
  const log = [];
  onTestFinished(
    pluginLog.subscribe(({ severity, source, text, error }) =>
      log.push(`${source} ${severity}: ${withPlace(text, error)}`),
    ),
  );
  const roots = named.map((name) => path.join(folder, name));
  const host = new PluginHost(pluginFolders(scratchFolder(), roots));
  onTestFinished(() => host.unloadAll());
  await host.update();
  const save = (changes) => (saveFiles(folder, changes), host.update());
  return { host, folder, log, save };
}

const names = () => [...commandPlugins].map(({ command }) => command.name);
const named = (name) => commandSource(name, undefined, name);

test('folders and single files load in order, and other files do not', async () => {
  const { log } = await load({
    'a.mjs': named('a'),
    'b/index.ts': "import './lib/part.js';",
    'b/lib/part.ts': named('b'),
    'c/only.js': `#!/usr/bin/env node\n${named('c')}`,
    'd.mts': `\uFEFF${named('d').replaceAll('\n', '\r\n')}`,
    'e.js': "require('plinth').registerCommandPlugin({ id: 'e', name: 'e', execute() {} });",
    '_off.ts': named('off'),
    'types.d.ts': 'nonsense here',
    'notes/readme.txt': '',
  });
  expect(log).toEqual([]);
  expect(names()).toEqual(['a', 'b', 'c', 'd', 'e']);
});

test('a folder that is itself a plugin loads once, however often it is named', async () => {
  const files = { 'p/index.ts': "import './part';", 'p/part.ts': named('p') };
  const { log } = await load(files, ['p', '.', 'p']);
  expect([names(), log]).toEqual([['p'], []]);
});

test('a plugin gets this very SDK, `using`, its own place and its packages', async () => {
  const { log, folder } = await load({
    'p/package.json': '{ "type": "module" }',
    'p/node_modules/common/index.js': 'module.exports = __dirname;',
    'p/node_modules/modern/package.json': '{ "type": "module", "exports": "./m.js" }',
    'p/node_modules/modern/m.js': "export default 'modern';",
    'p/node_modules/kit/package.json': '{ "peerDependencies": { "plinth": "*" } }',
    'p/node_modules/kit/index.js': "exports.Vector = require('plinth').Vector;",
    'p/index.ts': `import { registerCommandPlugin } from 'plinth';
      import common from 'common';
      import modern from 'modern';
      import { Vector } from 'kit';
      { using _ = { [Symbol.dispose]: () => console.warn('disposed %d', 1) }; }
      const setTimeout = 'mine';
      registerCommandPlugin({ id: 'x', name: 'x',
        execute: () => [Vector, common, modern, import.meta.dirname, setTimeout] });`,
  });
  expect(log).toEqual(['p warning: disposed 1']);
  const home = path.join(folder, 'p');
  expect(commandPlugins.get('x').command.execute(null)).toEqual([
    Vector,
    path.join(home, 'node_modules/common'),
    'modern',
    home,
    'mine',
  ]);
});

test.each([
  ['let a = ;', /Unexpected ";" \(bad\/часть 1%20.ts:5:9\)/],
  ["throw new Error('no luck');", /no luck \(bad\/часть 1%20.ts:5:7\)/],
  ["import { Nope } from 'plinth'; Nope();", /"plinth" for import "Nope" \(bad\/.*:5:10\)/],
  ["import 'absent';", /Could not resolve "absent" \(bad\/.*:5:8\)/],
  ['await 1;', /cannot await at its top level \(bad\/.*:5:1\)/],
  ["plinth.registerCommandPlugin({ id: 'x' });", /needs an execute function.*:5:\d+\)/],
  ["throw 'text';", /Loading failed: text$/],
])('a plugin with `%s` registers nothing and is named', async (line, message) => {
  const { log } = await load({
    'bad/index.ts': "import './часть 1%20';",
    'bad/часть 1%20.ts': named('bad') + line,
    'good.ts': named('good'),
  });
  expect(names()).toEqual(['good']);
  expect(log).toEqual([expect.stringMatching(/^bad error: Loading failed/)]);
  expect(log[0]).toMatch(message);
});

test('a failed reload keeps the last version, and is told once', async () => {
  const { log, save, host, folder } = await load({ 'p.ts': commandSource('One') });
  for (const fault of ['(', 'throw new Error("late")']) {
    await save({ 'p.ts': commandSource('Two') + fault });
    await host.update();
    expect(names()).toEqual(['One']);
    expect(log.splice(0)).toEqual([expect.stringMatching(/the last version stays.*p\.ts:5/)]);
  }
  await save({ 'p.ts': commandSource('Three') });
  await save({ 'p.ts': commandSource('Three') });
  expect([names(), log]).toEqual([['Three'], ['p info: Reloaded.']]);
  rmSync(path.join(folder, 'p.ts'));
  await host.update();
  expect(names()).toEqual([]);
});

test('an import from outside the plugin counts as one of its files, even before it exists', async () => {
  const { save } = await load({ 'p.ts': "import './_shared/part';" });
  await save({ '_shared/part.ts': commandSource('One') });
  await save({ '_shared/part.ts': commandSource('Two') });
  expect(names()).toEqual(['Two']);
});

test('a timer that throws is named, and ends with its version', async () => {
  const ticking = (text) => `setInterval(() => { throw new Error('${text}'); }, 1);`;
  const { log, save } = await load({ 'p/index.ts': ticking('old') });
  await expect.poll(() => log[0]).toBe('p error: A timer failed: old (p/index.ts:1:27)');
  await save({ 'p/index.ts': ticking('new') });
  log.length = 0;
  await expect.poll(() => log.length).toBeGreaterThan(3);
  expect(log.join()).not.toContain('old');
});
