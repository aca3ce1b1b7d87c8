import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { KITE, writeResources } from '../../../plugins/resources/testing/writeResources';
import { corpusPath, describeCorpus } from '../../../testing/corpus';
import { plinth, plinthJson } from '../testing/plinth';

test.each(['cube', 'CUBE', '5159', 'Ocube'])('describes the type %s', async (type) => {
  const { name, parameters, warnings } = await plinthJson('describe', type);
  expect([name, warnings]).toEqual(['Cube', []]);
  expect(parameters).toContainEqual({
    ...{ key: 'size', id: 1100, type: 'vector', label: 'Size', group: 'Object' },
    ...{ min: 0, max: null, step: null, unit: 'meter', cycle: [] },
  });
});

test('an unknown type or file fails with its cause', async () => {
  expect(await plinth('describe', 'kite')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no type kite.*cube/),
  });
  expect(await plinth('describe', 'kite.res')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/kite.res: there is no such file/),
  });
});

test('prints a file as a table, in stored terms', async () => {
  const { stdout, stderr } = await plinth(
    'describe',
    path.join(writeResources(KITE), 'description/Okite.res'),
  );
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^Kite\nKEY +ID +TYPE/);
  expect(stdout).toMatch(/\nKITE_SAG +1000 +real +Line Säg +Object +0.5 +percent\n/);
});

test('a lone file loads with what lies beside it, or with warnings', async () => {
  const res = { 'a.res': 'CONTAINER a { VECTOR A { MIN 1 2 3; } SEPARATOR { LINE; } }' };
  const beside = { ...res, 'A.H': 'enum { A = 7 };', 'a.str': 'STRINGTABLE a { A "Ay"; }' };
  expect(await plinthJson('describe', path.join(writeResources(beside), 'a.res'))).toMatchObject({
    parameters: [{ key: 'A', id: 7, label: 'Ay', min: [1, 2, 3], group: null }],
    warnings: [],
  });
  const alone = await plinthJson('describe', path.join(writeResources(res), 'a.res'));
  expect(alone.parameters).toMatchObject([{ key: 'A', label: 'A' }]);
  expect(alone.warnings.join()).toMatch(/no a\.h.*no a\.str.*a\.res:1: unknown symbol A/);
});

describeCorpus('plinth describe on the resource corpus', () => {
  test.each(JSON.parse(readFileSync(corpusPath('resources/expected.json'), 'utf8')))(
    '$file',
    async ({ file, ids }) => {
      const { parameters } = await plinthJson('describe', corpusPath('resources', file));
      expect(Object.fromEntries(parameters.map(({ key, id }) => [key, id]))).toMatchObject(ids);
    },
  );
});
