import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import { startEditor } from '../../editor/testing/startEditor';
import { addObject, outline } from '../../scene/testing/scenes';
import { array, fbxObject, textFbx } from '../fbx/testing/fbxFiles';
import { memoryFile } from '../FileSource';
import { loadScene } from '../loadScene';
import { near, worldBounds } from './testing/modelFiles';

afterEach(() => vi.restoreAllMocks());

it.each([
  ['obj', 'v 0 0 0\n'.repeat(2000)],
  ['stl', `solid\n${'facet\nendfacet\n'.repeat(2000)}endsolid`],
  [
    'ply',
    `ply\nformat ascii 1.0\nelement vertex 2000\nproperty int x\nend_header\n${'0\n'.repeat(2000)}`,
  ],
  [
    'fbx',
    textFbx([fbxObject('Geometry', 1, '', 'Mesh', array('Vertices', Array(2000).fill(0)))], []),
  ],
])('tells its progress through a slow %s file, and stops when cancelled', async (ending, text) => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const controller = new AbortController();
  const report = vi.fn(() => controller.abort(new PlinthError('cancelled', 'cancelled')));
  const file = memoryFile(new Map([[`a.${ending}`, Buffer.from(text)]]), `a.${ending}`);
  await expect(loadScene(file, { signal: controller.signal, report })).rejects.toMatchObject({
    code: 'cancelled',
  });
  expect(report).toHaveBeenCalledOnce();
});

it('exports the selection where it stands, in every format, and merges a dropped model', async () => {
  const { editor, run, user, seen, folder, select, drop } = await startEditor();
  expect(seen.state.disabledCommands).toContain('file.exportSelectionObj');
  editor.scene.edit('Add', (doc) => {
    const parent = addObject(doc, 'Parent', 'sphere');
    parent.setTransform({ ...parent.getTransform(), position: new Vector(10, 0, 0) });
    addObject(parent, 'Chosen', 'cube');
  });
  await select(editor.scene.doc.getObjects()[1]);
  for (const format of ['Glb', 'Gltf', 'Obj', 'Stl']) {
    const file = path.join(folder, `part.${format.toLowerCase()}`);
    user.files.push(file);
    await run(`file.exportSelection${format}`);
    expect(worldBounds((await loadScene(file)).doc)).toEqual(
      near([9.5, -0.5, -0.5, 10.5, 0.5, 0.5]),
    );
  }
  await drop(
    ['part.mtl', 'part.obj', 'part.stl'].map((name) => ({
      name,
      bytes: fs.readFileSync(path.join(folder, name)),
    })),
  );
  expect(outline(editor.scene.doc)).toBe('Parent(Chosen) Chosen part');
  await run('edit.undo');
  expect(outline(editor.scene.doc)).toBe('Parent(Chosen)');
});
