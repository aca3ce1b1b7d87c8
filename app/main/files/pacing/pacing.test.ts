import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Document } from '@gltf-transform/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import '../../builtins';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Ocube } from '../../scene/types/nodeIds';
import { scratchFolder } from '../../testing/scratchFolder';
import '../builtinFormats';
import { loadScene } from '../loadScene';
import { saveScene } from '../saveScene';

// With this clock every slice is over when it is first looked at.
beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
});
afterEach(() => vi.restoreAllMocks());

function cubes(count = 200) {
  const doc = new BaseDocument();
  for (let at = 0; at < count; at++) {
    const cube = BaseObject.alloc(Ocube);
    cube.setTransform({ position: new Vector(at, 0, 0) });
    doc.objects.insertLast(cube);
  }
  return doc;
}

/** Options that cancel at the second report, and count the reports. */
function cancelling() {
  const controller = new AbortController();
  const report = vi.fn(() => {
    if (report.mock.calls.length === 2) controller.abort(new Error('stopped'));
  });
  return { signal: controller.signal, report };
}

describe.each(['glb', 'gltf', 'obj', 'stl'])('%s', (ending) => {
  const newFile = () => path.join(scratchFolder(), `model.${ending}`);

  it('is written in slices, as the scene was at the start', async () => {
    const [doc, calm, edited] = [cubes(), newFile(), newFile()];
    await saveScene(doc, calm);
    const report = vi.fn(() => {
      doc.getFirstObject()?.remove();
      doc.getObjects().at(-1)?.setTransform({ position: Vector.ONE });
    });
    await saveScene(doc, edited, { report });
    expect(report.mock.calls.length).toBeGreaterThan(3);
    expect(readFileSync(edited).equals(readFileSync(calm))).toBe(true);
  });

  it('stops being written once cancelled, and leaves no file', async () => {
    const [file, options] = [newFile(), cancelling()];
    await expect(saveScene(cubes(), file, options)).rejects.toThrow('stopped');
    expect(options.report).toHaveBeenCalledTimes(2);
    expect(readdirSync(path.dirname(file))).toEqual([]);
  });

  it('stops being read once cancelled', async () => {
    const [file, options] = [newFile(), cancelling()];
    await saveScene(cubes(), file);
    await expect(loadScene(file, options)).rejects.toThrow('stopped');
    expect(options.report).toHaveBeenCalledTimes(2);
  });
});

it('writes glTF nodes without the library, and a shared mesh once', async () => {
  const file = path.join(scratchFolder(), 'model.gltf');
  const createNode = vi.spyOn(Document.prototype, 'createNode');
  await saveScene(cubes(), file);
  const { nodes, meshes } = JSON.parse(readFileSync(file, 'utf8'));
  expect([nodes.length, meshes.length]).toEqual([200, 1]);
  expect(createNode).not.toHaveBeenCalled();
});

it('checks glTF nodes in slices, and names a wrong one by its place in the file', async () => {
  const file = path.join(scratchFolder(), 'model.gltf');
  const nodes = Array.from({ length: 2000 }, (_, at) => (at === 1700 ? { mesh: 3 } : {}));
  writeFileSync(file, JSON.stringify({ asset: { version: '2.0' }, nodes }));
  const report = vi.fn();
  await expect(loadScene(file, { report })).rejects.toThrow('nodes[1700].mesh is wrong');
  expect(report.mock.calls.map(([, stage]) => stage)).toEqual(Array(3).fill('Checking nodes'));
});
