import fs from 'node:fs';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import * as bfm from '../../../shared/protocol/assetMessages';
import { MATERIAL } from '../../builtins/material';
import { startEditor } from '../../editor/testing/startEditor';
import { loadScene } from '../../files/loadScene';
import { addObject } from '../../scene/testing/scenes';
import { spyObject } from '../../scene/testing/spyTypes';
import * as sdk from '../../sdk';
import { scratchFolder } from '../../testing/scratchFolder';
import { imagesOf, pngLike, put, texturedScene } from './testing/texturedScene';

async function startAssets(doc: sdk.BaseDocument, fileCount: number) {
  const started = await startEditor(doc);
  const channel = started.window.channel('assets');
  const panel = { rows: [] as readonly bfm.AssetRow[] };
  channel.handle(bfm.BFM_ASSETS_LIST, ({ rows }) => void (panel.rows = rows));
  await channel.call(bfm.BFM_ASSETS_SUBSCRIBE, { isShown: true });
  await expect.poll(() => panel.rows.length).toBe(fileCount);
  return {
    ...started,
    panel,
    channel,
    actOn: (index: number, action: bfm.AssetAction) =>
      channel.call(bfm.BFM_ASSETS_ACT, { asset: panel.rows[index].id, action }),
    actOnAll: (action: bfm.AssetActionOnAll) => channel.call(bfm.BFM_ASSETS_ACT_ON_ALL, { action }),
  };
}

/** An object type that keeps a path outside its parameters, and takes no new one. */
function addPluginUser(doc: sdk.BaseDocument, file: string) {
  const asked = vi.fn();
  const { take } = spyObject({
    message: (node, message) => {
      if (message.type !== sdk.MSG_GETALLASSETS) return;
      asked();
      message.add(new sdk.Filename(file), node);
    },
  });
  return { spy: addObject(doc, 'spy', 'spy'), asked, take };
}

it('lists files with their users, follows edits, and asks only what changed', async () => {
  const folder = scratchFolder();
  const wood = put(folder, 'wood.png');
  const doc = texturedScene(wood, wood, '/no/gone.png', { name: 'in.png', bytes: pngLike('') });
  const { spy, asked } = addPluginUser(doc, put(folder, 'points.txt'));
  const { panel, actOn, editor } = await startAssets(doc, 4);
  expect(panel.rows).toMatchObject([
    { name: 'gone.png', status: 'missing', size: null, path: '/no/gone.png', canEmbed: false },
    { name: 'in.png', status: 'embedded', size: 8, path: null },
    { name: 'points.txt', status: 'linked', image: null, canEmbed: false, userNames: ['spy'] },
    { name: 'wood.png', status: 'linked', size: 16, canEmbed: true, userNames: ['m0', 'm1'] },
  ]);
  await actOn(3, 'selectUsers');
  expect(doc.getActiveMaterials().map((each) => each.getName())).toEqual(['m0', 'm1']);

  asked.mockClear();
  editor.scene.edit('Move', () => spy.set(sdk.ID_BASEOBJECT_REL_POSITION, new sdk.Vector(1)));
  editor.scene.edit('Remove', () => doc.getMaterials()[0].remove());
  await expect.poll(() => panel.rows[3].userNames).toEqual(['m1']);
  expect(asked).not.toHaveBeenCalled();
  editor.scene.edit('Remove', () => spy.remove());
  await expect.poll(() => panel.rows.length).toBe(3);
  doc.doUndo();
  await expect.poll(() => panel.rows.length).toBe(4);
});

