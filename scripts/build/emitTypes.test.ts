import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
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

test('a script that imports the package type-checks, declarations included', () => {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(path.join(CACHE, 'plinth-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const installed = path.join(folder, 'node_modules/plinth');
  publish(path.join(installed, 'package.json'), readFileSync('package.json'));
  for (const file of emitTypes(path.join(installed, 'dist/types')))
    publish(file.path, file.contents);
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
