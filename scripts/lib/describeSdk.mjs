import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { publish } from '../build/publish.mjs';
import { ROOT } from './folders.mjs';

export const SDK_REPORT = path.join(ROOT, 'app/main/sdk.api.md');

const HEAD = `# The SDK's surface

\`npm run sdk-report\` writes this file from \`sdk.ts\`. What has no \`export\` cannot be imported: it is a base class, or a
part of an exported type.

`;
// Without these notes, the report changes only when a signature does.
const NOTE = /^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm;

/** Every export with its signature and members, from what `emitTypes(outDir)` gave. */
export function describeSdk(declarations, outDir) {
  // Not in the cache: what lies in node_modules is taken for another package, and left out.
  const folder = mkdtempSync(path.join(os.tmpdir(), 'plinth-sdk-'));
  try {
    for (const file of declarations)
      publish(path.join(folder, path.relative(outDir, file.path)), file.contents);
    const report = extractReport(folder).replace(NOTE, '');
    return HEAD + report.slice(report.indexOf('```')).replace(/\n{3,}/g, '\n\n');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function extractReport(folder) {
  const entry = path.join(folder, 'main/sdk.d.ts');
  const packageFile = path.join(folder, 'package.json');
  publish(packageFile, '{ "name": "plinth" }');
  const compilerOptions = { module: 'preserve', lib: ['es2023'], types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: packageFile,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files: [entry], compilerOptions } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFolder: folder,
        reportTempFolder: folder,
      },
    },
  });
  const errors = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === 'error') errors.push(message.text);
    },
  });
  if (errors.length > 0) throw new Error(errors.join('\n'));
  return readFileSync(path.join(folder, 'plinth.api.md'), 'utf8');
}
