import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fingerprintOf } from '../files/disk/fingerprint';
import { loadScene } from '../files/loadScene';
import { temporaryIn } from '../files/disk/temporaryFiles';
import { writeFileWhole } from '../files/disk/writeFileWhole';
import { Presets } from '../managers/values/Presets';
import { outline } from '../scene/testing/scenes';
import { plinth } from '../shells/cli/testing/plinth';
import { scratchFolder } from '../testing/scratchFolder';
import { Settings } from './Settings';
import { startEditor } from './testing/startEditor';
import { Layouts } from './workspace/Layouts';

// Permissions do not stop root, so failures are put in. `before` hears of each call on a path in `folder`.
const disk = vi.hoisted(() => ({ folder: null, before: null }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const watch =
    (name, call, file) =>
    async (...args) => {
      const isWatched = String(file ?? args[0]).startsWith(disk.folder);
      if (isWatched) disk.before?.(name);
      const result = await call(...args);
      if (isWatched && name === 'open')
        result.sync = watch('sync', result.sync.bind(result), args[0]);
      return result;
    };
  const names = ['open', 'access', 'link', 'copyFile', 'rename', 'rm'];
  return { ...real, ...Object.fromEntries(names.map((name) => [name, watch(name, real[name])])) };
});
beforeEach(() => void (disk.before = null));

function failAt(codes) {
  disk.before = (call) => {
    if (codes[call]) throw Object.assign(new Error(call), { code: codes[call] });
  };
}

/** A cube is on disk, and a sphere has been added since. */
async function savedScene() {
  const session = await startEditor();
  const folder = (disk.folder = fs.realpathSync(scratchFolder()));
  const file = path.join(folder, 'room.plinth');
  await session.run('create.cube');
  session.user.files.push(file);
  await session.run('file.save');
  await session.run('create.sphere');
  const read = (name = file) => fs.readFileSync(name, 'utf8');
  const backups = () =>
    fs
      .readdirSync(folder)
      .filter((name) => name.includes('backup'))
      .sort()
      .map((name) => path.join(folder, name));
  return { ...session, folder, file, read, backups, old: read() };
}

const outlineOf = async (file) => outline((await loadScene(file)).doc);

describe('saving', () => {
  it.each([
    ['sync', 'ENOSPC', 'the disk is full'],
    ['open', 'EACCES', 'permission is denied'],
    ['open', 'EROFS', 'the disk is read-only'],
    ['access', 'EACCES', 'permission is denied'],
    ['rename', 'EBUSY', 'another program is using it'],
  ])('keeps the old file and says why when %s fails with %s', async (call, code, cause) => {
    const { run, editor, folder, read, old } = await savedScene();
    failAt({ [call]: code });
    await expect(run('file.save')).rejects.toThrow(`Cannot write room.plinth: ${cause}`);
    expect([read(), fs.readdirSync(folder), editor.scene.isModified]).toEqual([
      old,
      ['room.plinth'],
      true,
    ]);
    disk.before = null;
    await run('file.save');
    expect(editor.scene.isModified).toBe(false);
  });

  it('has the whole old or new scene under its name at every step, where a kill would leave it', async () => {
    const { run, read, old, editor } = await savedScene();
    const steps = [];
    disk.before = (call) => steps.push([call, read()]);
    await run('file.save');
    expect(steps).toEqual([
      ...['access', 'open', 'sync', 'link', 'rename'].map((call) => [call, old]),
      ...['open', 'sync'].map((call) => [call, read()]),
    ]);
    expect(editor.scene.origin.fingerprint).toBe(fingerprintOf(Buffer.from(read())));
  });

  it.skipIf(process.platform === 'win32')(
    'writes through dangling symlinks, and refuses a loop',
    async () => {
      const at = (
        (folder) => (name) =>
          path.join(folder, name)
      )(scratchFolder());
      for (const [name, target] of [
        ['a', 'b'],
        ['b', 'real'],
        ['loop', 'loop'],
        ['lost', 'no/../lost'],
      ])
        fs.symlinkSync(target, at(name));
      await writeFileWhole(at('a'), ['new']);
      expect([
        fs.readlinkSync(at('a')),
        fs.readlinkSync(at('b')),
        fs.readFileSync(at('real'), 'utf8'),
      ]).toEqual(['b', 'real', 'new']);
      await expect(writeFileWhole(at('loop'), ['x'])).rejects.toThrow('form a loop');
      await expect(writeFileWhole(at('lost'), ['x'])).rejects.toThrow('there is no folder');
    },
  );

  it('clears the temporary files of dead writers, and no others', async () => {
    const folder = scratchFolder();
    const dead = temporaryIn(folder, spawnSync(process.execPath, ['-v']).pid);
    const [live, ancient] = [temporaryIn(folder), temporaryIn(folder)];
    const elsewhere = dead.replace(/plinth-\w{8}(?=-\d+-\w+\.tmp$)/, 'plinth-00000000');
    const files = [dead, ancient, live, elsewhere, path.join(folder, '.plinth-notes.tmp')];
    for (const file of files) fs.writeFileSync(file, '');
    fs.utimesSync(ancient, 0, 0);
    await writeFileWhole(path.join(folder, 'scene'), ['x']);
    expect(files.map((file) => fs.existsSync(file))).toEqual([false, false, true, true, true]);
  });
});

