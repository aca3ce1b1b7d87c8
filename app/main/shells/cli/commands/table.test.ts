import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GeData } from '../../../../shared/data/GeData';
import { addMaterialTag } from '../../../builtins/materialTag';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { addMaterial, addObject, sceneText } from '../../../scene/testing/scenes';
import { scratchFolder } from '../../../testing/scratchFolder';
import { plinth, plinthJson } from '../testing/plinth';

function start(names = ['Leg', 'Café €']) {
  const folder = scratchFolder();
  const doc = new BaseDocument();
  const oak = addMaterial(doc, 'Oak');
  addMaterial(doc, 'Ash');
  names.forEach((name, index) => {
    const cube = addObject(doc, name, 'cube');
    cube.setParameter('position.x', GeData.float(-(index + 1) / 3));
    cube.setParameter('rotation.y', GeData.float(1));
    if (index === 0) addMaterialTag(cube, oak);
  });
  const [scene, csv] = ['a.plinth', 'a.csv'].map((name) => path.join(folder, name));
  const original = sceneText(doc, folder);
  fs.writeFileSync(scene, original);
  return {
    doc,
    isUnchanged: () => fs.readFileSync(scene, 'utf8') === original,
    export: async (...keys: string[]) => {
      const { code, stderr } = await plinth(
        'table',
        'export',
        scene,
        '--select',
        '*',
        ...keys,
        '-o',
        csv,
      );
      expect(code, stderr).toBe(0);
      return fs.readFileSync(csv, 'utf8');
    },
    import: (content: string | Buffer) => {
      fs.writeFileSync(csv, content);
      return plinth('table', 'import', scene, csv);
    },
    get: async (name: string, key: string) =>
      (await plinthJson('get', scene, '--select', name, key))[0].values[key],
  };
}

test('an export has display units, guarded names and plain negative numbers', async () => {
  expect(await start(['=1+1', '007']).export('position.x', 'rotation.y', 'material')).toBe(
    "name,position.x,rotation.y,material\n'=1+1,-0.333333333333333,57.2957795130823,Oak\n'007,-0.666666666666667,57.2957795130823,\n",
  );
});

test.each([[[]], [['id']]])('export then import changes no byte, with %j', async (id) => {
  const scene = start([
    '=a',
    '+a',
    '-a',
    '@a',
    "'=a",
    "'tis",
    '007',
    '1e5',
    ' a ',
    'a',
    'a',
    'Oak',
    '',
    'x,"y"\r\nz',
    'TRUE',
    'é',
  ]);
  const keys = scene.doc
    .getMaterials()[0]
    .getDescription()
    .getParameters()
    .map(({ key }) => key);
  const text = await scene.export(
    ...id,
    'position',
    'rotation',
    'material',
    'editorVisibility',
    ...keys,
  );
  expect(await scene.import(text)).toMatchObject({
    code: 0,
    stdout: 'Changed 0 values\n',
    stderr: '',
  });
  expect(scene.isUnchanged()).toBe(true);
});

test.each([
  ['a byte-order mark', '\uFEFFname,position.x\r\nCafé €,1.5\r\n'],
  ['UTF-16 and tabs', Buffer.from('\uFEFFname\tposition.x\nCafé €\t1.5', 'utf16le')],
  ['Windows-1252', Buffer.from('name;position.x\nCaf\xe9 \x80;1,500', 'latin1')],
  ['a sep line', 'sep=|\nname|position.x\nCafé €|1.5'],
  [
    'a title, labels and empty rows',
    'Props, final\n\n NAME ; Position X (cm) ;\n;;\n Cafe\u0301 € ; 150 ;\nLeg;;\n',
  ],
  ['a space before quotes', 'position.x, name\r\n"1,5", "Café €"\n'],
])('a file with %s', async (_, content) => {
  const scene = start();
  expect(await scene.import(content)).toMatchObject({ code: 0, stdout: 'Changed 1 value\n' });
  expect(await scene.get('Café €', 'position.x')).toBe(1.5);
});

test.each([
  ['name,position.x\nLeg,1\n\nTop,wide', /Row 4, column 2 \(position.x\): .*wide/],
  [
    'name,position.x\nLeg,1\nLid,2',
    /Row 3, column 1 \(name\): no object or material is named "Lid"/,
  ],
  ['name,position.x\nLeg,1\nTwin,-1', /Row 3, column 1 \(name\): "Twin" is ambiguous/],
  ['name,position.x\nLeg,1\nLeg,2', /Row 3.*row 2 is also for "Leg"/],
  ['name,position.x\nLeg,1,5', /Row 2, column 3: "5" has no column heading/],
  ['name;position.x\nLeg;1,5\nTop;1.500', /Row 3.*could mean 1500 or 1,500/],
  ['name,position.x\nLeg,(0.25)', /could mean 0.25 or -0.25/],
  ['name,position.x\n,1', /Row 2.*has no name/],
  ['name,price\nLeg,1', /Row 1, column 2 \(price\)/],
  ['name,roughness\nLeg,1', /"Leg" \(Cube\) has no such parameter/],
  ['name,position.x\nLeg,1\n"Top,2', /Row 3: a quotation mark/],
  ['', /no header row/],
])('%j is refused, and nothing is applied', async (content, cause) => {
  const scene = start(['Leg', 'Top', 'Twin', 'Twin']);
  expect(await scene.import(content)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(cause),
  });
  expect(scene.isUnchanged()).toBe(true);
});

test('ids rename, a material is assigned, and digits that a spreadsheet dropped are no change', async () => {
  const scene = start(['Twin', 'Twin']);
  const { storedId } = scene.doc.getObjects()[1];
  const { stdout } = await scene.import(
    `id,name,material,rotation.y\n${storedId},'-B,Ash,57.29577951`,
  );
  expect(stdout).toBe('Changed 2 values\n');
  expect(await scene.export('material')).toBe("name,material\nTwin,Oak\n'-B,Ash\n");
});
