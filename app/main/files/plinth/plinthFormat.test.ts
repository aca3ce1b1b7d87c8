import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Filename } from '../../../shared/data/Filename';
import { Vector } from '../../../shared/data/Vector';
import { textureType } from '../../../shared/scene/Texture';
import { MATERIAL } from '../../builtins/material';
import { MESH_GEOMETRY } from '../../builtins/mesh';
import { createGallery } from '../../editor/examples/gallery';
import { addObject, parseScene, sceneText } from '../../scene/testing/scenes';

function richScene() {
  const doc = createGallery();
  const mesh = addObject(doc, 'Ünï "❤"\n__proto__', 'mesh');
  mesh.set(MESH_GEOMETRY, doc.searchObject('Cobalt Sphere')!.getGeometry()!);
  mesh.getDataInstance().setFloat(5000, Infinity);
  const texture = textureType.getDefault();
  doc.searchMaterial('Slate')!.setAll(MATERIAL, {
    baseColorMap: {
      ...texture,
      tilesU: 2,
      image: new Filename(path.resolve('/scenes/tex/дуб + #1.png')),
    },
    normalMap: { ...texture, image: { name: 'big.png', bytes: new Uint8Array(500_000).fill(7) } },
  });
  return doc;
}

const text = sceneText(richScene());
const lines = text.split('\n');

it('gives the same bytes after opening', () => {
  const { doc, warnings } = parseScene(text);
  expect(sceneText(doc)).toBe(text);
  expect(warnings).toEqual([]);
  expect(doc.searchObject('Floor')!.getPartMaterials()[0]!.getName()).toBe('Slate');
  expect(doc.getObjects().at(-1)!.getDataInstance().getFloat(5000)).toBe(Infinity);
});

it('changes one readable line for one edit', () => {
  const { doc } = parseScene(text);
  doc.searchObject('Gallery')!.setTransform({ position: new Vector(1, 2, 3) });
  const changed = sceneText(doc)
    .split('\n')
    .filter((line, index) => line !== lines[index]);
  expect(changed).toEqual([
    '{"id":2,"type":"null","values":{"name":"Gallery","position":[1,2,3]}}',
  ]);
});

it('keeps linked images relative to the scene', () => {
  expect(text).toContain('{"$path":"tex/дуб + #1.png"}');
  const { doc } = parseScene(text, '/moved');
  expect(doc.searchMaterial('Slate')!.get(MATERIAL.baseColorMap).image).toEqual(
    new Filename(path.resolve('/moved/tex/дуб + #1.png')),
  );
  expect(sceneText(doc, '/moved/deeper')).toContain('{"$path":"../tex/дуб + #1.png"}');
});

it.each([
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['empty lines and no last line end', Buffer.from(text.replaceAll('\n', '\n\n').trim())],
])('opens a file with %s', (_, bytes) => {
  expect(sceneText(parseScene(bytes).doc)).toBe(text);
});

it('keeps the values, links and blobs of a missing plugin', () => {
  const foreign = text
    .replace('"type":"mesh"', '"type":"com.example.hair"')
    .replaceAll('"material-tag"', '"com.example.paint"');
  const { doc, warnings } = parseScene(foreign);
  expect(warnings).toHaveLength(2);
  expect(sceneText(doc)).toBe(foreign);
});

describe('refuses', () => {
  const withLine = (index: number, line: string) => lines.toSpliced(index, 0, line).join('\n');
  it.each([
    ['a foreign file', '{"asset":{}}', 'does not start as a Plinth scene does'],
    ['a newer version', text.replace('{"plinth":1}', '{"plinth":9}'), 'format version 9'],
    ['a cut between lines', lines.slice(0, 5).join('\n'), 'cut short at line 5'],
    ['a cut inside a line', lines.slice(0, 5).join('\n').slice(0, -3), 'cut short at line 5'],
    ['a conflict', withLine(3, '<<<<<<< HEAD'), 'line 4 is a merge conflict marker'],
    ['a repeated id', withLine(3, lines[2]), 'line 4 is damaged: the id'],
    ['an id with none after it', withLine(2, `{"id":${2 ** 53 - 1},"type":"null"}`), 'an id'],
    ['an unknown parent', withLine(2, '{"id":99,"type":"null","parent":98}'), 'its parent 98'],
    [
      'a misplaced node',
      withLine(2, '{"id":99,"type":"material"}'),
      'cannot go under the Objects list',
    ],
    [
      'a wrong value',
      withLine(2, '{"id":99,"type":"null","values":{"scale":2}}'),
      'line 3 is damaged: scale: expected 3 numbers',
    ],
    ['a damaged blob', text.replace('BwcHBwcH', 'BwcHBwcI'), 'whose content is damaged'],
    ['another encoding', Buffer.from(text, 'latin1'), 'is not UTF-8'],
  ])('%s', (_, content, cause) => {
    expect(() => parseScene(content)).toThrow(cause);
  });
});
