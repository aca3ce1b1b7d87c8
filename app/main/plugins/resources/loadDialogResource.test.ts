import { expect, test } from 'vitest';
import { loadDialogResource } from './loadDialogResource';
import { writeResources } from './testing/writeResources';

test('reads a dialog into a tree', () => {
  const folder = writeResources({
    'c4d_symbols.h': 'enum { IDC_WIND = 1000, IDC_CALM };',
    'dialogs/idd_fly.res':
      'DIALOG IDD_FLY // title\r{ NAME IDS_TITLE; GROUP { BORDERSTYLE BORDER_NONE;\r' +
      'COMBOBOX IDC_WIND { SIZE -70, 0; CHILDS { IDC_CALM, IDS_CALM; 7, IDS_GALE; } }; }\rDLGGROUP { OK; SHINY; } }',
    'strings_us/dialogs/IDD_FLY.str': 'DIALOGSTRINGS IDD_FLY { IDS_TITLE "Fly"; IDS_CALM "Calm"; }',
  });
  const { name, children, warnings } = loadDialogResource(folder, 'IDD_FLY');
  expect(name).toBe('Fly');
  expect(warnings).toEqual([expect.stringMatching(/idd_fly.res:4: unknown keyword SHINY$/)]);
  expect(children).toMatchObject([
    { kind: 'GROUP', id: null, flags: new Map([['BORDERSTYLE', ['BORDER_NONE']]]) },
    { kind: 'DLGGROUP' },
  ]);
  expect(children[0].children).toEqual([
    {
      ...{ kind: 'COMBOBOX', id: 1000, symbol: 'IDC_WIND', label: '', children: [] },
      flags: new Map([['SIZE', [-70, 0]]]),
      items: [
        { value: 1001, label: 'Calm' },
        { value: 7, label: 'IDS_GALE' },
      ],
    },
  ]);
});
