import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { Filename } from '../../shared/data/Filename';
import { DTYPE_REAL } from '../../shared/description/descriptionIds';
import { BFM_ATTRIBUTES_OPEN } from '../../shared/protocol/attributeMessages';
import { BFM_LAYERS_NEW, BFM_RENAME } from '../../shared/protocol/objectMessages';
import { BFM_TABLE_SETUP } from '../../shared/protocol/tableMessages';
import { BFM_TAKES_ACT } from '../../shared/protocol/takeMessages';
import { BFM_TIMELINE_NEW_CLIP } from '../../shared/protocol/timelineMessages';
import * as values from '../../shared/protocol/valueMessages';
import { readImageSource } from '../bitmap/read/readImageSource';
import { diskFile } from '../files/FileSource';
import { statLink } from '../files/disk/networkHosts';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { ID_BASELIST_ICON_FILE } from '../scene/parameters/baseParameters';
import { addMaterial, addObject, sceneText } from '../scene/testing/scenes';
import { plinth, plinthJson } from '../shells/cli/testing/plinth';
import { scratchFolder } from '../testing/scratchFolder';
import { ODD_NAMES } from './testing/oddNames';
import { openMirror } from './testing/openMirror';
import { startEditor } from './testing/startEditor';
import { Layouts } from './workspace/Layouts';

const red = () =>
  sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } })
    .png()
    .toBuffer();

test('opening a scene and showing its images fetches nothing', async () => {
  let connections = 0;
  const server = http.createServer((_request, reply) => reply.end());
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/a`;
  const { editor, folder } = await startEditor();
  const inFolder = (name) => path.join(folder, name);
  writeFileSync(inFolder('red.png'), await red());
  writeFileSync(
    inFolder('icon.svg'),
    `<?xml-stylesheet href="${url}.css"?><svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">
    <script>fetch("${url}")</script><style>@import url(${url}.css);</style><use href="${url}.svg#a"/>
    <rect width="4" height="4" fill="blue"/><image width="4" height="4" href="${url}.png"/>
    <image width="4" height="4" href="file://${inFolder('red.png')}"/></svg>`,
  );
  const doc = new BaseDocument();
  for (const link of [`${url}.png`, 'icon.svg'])
    addObject(doc, link).set(ID_BASELIST_ICON_FILE, new Filename(link));
  writeFileSync(inFolder('a.plinth'), sceneText(doc, folder));
  const gltf = {
    asset: { version: '2.0' },
    images: [{ uri: `${url}.png` }],
    textures: [{ source: 0 }],
    materials: [{ emissiveTexture: { index: 0 } }],
  };
  writeFileSync(inFolder('b.gltf'), JSON.stringify(gltf));
  writeFileSync(inFolder('c.obj'), `mtllib ${url}.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n`);
  await editor.openFiles(['a.plinth', 'b.gltf', 'c.obj'].map(inFolder));

  const { held, told } = await openMirror(editor);
  const [remote, svg] = await Promise.all(
    held.tree.rows
      .slice(0, 2)
      .map(({ icon }) =>
        editor.fetchFile(new Request(`plinth://app/files/${icon.slice(6)}?size=4`)),
      ),
  );
  expect(remote.status).toBe(404);
  // Blue pixels: neither the markup nor the file that it names.
  expect([...new Uint8Array(await svg.arrayBuffer()).subarray(-4)]).toEqual([0, 0, 255, 255]);
  expect(held.tiles.length).toBeGreaterThan(0);
  expect(told.notices.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(connections).toBe(0);
});

// Outside Windows, a path with two leading slashes is a local file that is spelled as a share.
test.skipIf(process.platform === 'win32')(
  'a link to a share is followed only once the user has named a file on that machine',
  async () => {
    const share = `/${scratchFolder()}`;
    const link = new Filename(`${share}/red.png`);
    writeFileSync(link.path, await red());
    await expect(readImageSource(link)).rejects.toThrow('network share');
    expect(await statLink(link.path)).toBeNull();
    diskFile(`${share}/scene.plinth`);
    expect(await readImageSource(link)).toEqual(await red());
    expect((await statLink(link.path)).isFile()).toBe(true);
  },
);

