import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeSdk, SDK_REPORT } from '../lib/describeSdk.mjs';
import { CACHE } from '../lib/folders.mjs';
import { emitTypes } from './emitTypes.mjs';
import { publish } from './publish.mjs';

const CONSUMER = `
import { BaseDocument, Vector } from 'plinth';
const first = new BaseDocument().getFirstObject();
export const name: string | undefined = first?.getName();
// @ts-expect-error The types are real, not any.
new Vector('1', 2, 3);
`;

mkdirSync(CACHE, { recursive: true });
const folder = mkdtempSync(path.join(CACHE, 'plinth-types-'));
const installed = path.join(folder, 'node_modules/plinth');
const outDir = path.join(installed, 'dist/types');
let declarations: { path: string; contents: string }[];

beforeAll(() => {
  declarations = emitTypes(outDir);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the report lists what the SDK exports', () => {
  expect(
    describeSdk(declarations, outDir).split('\n'),
    'The SDK has changed, and what it exports is kept for good. If that is meant, run ' +
      '`npm run sdk-report` and commit app/main/sdk.api.md; if not, mark the member as internal',
  ).toEqual(readFileSync(SDK_REPORT, 'utf8').split(/\r?\n/));
});

test('a script that imports the package type-checks, declarations included', () => {
  publish(path.join(installed, 'package.json'), readFileSync('package.json'));
  for (const file of declarations) publish(file.path, file.contents);
  // Or the import would find the checkout itself, by its name.
  publish(path.join(folder, 'package.json'), '{}');
  const script = path.join(folder, 'script.mts');
  publish(script, CONSUMER);

  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    skipDefaultLibCheck: true,
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([script], options));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
});
