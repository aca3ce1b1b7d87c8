import { expect, it } from 'vitest';
import { readDock } from './readDock';

const read = (panel) => readDock(JSON.stringify({ grid: {}, panels: { a: panel } }), ['objects']);

it('passes a layout on whole, and refuses a panel that cannot be drawn', () => {
  const panel = { contentComponent: 'objects', title: 'Objects', params: { a: 1 } };
  expect(read(panel)).toEqual({ grid: {}, panels: { a: panel } });
  expect(() => read({ ...panel, contentComponent: 'constructor' })).toThrow('contentComponent');
  expect(() => read({ ...panel, title: {} })).toThrow('title');
});
