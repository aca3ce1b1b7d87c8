import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { setLengthUnit } from '../../../shared/description/units';
import { exportCsv } from '../../files/table/exportCsv';
import { planImport } from '../../files/table/planImport';
import { readCsv } from '../../files/table/readCsv';
import { commandPlugins } from '../../plugins/registerCommandPlugin';
import { BaseDocument, BaseObject, Ocube, Vector } from '../../sdk';
import { scratchFolder } from '../../testing/scratchFolder';
import { startEditor } from '../testing/startEditor';
import { Layouts } from './Layouts';
import { ScriptRunner } from './ScriptRunner';

test.each(['cm', 'in'] as const)('a CSV means the same with lengths in %s', async (unit) => {
  const doc = new BaseDocument();
  const cube = BaseObject.alloc(Ocube);
  cube.setTransform({ position: new Vector(0.715, 0, 0) });
  doc.objects.insertLast(cube);
  const folder = scratchFolder();
  const [metres, other] = ['metres.csv', 'other.csv'].map((name) => path.join(folder, name));
  onTestFinished(() => setLengthUnit('m'));
  await exportCsv([cube], ['position.x'], metres);
  setLengthUnit(unit);
  await exportCsv([cube], ['position.x'], other);
  expect(fs.readFileSync(other, 'utf8')).toContain(`position.x (${unit})`);
  for (const shown of [unit, 'm'] as const) {
    setLengthUnit(shown);
    for (const file of [metres, other])
      expect(planImport(readCsv(fs.readFileSync(file)), doc, folder)).toMatchObject({
        changes: [],
        problems: [],
      });
  }
});

test('a failed script keeps what the run before it registered, and nothing of its own', async () => {
  const { editor, folder } = await startEditor();
  const runner = new ScriptRunner(folder, editor.scene);
  onTestFinished(() => runner.stop());
  const registering = (id: string) => `import * as p from 'plinth';
    p.registerCommandPlugin({ id: '${id}', name: 'Try', execute() {} });
    p.getActiveDocument().objects.insertLast(p.BaseObject.alloc(p.Ocube));`;
  expect(await runner.run(registering('org.example.first'))).toBeNull();
  expect(await runner.run(`${registering('org.example.second')}\nthrow new Error('no');`)).toMatch(
    /no.*script\.ts:4/,
  );
  expect(await runner.run('const = ;')).toMatch(/script\.ts:1/);
  expect(commandPlugins.find('org.example.first')).toBeTruthy();
  expect(commandPlugins.find('org.example.second')).toBeFalsy();
  expect([...editor.scene.doc.getObjects()]).toHaveLength(1);
});

test('named layouts are replaced, deleted and read back', async () => {
  await startEditor();
  const folder = scratchFolder();
  const layouts = new Layouts(folder);
  await layouts.loaded;
  for (const [name, dock] of [
    ['Shading', 'old'],
    ['Spare', 'spare'],
    ['Shading', 'new'],
  ]) {
    await layouts.store(dock);
    await layouts.saveAs(name);
  }
  await layouts.delete('Spare');
  await layouts.store('last');

  const later = new Layouts(folder);
  await later.loaded;
  expect([later.names, later.dock]).toEqual([['Shading'], 'last']);
  later.use('Shading');
  expect(later.dock).toBe('new');
  later.use();
  expect(later.dock).toBeNull();
});
