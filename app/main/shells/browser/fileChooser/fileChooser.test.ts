import { mkdirSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../testing/scratchFolder';
import { listFolder } from './listFolder';
import { listPlaces } from './listPlaces';
import { resolveName } from './resolveName';

const extensions = ['glb', 'gltf'];

function folderWith(...files) {
  const folder = scratchFolder();
  for (const file of files) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), 'x');
  }
  const resolve = async (mode, text, opensFolder = false) => {
    const resolved = await resolveName({ folder, text, mode, extensions, opensFolder });
    return `${resolved.action} ${path.relative(folder, resolved.path).replaceAll('\\', '/')}`;
  };
  return { folder, resolve };
}

test('lists folders first, then files with the endings, in natural order', async () => {
  const { folder } = folderWith('a10.glb', 'a2.GLB', 'notes.txt', '.hidden.glb', 'z/x');
  const { entries, crumbs } = await listFolder(folder, extensions);
  expect(entries.map(({ name }) => name)).toEqual(['z', 'a2.GLB', 'a10.glb']);
  expect([crumbs[0].path, crumbs.at(-1).path]).toEqual([path.parse(folder).root, folder]);
});

test('says why a folder cannot be listed, and still leads up from it', async () => {
  const { folder } = folderWith();
  const { problem, crumbs } = await listFolder(path.join(folder, 'gone'), extensions);
  expect(problem).toMatch(/gone: there is no such file or folder$/);
  expect(crumbs.at(-2).path).toBe(folder);
});

test('offers the start folder and home', async () => {
  const { folder } = folderWith();
  expect((await listPlaces(folder)).map((place) => place.path)).toEqual(
    expect.arrayContaining([folder, os.homedir()]),
  );
});

test('reads names as they are typed and pasted', async () => {
  const { folder, resolve } = folderWith('стул #1+.glb', "'quoted.glb'");
  const full = path.join(folder, 'стул #1+.glb');
  for (const text of [
    'стул #1+.glb',
    'стул #1+',
    full,
    ` "${full}" `,
    `'${full}'`,
    pathToFileURL(full).href,
  ]) {
    expect(await resolve('open', text), text).toBe('choose стул #1+.glb');
  }
  expect(await resolve('open', "'quoted.glb'")).toBe("choose 'quoted.glb'");
  expect(
    await resolveName({ folder, text: '~', mode: 'open', extensions, opensFolder: false }),
  ).toEqual({ action: 'enter', path: os.homedir() });
  await expect(resolve('open', 'gone.glb')).rejects.toThrow(
    'Cannot open gone.glb: there is no such file or folder',
  );
});

test('Open takes a folder for its model only if it holds one model', async () => {
  const { resolve } = folderWith(
    'Chair/glTF/Chair.gltf',
    'Chair/glTF-Binary/Chair.glb',
    'Room/a.glb',
    'Room/b.glb',
  );
  expect(await resolve('open', 'Chair', true)).toBe('choose Chair/glTF/Chair.gltf');
  expect(await resolve('open', 'Chair')).toBe('enter Chair');
  expect(await resolve('open', 'Room', true)).toBe('enter Room');
  expect(await resolve('save', 'Chair', true)).toBe('enter Chair');
});

test('saving adds the ending, and notices what is in the way', async () => {
  const { resolve } = folderWith('old.glb', 'odd.glb/x');
  expect(await resolve('save', 'v1.2')).toBe('choose v1.2.glb');
  expect(await resolve('save', 'new.GLTF')).toBe('choose new.GLTF');
  expect(await resolve('save', 'old')).toBe('replace old.glb');
  await expect(resolve('save', 'odd')).rejects.toThrow('odd.glb is a folder');
  await expect(resolve('save', 'gone/new')).rejects.toThrow('there is no folder');
  await expect(resolve('save', 'gone/')).rejects.toThrow('there is no such folder');
});