describe('backups', () => {
  it('are the last three versions, linked and not copied, and open as they are', async () => {
    const { run, file, folder, backups } = await savedScene();
    const { ino } = fs.statSync(file);
    await run('file.save');
    expect(fs.statSync(backups()[0]).ino).toBe(ino);
    for (const type of ['cone', 'disc', 'torus']) {
      await run(`create.${type}`);
      await run('file.save');
      await run('file.save');
    }
    expect(backups().map((name) => /backup-(\d+)/.exec(name)[1])).toEqual(['2', '3', '4']);
    expect(await outlineOf(backups()[0])).toBe('Cube Sphere');
    expect((await loadScene(folder)).source.path).toBe(file);
  });

  it('follow the preference, and spare files that Plinth did not leave so', async () => {
    const { run, editor, folder, backups, read } = await savedScene();
    const saveWith = async (count) => {
      await editor.services.settings.change({ backups: count });
      await run('create.cone');
      await run('file.save');
    };
    await saveWith(0);
    expect(backups()).toEqual([]);
    await saveWith(1);
    const mine = [backups()[0], path.join(folder, 'room.backup-2-abcdef.plinth')];
    for (const file of mine) fs.writeFileSync(file, 'mine');
    await saveWith(1);
    await saveWith(1);
    expect([backups().length, ...mine.map((file) => read(file))]).toEqual([3, 'mine', 'mine']);
  });

  it('are copied where there are no hard links, and never stop a save', async () => {
    const { run, read, old, backups, seen, file } = await savedScene();
    failAt({ link: 'EPERM' });
    await run('file.save');
    expect(backups().map((name) => read(name))).toEqual([old]);
    failAt({ link: 'EPERM', copyFile: 'ENOSPC' });
    await run('create.cone');
    await run('file.save');
    expect(seen.notices.at(-1).details).toEqual(['No backup was made: the disk is full.']);
    expect(await outlineOf(file)).toBe('Cube Sphere Cone');
  });
});

