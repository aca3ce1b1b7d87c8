import { writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BaseTime } from '../../../shared/data/BaseTime';
import { Vector } from '../../../shared/data/Vector';
import { Description } from '../../../shared/description/Description';
import * as ids from '../../../shared/description/descriptionIds';
import { PlinthError } from '../../../shared/PlinthError';
import '../../builtins/index';
import { loadDescriptionResource } from './loadDescriptionResource';
import { KITE, writeResources } from './testing/writeResources';

const [RES, HEADER, STRINGS] = Object.keys(KITE);

function load(files, options?) {
  const folder = writeResources(files);
  const resource = loadDescriptionResource(folder, 'Okite', options);
  const description = new Description(resource.entries);
  const warnings = resource.warnings.map((text) =>
    text.replace(path.join(folder, 'description/'), ''),
  );
  return { ...resource, warnings, description, get: (key) => description.find(key) };
}

const loadBody = (body, more = {}) =>
  load({
    [RES]: `CONTAINER Okite {\n${body}\n}`,
    [HEADER]: 'enum { A = 1000, B, C, G };',
    [STRINGS]: '',
    ...more,
  });

const mapFiles = (change) => Object.fromEntries(Object.entries(KITE).map(change));

describe('files as they are saved', () => {
  const forms = {
    plain: (text) => text,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    BOM: (text) => `\uFEFF${text}`,
    'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
    'Latin-1': (text) => Buffer.from(text, 'latin1'),
    'Shift-JIS comment': (text) => Buffer.from(`/* \x83\x65\x95\x5c */${text}`, 'latin1'),
  };
  test.each(Object.keys(forms))('%s', (form) => {
    const { name, get, warnings } = load(mapFiles(([file, text]) => [file, forms[form](text)]));
    expect([name, warnings]).toEqual(['Kite', []]);
    expect(get('KITE_SAG')).toMatchObject({ label: 'Line Säg', shortLabel: 'Sag', max: 0.5 });
    expect(get(1001).cycle).toEqual([
      { value: 1, label: 'Bows' },
      { value: 2, label: 'Ribbon' },
    ]);
    expect(get(1001).settings.getContainer(ids.DESC_CYCLEICONS).getInt32(1)).toBe(42);
    expect(get(1001).settings.getContainer(ids.DESC_CYCLE).findIndex(-1)).toBe(1);
    expect(get(802).children.map(({ key }) => key)).toEqual(['KITE_SAG', 'KITE_TAIL']);
  });

  test('names in another case', () => {
    expect(load(mapFiles(([file, text]) => [file.toUpperCase(), text])).get(1000).shortLabel).toBe(
      'Sag',
    );
  });

  test('empty files and a surplus brace are survived', () => {
    expect(load(mapFiles(([file]) => [file, ''])).warnings).toEqual([
      'Okite.res:1: the file is empty',
    ]);
    expect(loadBody('BOOL A {}; }').warnings).toEqual(['Okite.res:3: this "}" closes nothing']);
  });
});

test('headers are read as C', () => {
  const { symbols, warnings } = loadBody('BOOL ELSEWHERE {} BOOL GLOBAL {}', {
    'c4d_symbols.h': 'enum { GLOBAL }\nenum {};',
    'description/other.h': 'enum { ELSEWHERE = 77 };',
    'description/first.h': '#include "Okite.h"\n#define FIRST (0x10 << 1)',
    [HEADER]: `#pragma once\n#include "first.h"\n#define RATE 0.5f\n#define LOOP LOOP\n#define LONG_ONE 1 + \\\n 2
      #if 0\nenum { GONE };\n#elif defined(RATE)\nenum { KEPT = 5 };\n#else\nenum { KEPT = 6 };\n#endif
      enum class Named : int { A = FIRST + 2 * 3, /* B = 1, */ B, ALIAS = A, MINUS = -2, AFTER, OCTAL = 010, CODE = 'ab' };
      static const Int32 CONSTANT = 12u;`,
  });
  expect(warnings).toEqual([]);
  expect(Object.fromEntries(symbols)).toEqual({
    ...{ GLOBAL: 0, ELSEWHERE: 77, FIRST: 32, LONG_ONE: 3, KEPT: 5, A: 38, B: 39, ALIAS: 38 },
    ...{ MINUS: -2, AFTER: -1, OCTAL: 8, CODE: 0x6162, CONSTANT: 12 },
  });
});

