import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { BaseTime } from '../../../shared/data/BaseTime';
import { listParameterTypes } from '../../../shared/description/parameterTypes';
import { getTakes } from '../../animation/takes/takes';
import { getMorphWeights } from '../../builtins/morphTag';
import { nodeTypes } from '../../scene/types/nodeTypes';
import { outline, parseScene, sceneText } from '../../scene/testing/scenes';
import { listWithBranches } from '../../scene/nodes/walk';
import { salvageScene } from './salvageScene';
import { everyFeatureScene } from './testing/everyFeatureScene';
import { listDefaults } from './testing/listDefaults';

const fixture = (name: string) =>
  fs.readFileSync(path.join(import.meta.dirname, 'testing', name), 'utf8');
const text = fixture('version1.plinth');

// Users' files look like this one. If a test here fails, mend the code and leave the fixture alone.
describe('the version 1 scene', () => {
  it('opens with no loss, and saves to the same bytes', () => {
    const { doc, warnings } = parseScene(text);
    expect(warnings).toEqual([
      'The plugin for "com.example.hair" is not installed, so what it makes is not shown or exported. A .plinth file keeps its data.',
    ]);
    expect(sceneText(doc)).toBe(text);
    expect(sceneText(everyFeatureScene())).toBe(text);
  });

  it('uses every built-in type and data type', () => {
    const nodes = listWithBranches(parseScene(text).doc);
    const types = new Set(nodes.map(({ nodeType }) => nodeType));
    expect([...nodeTypes].filter((type) => !types.has(type)).map(({ spec }) => spec.key)).toEqual(
      [],
    );
    const stored = nodes.flatMap((node) =>
      [...node.getDataInstance()].map(([, data]) => data.dataType.name),
    );
    const unused = listParameterTypes()
      .map(({ type }) => type.dataType.name)
      .filter((name) => !stored.includes(name) && !text.includes(`,"${name}",`));
    // An image is stored inside a texture.
    expect(unused).toEqual(['org.plinth.image']);
  });

  it('means what it meant', () => {
    const { doc } = parseScene(text);
    const [cube, flag, data, shapes] = ['Cube', 'Flag', 'Data', 'Shapes'].map((name) =>
      doc.searchObject(name),
    );
    const read = (node, ...keys) => keys.map((key) => node.getParameter(key).value);
    expect(outline(doc)).toBe(
      'Shapes(Cube Sphere Cylinder Capsule Disc Cone Torus Plane) Extrude(Rectangle) Lathe(Spline) Sweep(Circle) Cloner(Instance) Environment Camera Light Joint Flag Data Hair',
    );
    expect(read(shapes, 'layer')[0].getLink(doc).getName()).toBe('Props');
    const [linked, embedded] = read(cube.getPartMaterials()[0], 'baseColorMap', 'normalMap');
    expect([linked.image.path, linked.tilesU]).toEqual([path.resolve('/scenes/tex/дуб #1.png'), 2]);
    expect([embedded.image.name, ...embedded.image.bytes.slice(-3)]).toEqual([
      'pixel.tga',
      0,
      128,
      255,
    ]);
    expect(read(data, 'user.reach', 'user.open', 'user.size')).toEqual([2.5, 1, 1]);
    expect(data.getDataInstance().getContainer(5000).getData(4).value).toBe(9007199254740993n);
    const tag = (key) => flag.getTags().find(({ nodeType }) => nodeType.spec.key === key);
    expect(getMorphWeights(tag('morph-tag'))).toEqual([0.5]);
    expect(read(tag('skin-tag'), 'joint1')[0].getLink(doc).getName()).toBe('Joint');
    expect([...read(flag, 'geometry')[0].primitives[0].positions]).toEqual([
      0, 0, 0, 1, 0, 0, 0, 1, 0,
    ]);

    doc.setTime(BaseTime.fromFrame(12, 24));
    expect(read(cube, 'position.x', 'size.y', 'size.z', 'enabled')).toEqual([
      expect.closeTo(3),
      2,
      0.5,
      1,
    ]);
    doc.setCurrentTake(getTakes(doc).find((take) => take.getName() === 'Taller'));
    doc.setTime(BaseTime.fromFrame(48, 24));
    expect(read(cube, 'position.x', 'size.y', 'size.z', 'enabled')).toEqual([5, 8, 2, 0]);
    expect(read(shapes, 'rotation.y')[0]).toBeCloseTo(2 * Math.asin(0.6));
  });

  it('keeps the type and default of every built-in parameter', () => {
    expect(listDefaults()).toEqual(JSON.parse(fixture('version1-defaults.json')));
  });
});