describe('a file that changed on disk', () => {
  it('is not overwritten without asking', async () => {
    const { run, user, seen, editor, file, folder, read, old, backups } = await savedScene();
    const theirs = old.replace('"cube"', '"cone"');
    fs.writeFileSync(file, theirs);
    await run('file.save');
    expect(seen.questions).toMatchObject([{ title: 'room.plinth has changed on disk' }]);
    user.answers.push('Save', 'Cancel');
    await run('file.quit');
    expect([read(), editor.scene.isModified, seen.isClosed]).toEqual([theirs, true, false]);
    user.answers.push('Overwrite');
    await run('file.save');
    expect([await outlineOf(file), read(backups()[0])]).toEqual(['Cube Sphere', theirs]);

    await editor.openFiles([file]);
    fs.writeFileSync(file, theirs);
    Object.assign(user, { answers: ['Save As'], files: [path.join(folder, 'mine.plinth')] });
    await run('file.save');
    expect([read(), await outlineOf(editor.scene.origin.path)]).toEqual([theirs, 'Cube Sphere']);
  });

  it('is not one that was touched, deleted, saved twice at once, or opened with CRLF and a BOM', async () => {
    const { run, seen, editor, file, read } = await savedScene();
    fs.utimesSync(file, 0, 0);
    await Promise.all([run('file.save'), run('create.cone'), run('file.save')]);
    fs.rmSync(file);
    await run('file.save');
    fs.writeFileSync(file, `\uFEFF${read().replaceAll('\n', '\r\n')}`);
    await editor.openFiles([file]);
    await run('file.save');
    expect([seen.questions, read().includes('\r')]).toEqual([[], false]);
  });

  it('stops plinth set, which makes no backups', async () => {
    const { file, folder, read, old } = await savedScene();
    const set = () => plinth('set', file, '--select', 'Cube', 'position.x+=1');
    expect((await set()).code).toBe(0);
    disk.before = (call) => call === 'sync' && fs.writeFileSync(file, old);
    expect(await set()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('has changed it since it was read'),
    });
    expect([read(), fs.readdirSync(folder)]).toEqual([old, ['room.plinth']]);
  });
});

it('offers a damaged scene as an untitled copy, but not a newer one', async () => {
  const { run, user, seen, editor, file, read, old } = await savedScene();
  const open = (...answers) => {
    Object.assign(user, { answers, files: [file] });
    return run('file.open');
  };
  const damaged = old.replace('{"end":true}\n', '');
  fs.writeFileSync(file, damaged.replace('"plinth":1', '"plinth":2'));
  await expect(open()).rejects.toThrow('Cannot open room.plinth: it has format version 2');
  fs.writeFileSync(file, damaged);
  await open('Cancel');
  expect(seen.questions).toMatchObject([
    { title: 'room.plinth is damaged', text: expect.stringContaining('cut short at line 3') },
  ]);
  expect(outline(editor.scene.doc)).toBe('Cube Sphere');
  await open('Open a Copy', 'Don’t Save');
  expect([outline(editor.scene.doc), editor.scene.origin.path, read()]).toEqual([
    'Cube',
    null,
    damaged,
  ]);
  expect(seen.notices.at(-1).details).toEqual([
    'The file is cut short at line 3. What came after is missing.',
  ]);
});

it.each([
  '',
  '{"theme": "li',
  '\0\0\0\0',
  'null',
  '[1]',
  '{"version":1,"theme":7,"backups":-1,"shortcuts":{"file.save":3},"current":{"dock":5},"named":[3],"presets":[{}]}',
])('falls back to the defaults when settings, layouts and presets hold %j', async (content) => {
  const folder = scratchFolder();
  for (const name of ['settings', 'layouts', 'presets'])
    fs.writeFileSync(path.join(folder, `${name}.json`), content);
  const [settings, fresh] = [new Settings(folder), new Settings(scratchFolder())];
  const [layouts, presets] = [new Layouts(folder), new Presets(folder)];
  await Promise.all([settings.settled, fresh.settled, layouts.loaded, presets.settled]);
  expect([settings.content, layouts.dock, layouts.names, presets.content.presets]).toMatchObject([
    fresh.content,
    null,
    [],
    [],
  ]);
  expect(settings.content.shortcuts).toEqual({});
  await layouts.delete('Mine');
  expect(fs.readFileSync(path.join(folder, 'layouts.json.damaged'), 'utf8')).toBe(content);
});