test.each([
  [String.raw`\u00e4 // {;}`, 'ä // {;}'],
  [String.raw`say \"hi\" $"ho$"\nnow`, 'say "hi" "ho"\nnow'],
  ['C:\\', 'C:\\'],
  ['US$', 'US$'],
  ['two\nlines', 'two\nlines'],
  ['', ''],
])('the text %j', (written, label) => {
  const strings = `STRINGTABLE { A "first"; A "${written}";\n B "b"; }`;
  expect(loadBody('BOOL A {}', { [STRINGS]: strings }).get('A').label).toBe(label);
});

test('each string falls back: the language asked for, English, any, the symbol', () => {
  const table = (entries) => `STRINGTABLE Okite { ${entries} }`;
  const { description } = load(
    {
      [RES]: 'CONTAINER Okite { BOOL A {} BOOL B {} BOOL C {} BOOL D {} }',
      'strings_cz/description/Okite.str': table('A "cz"; B "cz"; C "cz";'),
      'strings_de-DE/description/Okite.str': table('A "de";'),
      'strings_en-US/description/Okite.str': table('A "en"; B "en";'),
    },
    { language: 'de' },
  );
  expect(description.getParameters().map(({ label }) => label)).toEqual(['de', 'en', 'cz', 'D']);
});

describe('settings', () => {
  test('numbers are stored as metres, radians, fractions and seconds', () => {
    const { get } = loadBody(`REAL A { MIN -180.; STEP 90; DEFAULT 180; UNIT DEGREE; }
      VECTOR B { UNIT PERCENT; MIN 100 200 300; MAX 400; } BASETIME C { DEFAULT 1.5; }`);
    expect([get('A').min, get('A').step, get('A').getDefault().value]).toEqual([
      -Math.PI,
      Math.PI / 2,
      Math.PI,
    ]);
    expect([get('B.y').min, get('B.y').max]).toEqual([2, 4]);
    expect(get('B').getDefault().value).toEqual(new Vector(1, 2, 3));
    expect(get('C').getDefault().value).toEqual(BaseTime.fromSeconds(1.5));
  });

  test('a colour with alpha takes four numbers', () => {
    const color = loadBody('COLORA A { DEFAULT 1 0 0 0.5; }').get('A').getDefault();
    expect(color.write()).toEqual([1, 0, 0, 0.5]);
  });

  test('a cycle starts on its DEFAULT, or else on a choice', () => {
    const { get } = loadBody(
      'LONG A { CYCLE { -1; C; G; } } LONG B { DEFAULT G; CYCLE { C; G; } }',
    );
    expect([get('A').getDefault().value, get('B').getDefault().value]).toEqual([1002, 1003]);
  });

  test.each([
    ['REAL A { CUSTOMGUI REALSLIDER; }', ids.DESC_CUSTOMGUI, ids.CUSTOMGUI_REALSLIDER],
    ['REAL A { ANIM MIX; INPORT; }', ids.DESC_ANIMATE, ids.DESC_ANIMATE_MIX],
    ['FILENAME A { DIRECTORY; }', ids.DESC_FILENAME_MODE, ids.FILENAME_DIRECTORY],
    ['BOOL A { PARENTCOLLAPSE; }', ids.DESC_PARENT_COLLAPSE, -1],
    ['BOOL A { PARENTCOLLAPSE B; }', ids.DESC_PARENT_COLLAPSE, 1001],
    ['GROUP A { COLUMNS 3; }', ids.DESC_COLUMNS, 3],
    ['HIDE A; BOOL A {}', ids.DESC_HIDE, 1],
    ['BOOL A { HIDDEN; } GROUP { SHOW A; }', ids.DESC_HIDE, 0],
  ])('%s', (body, setting, value) => {
    const { get, warnings } = loadBody(body);
    expect([get(1000).settings.getData(setting).value, warnings]).toEqual([value, []]);
  });

  test('links list their types, and shader links are textures', () => {
    const { get } = loadBody('LINK A { ACCEPT { Obase; 5682; } } SHADERLINK B {} TEXTURE C {}');
    expect([...get('A').settings.getContainer(ids.DESC_ACCEPT)].map(([id]) => id)).toEqual([
      5155, 5682,
    ]);
    expect([get('B').type.name, get('C').type.name]).toEqual(['texture', 'texture']);
  });
});