test('odd names are just names in the window, in files and on the command line', async () => {
  const doc = new BaseDocument();
  const nodes = ODD_NAMES.flatMap((name) => [addObject(doc, name, 'cube'), addMaterial(doc, name)]);
  const { editor, folder, user, seen, select, run, act, window, channels } = await startEditor(doc);
  const { held, call, settle } = await openMirror(editor);
  const rename = (node, name) => call('objects', BFM_RENAME, { node, name });
  await select(nodes[0]);
  const { subject } = seen.layout;
  const valueChannel = window.channel('values');
  const layouts = new Layouts(scratchFolder());
  const keys = [];
  for (const name of ODD_NAMES) {
    const key = await valueChannel.call(values.BFM_USERDATA_ADD, { subject, type: DTYPE_REAL });
    const source = { kind: 'userData', subject, key } as const;
    await channels.attributes.call(BFM_ATTRIBUTES_OPEN, { view: 2, source });
    await act('label', name);
    keys.push(held.layout.userData.at(-1).key);
    await act(keys.at(-1), '7', subject);
    await valueChannel.call(values.BFM_PRESETS_COMMAND, { subject, name, command: 'save' });
    await layouts.saveAs(name);
  }
  for (const name of ODD_NAMES) {
    await rename(await call('layers', BFM_LAYERS_NEW, { withSelection: false }), name);
    await select(doc.getObjects()[ODD_NAMES.indexOf(name)]);
    await run('animate.keySelection');
    await rename(await call('timeline', BFM_TIMELINE_NEW_CLIP), name);
    await rename(await call('takes', BFM_TAKES_ACT, { take: 0, action: 'add' }), name);
    await call('takes', BFM_TAKES_ACT, { take: 0, action: 'makeCurrent' });
  }
  const setup = { kind: 'objects', isSelectionOnly: false, search: '', sort: null };
  await call('table', BFM_TABLE_SETUP, { setup: { ...setup, keys: [...keys, ...ODD_NAMES] } });
  await settle();
  for (const list of [
    held.tree.rows,
    held.tiles,
    held.layers,
    held.clips,
    held.takes.takes.slice(1),
  ])
    expect(list.map(({ name }) => name)).toEqual(ODD_NAMES);
  expect(held.tableRows.get(0).cells.map((cell) => cell?.value)).toEqual([
    ...keys.map(() => 7),
    ...ODD_NAMES.map(() => undefined),
  ]);
  expect(layouts.names).toEqual(ODD_NAMES);
  const presets = await valueChannel.call(values.BFM_PRESETS_LIST, { subject });
  expect(presets.toSorted()).toEqual(ODD_NAMES.toSorted());

  const inFolder = (name) => path.join(folder, name);
  const [scene, model, again, sheet] = [
    '__proto__.plinth',
    'constructor.gltf',
    '$&.gltf',
    'a.csv',
  ].map(inFolder);
  user.files.push(scene);
  await run('file.save');
  const succeed = async (...argv) => expect(await plinth(...argv)).toMatchObject({ code: 0 });
  await succeed('convert', scene, model);
  await succeed('convert', model, again);
  const gltf = JSON.parse(readFileSync(again, 'utf8'));
  expect(gltf.nodes.map(({ name }) => name)).toEqual(ODD_NAMES);
  expect(Object.entries(gltf.nodes[0].extras)).toEqual(ODD_NAMES.map((name) => [name, 7]));
  await succeed('convert', scene, inFolder('toString.obj'));
  await succeed('info', inFolder('toString.obj'));
  await succeed('table', 'export', scene, 'position.x', '--select', '*', '-o', sheet);
  await succeed('table', 'import', scene, sheet);
  for (const name of ODD_NAMES.slice(0, 2)) {
    const where = [scene, '--select', name, '--take', name];
    await succeed('set', ...where, 'position.x=3');
    expect(await plinthJson('get', ...where, 'position.x')).toContainEqual({
      name,
      values: { 'position.x': 3 },
    });
    const unknown = await plinth('get', ...where, name);
    expect([unknown.code, unknown.stderr]).toEqual([1, expect.stringContaining(name)]);
  }
  expect((await plinthJson('info', scene)).takes).toEqual(expect.arrayContaining(ODD_NAMES));
  expect(Object.keys(Object.prototype)).toEqual([]);
});
