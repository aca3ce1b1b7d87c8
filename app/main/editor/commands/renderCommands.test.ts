import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { BaseObject } from '../../scene/BaseObject';
import * as base from '../../scene/baseParameters';
import { RENDER, RenderFormat } from '../../scene/documentParameters';
import { BaseLink } from '../../sdk';
import { startEditor } from '../testing/startEditor';

async function start() {
  const started = await startEditor();
  const { editor, window, user, folder, run } = started;
  editor.scene.edit('Size', (doc) => {
    doc.set(RENDER.width, bfm.TILE_SIDE + 1);
    doc.set(RENDER.height, 2);
  });
  const jobs = [];
  const { handle } = window.channel('render');
  handle(bfm.BFM_RENDER_START, ({ job }) => void jobs.push(job));
  handle(bfm.BFM_RENDER_TILE, ({ tile }) => {
    return new Uint8Array(tile.width * tile.height * 4).fill(tile.x === 0 ? 10 : 20);
  });
  const render = async (name) => {
    user.files.push(path.join(folder, name));
    await run('render.image');
    return path.join(folder, name);
  };
  return { ...started, jobs, render };
}

test('draws what is visible in render through the linked camera, and joins the tiles', async () => {
  const { editor, jobs, render } = await start();
  const [shown, hidden, camera] = ['cube', 'cube', 'camera'].map((key) => BaseObject.alloc(key));
  shown.set(base.ID_BASEOBJECT_VISIBILITY_EDITOR, base.OBJECT_OFF);
  for (const object of [hidden, camera])
    object.set(base.ID_BASEOBJECT_VISIBILITY_RENDER, base.OBJECT_OFF);
  editor.scene.edit('Add', (doc) => {
    for (const object of [shown, hidden, camera]) object.insertUnderLast(doc.objects);
    doc.set(RENDER.camera, BaseLink.to(camera));
  });
  const pixels = await sharp(await render('a.png'))
    .raw()
    .toBuffer();
  expect(jobs[0].camera.object).toBe(camera.marker);
  expect(jobs[0].scene.looks.filter(({ look }) => look.mesh)).toMatchObject([
    { objects: [shown.marker] },
  ]);
  expect([...pixels.subarray(-6)]).toEqual([10, 10, 10, 20, 20, 20]);
});

test('refuses a transparent JPEG before it draws', async () => {
  const { editor, jobs, render } = await start();
  editor.scene.edit('Set', (doc) => doc.set(RENDER.isTransparent, true));
  await expect(render('a.JPG')).rejects.toThrow('JPEG has no alpha');
  editor.scene.edit('Set', (doc) => doc.set(RENDER.format, RenderFormat.JPEG));
  await expect(render('a.png')).rejects.toThrow('JPEG has no alpha');
  expect(jobs).toEqual([]);
});
