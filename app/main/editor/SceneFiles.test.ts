import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BFM_OPEN_RECENT } from '../../shared/protocol/appMessages';
import { setKey } from '../animation/keys/keying';
import { addTake } from '../animation/takes/takes';
import { viewPoses } from '../managers/viewport/viewCameras';
import { RENDER } from '../scene/parameters/documentParameters';
import { outline } from '../scene/testing/scenes';
import { startEditor } from './testing/startEditor';

async function editedScene() {
  const session = await startEditor();
  await session.run('create.cube');
  return { ...session, file: path.join(session.folder, 'scene.plinth') };
}

it('is modified exactly while it differs from the saved step', async () => {
  const { run, user, seen, file } = await editedScene();
  user.files.push(file);
  const flags = [seen.state.isModified];
  for (const command of ['file.save', 'select.none', 'edit.undo', 'edit.redo']) {
    await run(command);
    flags.push(seen.state.isModified);
  }
  expect(flags).toEqual([true, false, false, true, false]);
  expect(seen.state.sceneName).toBe('scene.plinth');
});

it.each([
  ['missing.glb', null, 'there is no such file'],
  ['empty.plinth', '', 'the file is empty'],
  ['cut.plinth', '{"plinth":1}\n{"id":0,', 'cut short'],
  ['letter.txt', 'Dear reader', 'not a kind of scene'],
])('names %s and the cause, asks nothing and keeps the scene', async (name, content, cause) => {
  const { editor, run, user, seen, folder } = await editedScene();
  if (content !== null) fs.writeFileSync(path.join(folder, name), content);
  user.files.push(path.join(folder, name));
  await expect(run('file.open')).rejects.toThrow(new RegExp(`^Cannot open ${name}: .*${cause}`));
  expect([outline(editor.scene.doc), seen.questions, seen.state.isModified]).toEqual([
    'Cube',
    [],
    true,
  ]);
});

it('closes with unsaved changes only when they are saved or given up', async () => {
  const { run, user, seen, file, folder } = await editedScene();
  const quit = async (answer: string, chosen: string | null) => {
    Object.assign(user, { answers: [answer], files: [chosen] });
    await run('file.quit');
    return seen.isClosed;
  };
  expect(await quit('Cancel', null)).toBe(false);
  expect(await quit('Save', null)).toBe(false);
  expect(await quit('Save', path.join(folder, 'no', 'scene.plinth'))).toBe(false);
  expect(seen.notices.at(-1)!.text).toContain('Cannot write scene.plinth: there is no folder');
  expect(await quit('Save', file)).toBe(true);
  expect(fs.readFileSync(file, 'utf8')).toContain('"type":"cube"');
});

it('does not go back to the old content when the file being opened is saved first', async () => {
  const { editor, run, user, file } = await editedScene();
  Object.assign(user, { files: [file, file], answers: ['Save'] });
  await run('file.save');
  await run('create.sphere');
  await run('file.open');
  expect(outline(editor.scene.doc)).toBe('Cube Sphere');
});

it('imports into the open scene as one step, with its materials', async () => {
  const { editor, run, user, folder } = await startEditor();
  const model = path.join(folder, 'gallery.glb');
  user.files.push(model, model);
  await run('file.example');
  await run('file.exportGlb');
  const before = outline(editor.scene.doc);
  await run('file.import');
  expect(outline(editor.scene.doc)).toBe(`${before} gallery(${before})`);
  expect(
    editor.scene.doc
      .getObjects()
      .findLast((object) => object.getName() === 'Floor')!
      .getPartMaterials()[0]!
      .getName(),
  ).toBe('Slate');
  await run('edit.undo');
  expect([outline(editor.scene.doc), editor.scene.doc.getMaterials().length]).toEqual([before, 5]);
});

it('lists recent files, and forgets one that is gone', async () => {
  const { run, user, seen, file, channels } = await editedScene();
  user.files.push(file);
  await run('file.save');
  await expect.poll(() => seen.state.recentFiles).toEqual([file]);
  fs.rmSync(file);
  await expect(channels.app.call(BFM_OPEN_RECENT, { path: file })).rejects.toThrow('no such file');
  await expect.poll(() => seen.state.recentFiles).toEqual([]);
});

it('has written the recent files by the time that the editor has stopped', async () => {
  const { editor, run, user, file, folder } = await editedScene();
  user.files.push(file);
  await run('file.save');
  await editor.dispose();
  const settings = JSON.parse(fs.readFileSync(path.join(folder, 'settings.json'), 'utf8'));
  expect(settings.recentFiles).toEqual([file]);
});

it('says when an export holds one take alone', async () => {
  const { editor, run, user, seen, folder } = await editedScene();
  editor.scene.edit('Add Take', (doc) => doc.setCurrentTake(addTake(doc, 'Red')));
  user.files.push(path.join(folder, 'red.glb'));
  await run('file.exportGlb');
  expect(seen.notices.at(-1)!.text).toBe('Exported red.glb with only the take "Red"');
});

it('says that an import leaves out the keys on scene settings', async () => {
  const { editor, run, user, seen, file } = await editedScene();
  editor.scene.edit('Key', (doc) => setKey(doc, RENDER.exposure));
  user.files.push(file, file);
  for (const command of ['file.save', 'file.new', 'file.import']) await run(command);
  expect(seen.notices.at(-1).details).toEqual([expect.stringMatching(/Exposure" were left out/)]);
});

it.each([
  [3, []],
  [0.01, ['The import is 1 m long, which is large for this view']],
  [500, ['The import is 1 m long, which is small for this view']],
])('tells the size of an import that does not suit a view of %s m', async (height, told) => {
  const { editor, run, user, seen, file } = await editedScene();
  user.files.push(file, file);
  for (const command of ['file.save', 'file.new']) await run(command);
  viewPoses.set(editor.scene.doc, { height });
  await run('file.import');
  expect(seen.notices.map(({ text }) => text).filter((text) => text.includes('view'))).toEqual(
    told,
  );
});
