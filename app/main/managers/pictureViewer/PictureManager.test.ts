import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writePsdBuffer } from 'ag-psd';
import { expect, test, vi } from 'vitest';
import { Filename } from '../../../shared/data/Filename';
import * as bfm from '../../../shared/protocol/pictureMessages';
import { BaseBitmap } from '../../bitmap/BaseBitmap';
import { codec } from '../../bitmap/codecClient/CodecClient';
import { listImageLayers } from '../../bitmap/read/decodeImage';
import { bytesOf } from '../../bitmap/pixels/Raster';
import { readTile } from './readTile';
import { MultipassBitmap } from '../../bitmap/layers/MultipassBitmap';
import { busyImage, makeImage } from '../../bitmap/testing/makeImage';
import { startEditor } from '../../editor/testing/startEditor';
import { showBitmap, showImage } from './showBitmap';

async function startViewer() {
  const editor = await startEditor();
  const channel = editor.window.channel('pictures');
  const shown = { state: null };
  channel.handle(bfm.BFM_PICTURES_STATE, ({ state }) => void (shown.state = state));
  await channel.call(bfm.BFM_PICTURES_SUBSCRIBE, {});
  const loaded = async () => {
    await editor.settle();
    await vi.waitUntil(() => shown.state.a.picture ?? shown.state.a.problem, { timeout: 30_000 });
    return shown.state.a;
  };
  const firstPixel = async () =>
    channel.call(bfm.BFM_PICTURES_PROBE, { picture: (await loaded()).picture.id, x: 0, y: 0 });
  return { ...editor, channel, shown, loaded, firstPixel };
}

test('a file that has changed is shown as it is now, and is listed once', async () => {
  const { folder, shown, firstPixel } = await startViewer();
  const file = path.join(folder, 'wall.png');
  for (const red of [10, 20]) {
    await makeImage(1, 1, [red, 2, 3]).toFile(file);
    showImage(new Filename(file));
    expect(await firstPixel()).toEqual([red, 2, 3]);
  }
  expect(shown.state.history).toHaveLength(1);
});

test('a flat file goes to the codec once, which was started with the panel', async () => {
  const { loaded } = await startViewer();
  expect(codec.pid).toBeDefined();
  const spy = vi.spyOn(codec, 'run');
  showImage({ name: 'once.png', bytes: await busyImage(52).png().toBuffer() });
  await loaded();
  const jobs = spy.mock.calls.map(([job]) => job);
  spy.mockRestore();
  expect(jobs).toEqual(['decode']);
});

test('a bitmap is shown as it was, and saving it says what is lost', async () => {
  const { folder, user, seen, channel, firstPixel } = await startViewer();
  const bitmap = new BaseBitmap().init(2, 2, 32);
  showBitmap(bitmap);
  bitmap.setPixel(0, 0, 9, 9, 9);
  expect(await firstPixel()).toEqual([0, 0, 0, 0]);
  user.files.push(path.join(folder, 'out.jpg'));
  await channel.call(bfm.BFM_PICTURES_SAVE, {});
  expect(seen.notices).toMatchObject([
    { severity: 'warning', text: 'Saved out.jpg', details: [expect.stringContaining('alpha')] },
  ]);
});

test('the layers of a bitmap can be shown one by one', async () => {
  const { channel, loaded, firstPixel } = await startViewer();
  const bitmap = MultipassBitmap.alloc(1, 1);
  bitmap.addFolder({ name: 'Passes' }).addLayer({ name: 'Depth', mode: 'GRAY' }).clear(7, 7, 7);
  showBitmap(bitmap);
  const { entry, layers } = await loaded();
  expect(layers.slice(1)).toEqual([
    { name: 'Passes', depth: 0, isFolder: true },
    { name: 'Depth', depth: 1, isFolder: false },
  ]);
  await channel.call(bfm.BFM_PICTURES_SELECT, { side: 'a', entry, layer: 2 });
  expect(await firstPixel()).toEqual([7]);
});

test('one bad file among many is named, and the rest are listed', async () => {
  const { seen, shown, channel, loaded } = await startViewer();
  const bytes = await busyImage().png().toBuffer();
  const files = ['a.png', 'cut.png', 'b.png'].map((name) => ({
    name,
    bytes: name === 'cut.png' ? bytes.subarray(0, 200) : bytes,
  }));
  await channel.call(bfm.BFM_PICTURES_DROP, { payload: { kind: 'files', files } });
  await loaded();
  expect(shown.state.history.map(({ name }) => name)).toEqual(['a.png', 'b.png']);
  expect(seen.notices[0].details).toEqual([expect.stringContaining('cut.png')]);
});

test('a shown file follows the disk, and comes back after it was gone', async () => {
  const { folder, seen, shown, firstPixel } = await startViewer();
  const file = path.join(folder, 'wall.png');
  await makeImage(1, 1, [10, 2, 3]).toFile(file);
  showImage(new Filename(file));
  expect(await firstPixel()).toEqual([10, 2, 3]);
  await makeImage(1, 1, [20, 2, 3]).toFile(file);
  await expect.poll(firstPixel, { timeout: 30_000 }).toEqual([20, 2, 3]);
  rmSync(file);
  await expect.poll(() => shown.state.a.problem, { timeout: 30_000 }).toMatch(/^Cannot show wall/);
  await busyImage(50).png().toFile(file);
  await expect.poll(() => shown.state.a.picture?.width, { timeout: 30_000 }).toBe(50);
  expect(seen.notices).toEqual([]);
});

