import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../lib/folders.mjs';

// A consumer that resolves modules as Node does needs the file endings.
const RELATIVE_IMPORT = /(from |import ?\(?)(['"])(\.{1,2}\/[^'"]*)\2/g;
// A class no longer implements an interface once its internal members are stripped.
const IMPLEMENTS = /(declare (?:abstract )?class .*) implements .* \{$/gm;
// The SDK's `using` support must not depend on the consumer's `lib` setting.
const NEEDED_LIB = '/// <reference lib="esnext.disposable" />\n';

/** The SDK's declarations, without what is marked internal. */
export function emitTypes(outDir) {
  const configFile = path.join(ROOT, 'app/main/tsconfig.json');
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    path.dirname(configFile),
    {},
    configFile,
  );
  const program = ts.createProgram([path.join(ROOT, 'app/main/sdk.ts')], {
    ...options,
    rootDir: path.join(ROOT, 'app'),
    outDir,
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    // Or an unrelated edit could reorder a union in the SDK's report.
    stableTypeOrdering: true,
  });
  const files = [];
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const contents = text.replace(RELATIVE_IMPORT, '$1$2$3.js$2').replace(IMPLEMENTS, '$1 {');
    const head = path.basename(file) === 'sdk.d.ts' ? NEEDED_LIB : '';
    files.push({ path: path.resolve(file), contents: head + contents });
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return files;
}
