import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../app/main/testing/scratchFolder';
import { mustUse } from './mustUse.mjs';

const SOURCE = `
/** @mustUse */
declare function check(): boolean;
/** @mustUse */
declare class Point { add(): Point; log(): void }
declare function find(): Point | null;
declare function fetchPoint(): Promise<Point>;
check(); // refused
find()?.add(); // refused
check() && new Point(); // refused
await fetchPoint(); // refused
void check();
export const kept = check();
if (check()) find()?.log();
[new Point()].pop();
`;

test('only ignored results of marked functions and types are refused', () => {
  const folder = scratchFolder();
  const file = path.join(folder, 'sample.ts');
  writeFileSync(file, SOURCE);
  const compilerOptions = { strict: true, lib: ['ES5'], types: [] };
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const config = {
    files: ['*.ts'],
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { project: true, tsconfigRootDir: folder },
    },
    plugins: { plinth: { rules: { 'must-use': mustUse } } },
    rules: { 'plinth/must-use': 'error' },
  };
  const lines = SOURCE.split('\n');
  const refused = new Linter({ cwd: folder })
    .verify(SOURCE, config, file)
    .map(({ line }) => lines[line - 1]);
  expect(refused).toEqual(lines.filter((line) => line.endsWith('refused')));
});
