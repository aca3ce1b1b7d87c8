import { expect, it } from 'vitest';
import './builtinFormats';
import { pickScene } from './pickScene';

it.each([
  [['a/Chair.obj', 'a/Chair.glb', 'a/parts/Leg.glb', 'a/.Chair 2.glb'], 'a/Chair.glb'],
  [['room.backup-1-0a1b2c.plinth', 'export.glb', 'room.plinth'], 'room.plinth'],
  [['notes.txt', 'wood.png'], undefined],
])('takes %j for %s', (files, scene) => {
  expect(pickScene(files)).toBe(scene);
});

it.each([
  ['a.plinth', 'b.plinth'],
  ['a.glb', 'b.obj'],
])('does not choose between %s and %s', (...files) => {
  expect(() => pickScene(files)).toThrow(`several scenes (${files.join(', ')})`);
});
