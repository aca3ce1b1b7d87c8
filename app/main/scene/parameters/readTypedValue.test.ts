import path from 'node:path';
import { expect, test } from 'vitest';
import { matrixType } from '../../../shared/data/basicTypes';
import '../../builtins/index';
import { addMaterialTag } from '../../builtins/materialTag';
import {
  BaseDocument,
  BaseMaterial,
  BaseObject,
  BaseTime,
  ColorA,
  colorAType,
  DateTime,
  dateTimeType,
  GeData,
  param,
  textureType,
  timeType,
} from '../../sdk';
import { readTypedValue } from './readTypedValue';

const folder = path.resolve('project');

function makeScene() {
  const doc = new BaseDocument();
  const cube = BaseObject.alloc('cube');
  doc.insertObject(cube);
  const [wood] = ['Wood', 'Twin', 'Twin', 'Steel'].map((name) => {
    const material = BaseMaterial.alloc('material');
    material.setName(name);
    doc.insertMaterial(material);
    return material;
  });
  const nodes = [cube, wood, addMaterialTag(cube, wood)];
  const type = (key, text) => {
    const node = nodes.find((each) => each.getDescription().find(key));
    const change = readTypedValue(node.getDescription().find(key), text, {
      doc,
      folder,
      locale: 'en',
    });
    const data = change(node.getParameter(key), 1, 4);
    node.setParameter(key, data);
    return data;
  };
  return { doc, type };
}

test.each([
  ['position.x', '20cm + num', 1.2],
  ['position', '2', [2, 2, 2]],
  ['position', '1,5', [1.5, 1.5, 1.5]],
  ['position', '1,5; max(1;2); tot', [1.5, 2, 4]],
  ['position', '1,-2,3.5', [1, -2, 3.5]],
  ['position', '(1, 2, 3)', [1, 2, 3]],
  ['position', '(1+1)*(2)', [4, 4, 4]],
  ['position', '[100,200,300]', [100, 200, 300]],
  ['scale', '*=2; x; 50%', [2, 1, 0.5]],
  ['rotation', '0;90;0', [0, Math.PI / 2, 0]],
  ['roughness', '250', 1],
  ['part', '2.6', 3],
  ['baseColor', '#F00', [1, 0, 0]],
  ['baseColor', '255, 0, 0', [1, 0, 0]],
  ['baseColor', 'RGB(0 255 0)', [0, 1, 0]],
  ['baseColor', '000000', [0, 0, 0]],
  ['baseColor', '.1;.2;7', [0.1, 0.2, 1]],
  ['unlit', ' Yes ', 1],
  ['unlit', 'OFF', 0],
  ['alphaMode', 'cutOUT', 1],
  ['alphaMode', '2', 2],
  ['name', ' 1+1 ', ' 1+1 '],
])('%s reads %j', (key, text, stored) => {
  expect(makeScene().type(key, text).write()).toEqual(stored);
});

test.each([
  ['position.y', '1/0', 'Position Y: the formula divides by zero'],
  ['position', '1;2', 'Position: type one value or three'],
  ['position', '100,200,300', 'one value or three'],
  ['position', '100 200 300', 'one value or three'],
  ['position', '1,5+2,5', 'one value or three'],
  ['baseColor', '#12', 'Base Color: "#12" is not a colour'],
  ['unlit', 'maybe', 'Unlit: "maybe" is none of true'],
  ['alphaMode', 'Glass', 'Alpha: "Glass" is none of Opaque, Cutout, Blend'],
  ['alphaMode', '9', 'Alpha has no choice 9'],
  ['material', 'Twin', 'Material: "Twin" is ambiguous'],
  ['material', 'Cube', 'does not take "Cube"'],
  ['material', 'Gold', 'nothing in the scene is named "Gold"'],
])('%s refuses %j', (key, text, message) => {
  expect(() => makeScene().type(key, text)).toThrow(message);
});

test('x gives back a rotation exactly', () => {
  const { type } = makeScene();
  const before = type('rotation', '0.1rad; 1/3; 29');
  expect(type('rotation', 'x')).toEqual(before);
});

test('a link is set by name and cleared by nothing', () => {
  const { doc, type } = makeScene();
  expect(type('material', 'Steel').getBaseLink().getLink(doc).getName()).toBe('Steel');
  expect(type('material', '').getBaseLink().getLink(doc)).toBeNull();
});

test('a texture takes a path and keeps its other fields', () => {
  const { type } = makeScene();
  type('normalMap.tilesU', '3');
  expect(type('normalMap', '"maps/a #1.png"').get(textureType)).toMatchObject({
    image: { path: path.join(folder, 'maps', 'a #1.png') },
    tilesU: 3,
  });
  expect(type('normalMap.image', 'b.png').value.path).toBe(path.join(folder, 'b.png'));
  expect(type('normalMap', '').get(textureType)).toMatchObject({ image: null, tilesU: 3 });
});

test('any other type is read as JSON', () => {
  const entry = param.custom(matrixType, 1, 'frame', 'Frame');
  const read = (text) => readTypedValue(entry, text, { doc: new BaseDocument() })(GeData.NIL, 0, 1);
  const elements = [1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6];
  expect(read(JSON.stringify(elements)).write()).toEqual(elements);
  expect(() => read('[1]')).toThrow('Frame: expected 12 numbers');
  expect(() => read('[1e999]')).toThrow('finite numbers');
});

const typeInto = (dataType, current, text) =>
  readTypedValue(param.custom(dataType, 1, 'value', 'Value'), text, {
    doc: new BaseDocument(),
    locale: 'en',
  })(GeData.of(dataType, current), 0, 1);

test.each([
  ['1.5', [3, 2]],
  ['x + 0.25 s', [9, 4]],
  ['1:30', [90, 1]],
  ['-1:00:00.5', [-7201, 2]],
])('the time %s', (text, fraction) => {
  expect(typeInto(timeType, new BaseTime(2, 1), text).write()).toEqual(fraction);
});

test.each([
  ['#F00', [1, 0, 0, 0.25]],
  ['#F003', [1, 0, 0, 0.2]],
  ['FF000033', [1, 0, 0, 0.2]],
  ['rgba(255, 0, 0, 0.5)', [1, 0, 0, 0.5]],
  ['rgb(255 0 0 / 50%)', [1, 0, 0, 0.5]],
  ['255,0,0,51', [1, 0, 0, 0.2]],
  ['(0.5, 0.1, 0, 1)', [0.5, 0.1, 0, 1]],
  ['0,5; 0,1; 0; 0,75', [0.5, 0.1, 0, 0.75]],
  ['0,5; 0,1; 0', [0.5, 0.1, 0, 0.25]],
])('the colour with alpha %s', (text, rgba) => {
  expect(typeInto(colorAType, new ColorA(0, 0, 0, 0.25), text).write()).toEqual(rgba);
});

test('a date or a time alone keeps the other, and an ambiguous date is refused', () => {
  const type = (text) => String(typeInto(dateTimeType, new DateTime(2020, 5, 6, 7, 8, 9), text));
  expect(['2024-03-09T14:30', '2024/3/9', '12:05 AM', '2 pm'].map(type)).toEqual([
    '2024-03-09 14:30:00',
    '2024-03-09 07:08:09',
    '2020-05-06 00:05:00',
    '2020-05-06 14:00:00',
  ]);
  expect(() => type('3/9/2024')).toThrow('Value: "3/9/2024" is not a date or time such as');
  expect(() => type('2023-02-29')).toThrow('from 1 to 28');
});