it('reloads a file that is replaced, vanishes and returns, while the panel is hidden', async () => {
  const folder = scratchFolder();
  const file = put(folder, 'tex/a.png', 'one');
  const doc = texturedScene(file);
  const { take } = addPluginUser(doc, file);
  const { panel, channel, seen, select } = await startAssets(doc, 1);
  await channel.call(bfm.BFM_ASSETS_SUBSCRIBE, { isShown: false });
  panel.rows = [];
  await select(doc.getMaterials()[0]);
  const shownImage = () => seen.values.get('baseColorMap').image;
  for (const change of [
    () => fs.renameSync(put(folder, 'new.png', 'two'), file),
    () => fs.rmSync(path.dirname(file), { recursive: true }),
    () => put(folder, 'tex/a.png', 'three'),
  ]) {
    const before = shownImage();
    take();
    change();
    await expect.poll(shownImage).not.toBe(before);
    expect(take()).toContain('UPDATE');
  }
  expect(panel.rows).toEqual([]);
  expect(doc.history.undoLabel).toBeNull();
});

it('relinks by a search or a choice, each in one undo step', async () => {
  const folder = scratchFolder();
  const old = ['C:\\art\\A.png', '/no/b.png', '/no/c.png'];
  const doc = texturedScene(...old);
  addPluginUser(doc, '/no/d.txt');
  const [a, b, other] = ['a.png', 'deep/b.png', 'other.png', 'd.txt'].map((name) =>
    put(folder, name),
  );
  const { user, seen, actOn, actOnAll } = await startAssets(doc, 4);
  fs.writeFileSync(path.join(folder, 'notes.txt'), 'text');
  user.files.push(path.join(folder, 'notes.txt'), other, folder);
  await expect(actOn(2, 'relink')).rejects.toThrow('Cannot link notes.txt: it is not a kind of');
  await actOn(2, 'relink');
  await actOnAll('findMissing');
  expect(imagesOf(doc)).toEqual([a, b, other]);
  expect(seen.notices.at(-1)).toMatchObject({
    text: 'Relinked 2 of 3 missing files',
    details: [expect.stringContaining('/no/d.txt is still linked')],
  });
  doc.doUndo();
  expect(imagesOf(doc)).toEqual([old[0], old[1], other]);
});

it('embeds and unembeds in one undo step each, and replaces no file', async () => {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  const files = [put(folder, 'a/map.png'), put(folder, 'b/map.png'), '/no/gone.png'];
  const doc = texturedScene(...files, { name: '../up', bytes: pngLike('up') });
  const taken = put(out, 'MAP.png', 'mine');
  const { user, seen, actOnAll } = await startAssets(doc, 4);
  await actOnAll('embed');
  const embedded = imagesOf(doc);
  expect(embedded[1]).toEqual({ name: 'map.png', bytes: pngLike('b/map.png') });
  expect(seen.notices.at(-1).details).toEqual([expect.stringContaining('Cannot embed gone.png')]);

  user.files.push(out);
  await actOnAll('unembed');
  const written = [0, 1, 3].map((index) => imagesOf(doc)[index] as string);
  expect(written.map((file) => fs.readFileSync(file))).toEqual(
    ['a/map.png', 'b/map.png', 'up'].map(pngLike),
  );
  expect(written[2]).toBe(path.join(out, '_up.png'));
  expect(fs.readFileSync(taken)).toEqual(pngLike('mine'));
  expect(doc.getMaterials()[0].get(MATERIAL.baseColorMap).tilesU).toBe(3);
  doc.doUndo();
  expect(imagesOf(doc)).toEqual(embedded);
  doc.doUndo();
  expect(imagesOf(doc).slice(0, 3)).toEqual(files);
});

it('saves a project with its assets, and carries on in it', async () => {
  const out = scratchFolder();
  const doc = texturedScene(put(scratchFolder(), 'a.png'));
  const { user, run, editor } = await startEditor(doc);
  const target = path.join(out, 'job.plinth');
  user.files.push(target);
  await run('file.saveProject');
  expect(imagesOf((await loadScene(target)).doc)).toEqual([path.join(out, 'assets', 'a.png')]);
  expect([editor.scene.origin.path, editor.scene.isModified]).toEqual([target, false]);
});
