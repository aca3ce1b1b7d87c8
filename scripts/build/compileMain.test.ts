import { isBuiltin } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import packageJson from '../../package.json';
import { compileCommandLine } from './compileMain.mjs';
import { bundledLicences } from './bundledLicences.mjs';

const CLI = 'app/main/shells/cli/main.ts';

let metafile;
beforeAll(async () => ({ metafile } = await compileCommandLine('dist/main')));

/** The files and packages that are evaluated when these are. */
function loadedBy(...entries: string[]) {
  const loaded = new Set(entries);
  for (const file of loaded)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind !== 'dynamic-import') loaded.add(path);
  return [...loaded];
}

const matching = (files: string[], pattern: RegExp) => files.filter((file) => pattern.test(file));
const bundle = () => Object.values(metafile.outputs).find((output) => output.entryPoint);
const HEAVY = /^(sharp|esbuild|draco3dgltf|meshoptimizer)|node_modules\/(@gltf-transform|three)\//;

test('reading the arguments loads no scene code', () => {
  const loaded = loadedBy(CLI);
  expect(loaded).toContain('app/main/shells/cli/runCli.ts');
  expect(matching(loaded, /main\/(scene|sdk|gui|bitmap)|node_modules\/(?!commander)/)).toEqual([]);
});

test('info loads no editor, server, compiler or model library', () => {
  const loaded = loadedBy(CLI, 'app/main/shells/cli/commands/info.ts');
  expect(loaded).toContain('app/main/files/plinth/readScene.ts');
  expect(matching(loaded, HEAVY)).toEqual([]);
  expect(
    matching(loaded, /\/Editor\.ts|Manager\.ts|PluginHost|node:http|\/(ws|papaparse|@msgpack)\//),
  ).toEqual([]);
});

test('the editor starts ready to open a scene, and with no model library', () => {
  const loaded = loadedBy(CLI, 'app/main/shells/launchEditor.ts');
  expect(loaded).toContain('app/main/files/plinth/readScene.ts');
  expect(matching(loaded, HEAVY)).toEqual([]);
});

test("zod's other languages are left out", () => {
  const kept = Object.entries(bundle().inputs).filter(([, input]) => input.bytesInOutput > 0);
  expect(
    matching(
      kept.map(([file]) => file),
      /zod.*\/locales\/(en|de)\.js/,
    ),
  ).toEqual(['node_modules/zod/v4/locales/en.js']);
});

test('a package is either a dependency or bundled with its licence', () => {
  const required = bundle().imports.map(({ path }) => path);
  const packages = required.filter((path) => !isBuiltin(path) && !path.startsWith('.'));
  const allowed = [...Object.keys(packageJson.dependencies), 'bufferutil', 'utf-8-validate'];
  expect(allowed).toEqual(expect.arrayContaining(packages.map((path) => path.split('/')[0])));

  const { contents } = bundledLicences('', Object.keys(bundle().inputs));
  expect(contents).toMatch(/^@gltf-transform\/core \d.*, MIT.*\n=+\n\n.*MIT License/m);
  expect(contents).not.toMatch(/^sharp \d/m);
});
