import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startEditor } from '../../../editor/testing/startEditor';
import { writeResources } from '../../../plugins/resources/testing/writeResources';
import * as p from '../../../sdk';
import { corpusPath, describeCorpus } from '../../../testing/corpus';
import { layoutOf } from '../elements/DialogLayout';

async function open(folder, name) {
  const { seen, settle } = await startEditor();
  const dialog = new p.GeDialog();
  dialog.createLayout = () => dialog.loadDialogResource(name, { folder });
  void dialog.open(p.DLG_TYPE.ASYNC);
  await settle();
  return { dialog, layout: layoutOf(dialog), log: [...seen.log.values()] };
}

test('builds groups and gadgets, and labels what has no gadget', async () => {
  const folder = writeResources({
    'c4d_symbols.h': 'enum { BOX = 1000, WIND, TREE };',
    'dialogs/fly.res': `DIALOG FLY { NAME TITLE;
      GROUP BOX { COLUMNS 2; SCALE_H; SPACE 4, 2; BORDERSTYLE BORDER_GROUP_IN;
        COMBOBOX WIND { SIZE -70, 0; ALIGN_RIGHT; CHILDS { 7, GALE; } }
        TREEVIEW TREE { } CHECKBOX WIND { } }
      DLGGROUP { OK; } }`,
    'strings_us/dialogs/fly.str': 'DIALOGSTRINGS FLY { TITLE "Fly"; GALE "Gale"; }',
  });
  const { dialog, layout, log } = await open(folder, 'FLY');
  expect(layout.title).toBe('Fly');
  expect(layout.get(1000)).toMatchObject({ look: { count: 2, space: [4, 2], hasBorder: true } });
  expect(layout.get(1001).placement).toMatchObject({ flags: p.BFH_RIGHT, width: 70 });
  expect(dialog.getInt32(1001)).toBe(7);
  expect(dialog.getString(1002)).toBe('TREE (TREEVIEW)');
  expect(layout.gadget(p.DLG_OK).closes).toBe('accept');
  expect(log).toMatchObject([
    { severity: 'warning', text: expect.stringContaining('TREEVIEW TREE has no gadget') },
    {
      severity: 'warning',
      text: expect.stringContaining('CHECKBOX WIND has the id of an earlier'),
    },
  ]);
});

describeCorpus('the dialogs of the corpus', () => {
  const dialogs = JSON.parse(readFileSync(corpusPath('resources/expected.json'), 'utf8')).filter(
    ({ file }) => file.includes('/dialogs/'),
  );
  test.each(dialogs)('$file opens with its ids', async ({ file, ids }) => {
    const { dialog, layout, log } = await open(
      corpusPath('resources', file, '../..'),
      path.basename(file, '.res'),
    );
    expect(log.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(dialog.isOpen()).toBe(true);
    expect(layout.all.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.values(ids)));
  });
});
