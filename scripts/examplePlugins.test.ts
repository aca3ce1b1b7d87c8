import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { offerTypes } from '../app/main/plugins/loading/offerTypes';
import { EXAMPLES, saveFiles } from '../app/main/plugins/loading/testing/pluginFiles';
import { scratchFolder } from '../app/main/testing/scratchFolder';
import { emitTypes } from './build/emitTypes.mjs';
import { publish } from './build/publish.mjs';

test("the examples and the guide's code type-check in the user's folder, with no set-up", async () => {
  const [types, plugins] = [scratchFolder(), path.join(scratchFolder(), 'plugins')];
  for (const file of emitTypes(types)) publish(file.path, file.contents);
  await offerTypes(plugins, types);
  cpSync(EXAMPLES, plugins, { recursive: true });
  const samples = [...readFileSync('docs/plugins/README.md', 'utf8').matchAll(/```ts\n(.*?)```/gs)];
  saveFiles(plugins, {
    ...Object.fromEntries(samples.map(([, code], index) => [`guide${index}.ts`, code])),
    'wrong.ts': "import { Vector } from 'plinth';\n// @ts-expect-error\nnew Vector('1');",
  });

  const { config } = ts.readConfigFile(path.join(plugins, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, plugins);
  const faults = [...errors, ...ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options))];
  expect(fileNames).toContainEqual(expect.stringContaining('staircase.ts'));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
});
