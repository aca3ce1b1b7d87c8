import path from 'node:path';
import { expect, test } from 'vitest';
import { runAsPlugin } from '../currentPlugin';
import { loadStrings, loadSymbols } from './pluginResources';
import { KITE, writeResources } from './testing/writeResources';

test('a loading plugin gets its own symbols and strings', () => {
  const folder = writeResources({
    ...KITE,
    'c4d_symbols.h': 'enum { IDS_FLOWN = 10000 };',
    'strings_us/c4d_strings.str': 'STRINGTABLE { IDS_FLOWN "# flew # m, #"; }',
  });
  let ids, globals, text;
  runAsPlugin({ name: 'kite', folder: path.dirname(folder) }, () => {
    [ids, globals, text] = [loadSymbols('Okite'), loadSymbols(), loadStrings()];
  });
  expect(ids.KITE_SAG).toBe(1000);
  expect(() => ids.KITE_SAGG).toThrow('Okite has no symbol KITE_SAGG');
  expect(text(globals.IDS_FLOWN, '#1 $&', 30)).toBe('#1 $& flew 30 m, #');
  expect(text('IDS_FLOWN')).toBe('# flew # m, #');
  expect(() => text(5)).toThrow('no text for 5');
});

test('outside a plugin the folder must be named', () => {
  expect(() => loadSymbols('Okite')).toThrow('top level');
  expect(loadSymbols('Okite', { folder: writeResources(KITE) }).KITE_TAIL).toBe(1001);
});
