import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readArguments } from './readArguments';

const installed = (...args: string[]) => readArguments(['plinth', ...args], true);

test('from a checkout, the app itself and the switches are no files', () => {
  const args = [
    '--inspect=0',
    'electron.js',
    '--user-data=data',
    '--plugins=one',
    '--plugins',
    'two',
  ];
  expect(readArguments(['electron', ...args, 'a.glb'], false)).toEqual({
    kind: 'editor',
    files: [path.resolve('a.glb')],
    userData: path.resolve('data'),
    plugins: ['one', 'two'],
  });
});

test('a double click gives a path or a URL', () => {
  const file = path.resolve('стул + #1.plinth');
  expect(installed('-psn_0_1', file, pathToFileURL(file).href).files).toEqual([file, file]);
});

test.each([
  [['info', 'a.glb', '--json']],
  [['--plugins', 'mine', 'run', 'a.ts', '--no-sandbox']],
  [['--help']],
  [['a.glb', '--browser']],
])('the installed app hands %j to the command line', (args) => {
  expect(installed(...args)).toEqual({ kind: 'command', args });
  expect(installed('--no-sandbox', ...args)).toEqual({ kind: 'command', args });
});

test('a render gets a window of its own', () => {
  expect(installed('--render-page=http://127.0.0.1:1/a', '--user-data=data')).toEqual({
    kind: 'render',
    url: 'http://127.0.0.1:1/a',
    userData: path.resolve('data'),
  });
});
