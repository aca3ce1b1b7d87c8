import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { MOST_CONSOLE_ENTRIES } from '../../shared/protocol/consoleMessages';
import { commandSource, NAMES_FORMAT, saveFiles } from '../plugins/loading/testing/pluginFiles';
import { scratchFolder } from '../testing/scratchFolder';
import { ConsoleLog } from './ConsoleLog';
import { startEditor } from './testing/startEditor';

const ADD = 'plinth.BaseObject.alloc(plinth.Ocube).insertUnderLast(doc.objects);';

async function start(files, options?) {
  const plugins = saveFiles(scratchFolder(), files);
  const started = await startEditor(undefined, [plugins], options);
  const labels = () => started.seen.commands.map(({ label }) => label);
  return { ...started, plugins, labels, doc: started.editor.scene.doc };
}

test('a command is in its menu, and its work is one undo step', async () => {
  const { seen, run, doc } = await start({
    'p.ts': commandSource(
      'Two Cubes',
      `execute() { const doc = plinth.getActiveDocument(); ${ADD} ${ADD} }`,
    ),
  });
  expect(seen.commands.find(({ label }) => label === 'Two Cubes').menu).toBe('Plugins');
  await run('plugin.test.command');
  expect([doc.getObjects().length, doc.history.undoLabel]).toEqual([2, 'Two Cubes']);
  await run('edit.undo');
  expect([doc.getObjects().length, doc.history.undoLabel]).toEqual([0, null]);
});

test('a command that throws leaves no trace, and is named with its line', async () => {
  const { seen, run, doc } = await start({
    'p/index.ts': commandSource('Bad', `execute(doc) { ${ADD} throw new Error('<b>no</b>'); }`),
  });
  await run('plugin.test.command');
  await run('plugin.test.command');
  expect([doc.getObjects().length, doc.history.undoLabel]).toEqual([0, null]);
  expect([...seen.log.values()]).toMatchObject([
    {
      source: 'p',
      text: 'The command "Bad" failed: <b>no</b>',
      frames: [expect.stringContaining('p/index.ts:3:')],
      count: 2,
    },
  ]);
  expect(seen.notices[0].text).toBe('Error in p. See Window > Console.');
});

test('a getState that throws greys its command out, and is told once', async () => {
  const { seen, run } = await start({
    'p.ts': commandSource('Bad', 'getState() { throw new Error("x"); }, execute() {}'),
  });
  await run('create.cube');
  await run('create.cube');
  expect(seen.state.disabledCommands).toContain('plugin.test.command');
  expect([...seen.log.values()]).toMatchObject([{ severity: 'error', count: 1 }]);
});

test('menus follow saves by rename, and plugins that appear later', async () => {
  const { plugins, folder, labels } = await start(
    { 'p/index.ts': commandSource('One') },
    { watchesPlugins: true },
  );
  for (const name of ['Two', 'Three']) {
    saveFiles(plugins, { 'p/index.ts': commandSource(name) });
    await expect.poll(labels).toContain(name);
  }
  expect(labels()).not.toContain('One');
  saveFiles(folder, { 'plugins/q/src/index.js': commandSource('New', undefined, 'q') });
  await expect.poll(labels).toContain('New');
});

test("a plugin's format opens and exports, and its faults name it", async () => {
  const { plugins, user, run, editor, seen } = await start({
    'names/index.ts': NAMES_FORMAT,
    'a.names': 'A\nB',
    'bad.names': 'bad',
  });
  user.files.push(...['a', 'out', 'bad'].map((name) => path.join(plugins, `${name}.names`)));
  await run('file.open');
  await run(seen.commands.find(({ label }) => label === 'Export Names…').id);
  expect(readFileSync(path.join(plugins, 'out.names'), 'utf8')).toBe('A\nB');
  await expect(run('file.open')).rejects.toThrow(
    'Cannot open bad.names: plugin "names": a bad name (names/index.ts:8:33)',
  );
  expect(editor.scene.doc.getObjects()).toHaveLength(2);
});

test('the log is bounded, and a flood of errors raises one notice', () => {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const notify = vi.fn();
  const log = new ConsoleLog({ notify });
  for (let line = 0; line <= MOST_CONSOLE_ENTRIES; line++)
    log.add({ severity: 'error', source: 'p', text: String(line) });
  vi.restoreAllMocks();
  expect([log.entries.length, log.entries[0].text]).toEqual([MOST_CONSOLE_ENTRIES, '1']);
  expect(notify).toHaveBeenCalledOnce();
});