describe('includes and ids', () => {
  test('files merge, a loop is cut, and built-ins stay as they were', () => {
    const { get, warnings } = loadBody(
      'INCLUDE Shared; INCLUDE ocube; HIDE PRIM_CUBE_LEN; GROUP SHARED { BOOL A {} SEPARATOR {} }',
      {
        'description/shared.res':
          'CONTAINER Shared { INCLUDE Okite; GROUP SHARED { SEPARATOR {} } }',
        'description/shared.h': 'enum { SHARED = 2000 };',
        'strings_us/description/shared.str': 'STRINGTABLE { SHARED "Shared"; }',
      },
    );
    expect(warnings).toEqual(['shared.res:1: Okite includes itself']);
    expect([get(2000).label, get(2000).children.length, get('size').isHidden]).toEqual([
      'Shared',
      3,
      true,
    ]);
    expect(loadBody('INCLUDE Ocube;').get('size').isHidden).toBe(false);
  });

  test.each([
    ['Texpression', 'ID_TAGPROPERTIES', 'Tag'],
    ['Xbase', 'ID_SHADERPROPERTIES', 'Shader'],
    ['Gvbase', 'ID_GVPORTS', 'Ports'],
    ['Mbase', 'Obaselist', 'Basic'],
  ])('%s has the group %s', (base, group, label) => {
    const { description, warnings } = loadBody(`INCLUDE ${base}; GROUP ${group} { BOOL A {} }`);
    expect([[...description].find(({ entry }) => entry.key === 'A').group.label, warnings]).toEqual(
      [label, []],
    );
  });

  test('what is unknown is a warning, and the rest loads', () => {
    const { get, warnings } = loadBody(
      'INCLUDE Gone;\nREAL LOST { WOBBLE; MAX 2; }\nKNOT A { LOOPS 2; }',
    );
    expect(warnings).toEqual([
      'Okite.res:2: unknown include Gone',
      'Okite.res:3: unknown keyword WOBBLE',
      'Okite.res:3: unknown symbol LOST',
      'Okite.res:4: unknown element type KNOT',
    ]);
    expect([get('LOST').max, get('A').type.name]).toEqual([2, 'unknown']);
    expect(loadBody('GROUP { REAL LOST {} }').get('LOST').id).toEqual(get('LOST').id);
  });

  test('of two on one id, the later parameter or the group moves', () => {
    const { get, symbols, displacedIds, warnings } = loadBody(
      'GROUP G { BOOL A {} REAL B {} BOOL A { HIDDEN; } }',
      {
        [HEADER]: 'enum { G = 5, A = 5, B = 5 };',
      },
    );
    expect([get(5).key, get(5).isHidden, get(symbols.get('B')).key]).toEqual(['A', true, 'B']);
    expect([...displacedIds]).toEqual([
      ['G', 5],
      ['B', 5],
    ]);
    expect(warnings).toHaveLength(2);
  });
});

test.each([
  [RES, 'CONTAINER Okite {\n  REAL A { MIN 0 }\n}', 'Okite.res:2:18: expected ";", found "}"'],
  [
    RES,
    'CONTAINER Okite {\r  REAL A { MIN 0 MAX 1; }\r}',
    'Okite.res:2:18: expected ";" to end MIN',
  ],
  [
    RES,
    'CONTAINER Okite { NAME Okite INCLUDE Obase; }',
    'Okite.res:1:30: expected ";" to end NAME',
  ],
  [RES, 'CONTAINER Okite {\n', 'Okite.res:2:1: expected "}" for the "{" of line 1'],
  [RES, 'CONTAINER Okite { /* ', 'Okite.res:1:19: this comment is never closed'],
  [RES, `CONTAINER Okite {${'GROUP {'.repeat(9999)}`, 'blocks nest deeper than 64'],
  [HEADER, 'enum { A = 1\n B };', 'Okite.h:2:2: expected ","'],
  [STRINGS, 'STRINGTABLE { A "a; }', 'Okite.str:1:17: this text is never closed'],
])('syntax error %#', (file, text, message) => {
  expect(() => load({ ...KITE, [file]: text })).toThrow(message);
});

test('a mutated file ends in a description or a clear error', () => {
  const folder = writeResources(KITE);
  const pieces = [
    '',
    '{',
    '}',
    ';',
    '"',
    '#',
    '/*',
    '-',
    '1e999',
    ' 802 ',
    ' GROUP ',
    ' name ',
    ' KITE_SAG ',
    '\0',
    '=',
  ];
  const edit = fc.tuple(fc.nat(300), fc.nat(12), fc.constantFrom(...pieces));
  fc.assert(
    fc.property(
      fc.constantFrom(RES, HEADER, STRINGS),
      fc.array(edit, { maxLength: 3 }),
      (file, edits) => {
        const text = edits.reduce(
          (old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut),
          KITE[file],
        );
        writeFileSync(path.join(folder, file), text);
        try {
          new Description(loadDescriptionResource(folder, 'Okite').entries);
        } catch (error) {
          expect(error).toBeInstanceOf(PlinthError);
          expect(error.message).toMatch(/Okite\.\w+:\d+:\d+: /);
        } finally {
          writeFileSync(path.join(folder, file), KITE[file]);
        }
      },
    ),
    { seed: 3, numRuns: 600 },
  );
});
