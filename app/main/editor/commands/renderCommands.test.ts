import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { CAMERA, LensMeasure } from '../../builtins/camera';
import { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { RENDER, RenderFormat } from '../../scene/parameters/documentParameters';
import { BaseLink, getRenderSettings, renderDocument } from '../../sdk';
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
    { objects: new Uint8Array(Uint32Array.of(shown.marker).buffer) },
  ]);
  expect([...pixels.subarray(-6)]).toEqual([10, 10, 10, 20, 20, 20]);
});

test('renders the view to the Picture Viewer, and the first camera for a script', async () => {
  const { editor, jobs, run } = await start();
  const cameras = [BaseObject.alloc('camera'), BaseObject.alloc('camera')];
  cameras[0].setAll(CAMERA, { measure: LensMeasure.FOCAL_LENGTH, focalLength: 12 });
  editor.scene.edit('Add', (doc) => cameras.forEach((each) => each.insertUnderLast(doc.objects)));
  await run('render.view');
  expect(jobs[0]).toMatchObject({ usesView: true, isFloat: false });
  expect(jobs[0].camera).toBeFalsy();

  const { doc } = editor.scene;
  const settings = getRenderSettings(doc);
  settings.setInt32(RENDER.width.id.at(0).id, 3);
  const pictures = await Promise.all([
    renderDocument(doc, settings),
    renderDocument(doc, { width: 5, samples: 9999, exposure: 2 }),
  ]);
  expect(pictures.map((picture) => picture.getBw())).toEqual([3, 5]);
  expect(jobs[2]).toMatchObject({ usesView: false, height: 2, samples: 256, gain: 4 });
  expect(jobs[2].camera.object).toBe(cameras[0].marker);
  expect(jobs[2].camera.lens.fieldOfView).toBeCloseTo(Math.PI / 2);
  await expect(renderDocument(doc, { size: 5 })).rejects.toThrow('no render setting "size"');
});

test('stops between tiles when it is cancelled, and can render again', async () => {
  const { editor, window } = await start();
  const controller = new AbortController();
  window.channel('render').handle(bfm.BFM_RENDER_START, () => controller.abort(new Error('Stop')));
  const { doc } = editor.scene;
  await expect(renderDocument(doc, {}, { signal: controller.signal })).rejects.toThrow('Stop');
  expect((await renderDocument(doc)).getBh()).toBe(2);
});

test('refuses a transparent JPEG before it draws', async () => {
  const { editor, jobs, render } = await start();
  editor.scene.edit('Set', (doc) => doc.set(RENDER.isTransparent, true));
  await expect(render('a.JPG')).rejects.toThrow('JPEG has no alpha');
  editor.scene.edit('Set', (doc) => doc.set(RENDER.format, RenderFormat.JPEG));
  await expect(render('a.png')).rejects.toThrow('JPEG has no alpha');
  expect(jobs).toEqual([]);
});