describe('a damaged scene', () => {
  const node = (id, name, more = {}) =>
    JSON.stringify({ id, type: 'null', ...more, values: { name, ...more.values } });
  const file = (...lines) =>
    ['{"plinth":1}', node(1, 'A'), ...lines, '{"end":true}', ''].join('\n');
  const [ours, theirs] = [node(2, 'Ours'), node(2, 'Theirs')];

  it.each([
    ['a cut', file(ours).slice(0, -20), 'A', /cut short at line 3/],
    ['a bad line', file('{"id":', ours), 'A Ours', /line 3 is not valid JSON/i],
    [
      'a conflict',
      file('<<<<<<< HEAD', ours, '=======', theirs, '>>>>>>> blue', node(3, 'Z')),
      'A Ours Z',
      /line 3 is a merge conflict marker($|. The first side \(HEAD\) is kept, and the other \(blue\) on lines 5 to 7)/i,
    ],
    [
      'a diff3 conflict with CRLF',
      file(
        '<<<<<<< HEAD',
        ours,
        '||||||| base',
        node(2, 'Base'),
        '=======',
        theirs,
        '>>>>>>> blue',
      ).replaceAll('\n', '\r\n'),
      'A Ours',
      /line 3 is a merge conflict marker($|.*lines 5 to 9)/i,
    ],
    [
      'a conflict over the whole file',
      `<<<<<<< HEAD\n${file(ours)}=======\n${file(theirs)}>>>>>>> blue\n`,
      'A Ours',
      /line 1 is a merge conflict marker/i,
    ],
    [
      'an id used twice',
      file(ours, node(3, 'B', { parent: 2 }), theirs, node(4, 'C', { parent: 2 })),
      'A Ours(B) Theirs(C)',
      /line 5 is damaged: the id 2 is used twice/i,
    ],
    [
      'a missing parent',
      file(node(3, 'B', { parent: 2 }), node(4, 'C', { parent: 3 })),
      'A B(C)',
      /line 3 is damaged: its parent 2/i,
    ],
    [
      'a wrong value',
      file(node(2, 'B', { values: { scale: 2 } })),
      'A B',
      /line 3 is damaged: scale: expected 3 numbers/i,
    ],
  ])('with %s is refused by line, and the rest can be read', (_, content, kept, fault) => {
    expect(() => parseScene(content)).toThrow(fault);
    const { doc, losses } = salvageScene(Buffer.from(content), null);
    expect([outline(doc), losses]).toEqual([kept, [expect.stringMatching(fault)]]);
    expect(outline(parseScene(sceneText(doc)).doc)).toBe(kept);
  });

  it('loses only the value whose blob is damaged', () => {
    const { doc, losses } = salvageScene(
      Buffer.from(text.replace('AQAAAAAAAAAB', 'AQAAAAAAAAAC')),
      '/scenes',
    );
    expect(losses).toEqual([
      expect.stringMatching(/^Line \d+ starts a mesh or image whose content is damaged/),
      expect.stringMatching(/\(in "Flag"\). Its geometry is left out/),
    ]);
    const changed = sceneText(doc)
      .split('\n')
      .filter((line) => !text.includes(line));
    expect(changed).toEqual(['{"id":28,"type":"mesh","values":{"name":"Flag"}}']);
  });

  it('takes a blob from either side of a conflict', () => {
    const merged = text.replace(/^\{"blob":"IqE0.*$/m, '<<<<<<< HEAD\n=======\n$&\n>>>>>>> blue');
    expect(sceneText(salvageScene(Buffer.from(merged), '/scenes').doc)).toBe(text);
  });

  it('keeps the override of a lost take out of Main', () => {
    const { doc, losses } = salvageScene(
      Buffer.from(text.replace(/^\{"id":37,.*\n/m, '')),
      '/scenes',
    );
    expect(losses[0]).toBe('Line 11 links to a missing take. It is left out.');
    expect(sceneText(doc)).not.toContain('"override"');
    expect(getTakes(doc).map((take) => take.getName())).toEqual(['Taller']);
  });

  it('gives a scene that saves and opens, whichever line is lost or last', () => {
    const lines = text.trim().split('\n');
    for (let index = 3; index < lines.length; index++) {
      for (const damaged of [lines.with(index, '?'), lines.slice(0, index)]) {
        const { doc, losses } = salvageScene(Buffer.from(damaged.join('\n')), '/scenes');
        const saved = sceneText(doc);
        expect(losses).not.toEqual([]);
        expect(sceneText(parseScene(saved).doc)).toBe(saved);
      }
    }
  });
});