test('a layer is shown where it lies, and an extra alpha channel like a layer', async () => {
  const { channel, loaded } = await startViewer();
  const bitmap = MultipassBitmap.alloc(3, 2);
  const layer = bitmap.addFolder({ x: 1 }).addLayer({ x: 1, y: 1, mode: 'RGB' }).init(2, 2, 24);
  layer.clear(9, 8, 7);
  layer.setAlphaPixel(0, 0, 77, layer.addChannel(false));
  showBitmap(bitmap);
  const { entry, layers } = await loaded();
  expect(layers[3]).toEqual({ name: 'Alpha 1', depth: 2, isFolder: false });
  for (const [index, stored, drawn] of [
    [2, [9, 8, 7], [9, 8, 7, 255]],
    [3, [77], [77, 77, 77, 255]],
  ]) {
    await channel.call(bfm.BFM_PICTURES_SELECT, { side: 'a', entry, layer: index });
    const picture = (await loaded()).picture.id;
    expect(await channel.call(bfm.BFM_PICTURES_PROBE, { picture, x: 2, y: 1 })).toEqual(stored);
    expect(await channel.call(bfm.BFM_PICTURES_PROBE, { picture, x: 0, y: 0 })).toBeNull();
    const { rgba } = await channel.call(bfm.BFM_PICTURES_TILE, {
      picture,
      minus: null,
      place: { level: 0, column: 0, row: 0 },
      look: { channel: 'rgba', exposure: 0, transform: 'raw' },
    });
    expect([...rgba]).toEqual([...new Array(5 * 4).fill(0), ...drawn]);
  }
});

test("a file's layer is shown where it lies", async () => {
  const { channel, loaded } = await startViewer();
  const row = (width) => ({ width, height: 1, data: new Uint8ClampedArray(width * 4).fill(255) });
  const children = [{ name: 'Dot', left: 2, imageData: row(1) }];
  showImage({
    name: 'dot.psd',
    bytes: writePsdBuffer({ width: 4, height: 1, imageData: row(4), children }),
  });
  await channel.call(bfm.BFM_PICTURES_SELECT, {
    side: 'a',
    entry: (await loaded()).entry,
    layer: 0,
  });
  const { id, width } = (await loaded()).picture;
  const probe = (x) => channel.call(bfm.BFM_PICTURES_PROBE, { picture: id, x, y: 0 });
  expect([width, await probe(0), (await probe(2))[0]]).toEqual([4, null, 255]);
});

test('a file that fails is named, and can be tried again', async () => {
  const { channel, seen, loaded } = await startViewer();
  const spy = vi.spyOn(codec, 'run').mockRejectedValue(new Error('the image codec stopped'));
  showImage({ name: 'crash.png', bytes: await busyImage(51).png().toBuffer() });
  const { entry, problem } = await loaded();
  spy.mockRestore();
  expect(problem).toMatch(/^Cannot show crash.png: the image codec stopped/);
  expect(seen.notices).toMatchObject([{ text: problem }]);
  await channel.call(bfm.BFM_PICTURES_SELECT, { side: 'a', entry, layer: null });
  expect((await loaded()).picture.width).toBe(51);
});

test('Save As keeps the layers of a bitmap and of a file', async () => {
  const { folder, user, channel, loaded } = await startViewer();
  const saveAs = async (name) => {
    await loaded();
    user.files.push(path.join(folder, name));
    await channel.call(bfm.BFM_PICTURES_SAVE, {});
    const layers = await listImageLayers(readFileSync(path.join(folder, name)));
    return layers.map((layer) => layer.name);
  };
  const bitmap = MultipassBitmap.alloc(1, 1);
  for (const name of ['Diffuse', 'Gloss']) bitmap.addLayer({ name }).clear(7, 7, 7);
  showBitmap(bitmap);
  const passes = expect.arrayContaining(['Diffuse', 'Gloss']);
  expect(await saveAs('passes.exr')).toEqual(passes);
  showImage(new Filename(path.join(folder, 'passes.exr')));
  expect(await saveAs('passes.psd')).toEqual(passes);
});

test('a picture with other primaries is shown in ours', async () => {
  const raster = {
    ...new BaseBitmap().init(1, 1, 96).getRaster(),
    chromaticities: [0.713, 0.293, 0.165, 0.83, 0.128, 0.044, 0.32168, 0.33767],
    bytes: bytesOf(Float32Array.of(0.6131, 0.0702, 0.0206)),
  };
  const { values } = await readTile([raster], { level: 0, column: 0, row: 0 }, false);
  expect([...values.subarray(0, 3)]).toEqual([1, 0, 0].map((value) => expect.closeTo(value, 2)));
});
