import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as esbuild from 'esbuild';
import { PlinthError } from '../../../shared/PlinthError';
import type { PluginInfo } from '../currentPlugin';
import { resolveImports } from './resolveImports';
import { mapCode, placeOf, SDK_NAMESPACE } from './sourceFrames';
import { unpackedPath } from './unpackedPath';

export interface CompiledCode {
  readonly text: string;
  /** The file name to run it under. */
  readonly name: string;
}

/** A function body, whose parameters the plugin's own names may shadow. `onRead` hears of each file that goes in. */
export function compilePlugin(
  plugin: PluginInfo,
  entry: string,
  onRead: (file: string) => void,
): Promise<CompiledCode> {
  const noteFiles: esbuild.Plugin = {
    name: 'note-files',
    setup: (build) =>
      build.onLoad({ filter: /^/, namespace: 'file' }, (file) => {
        onRead(file.path);
        return undefined;
      }),
  };
  return compile(plugin, entry, {
    format: 'cjs',
    banner: { js: '(() => {' },
    footer: { js: '})();' },
    plugins: [resolveImports('cjs'), noteFiles],
  });
}

/** An ES module that can be imported from anywhere. */
export function compileScript(entry: string): Promise<CompiledCode> {
  return compile(null, entry, {
    format: 'esm',
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(entry)});`,
    },
    plugins: [resolveImports('esm')],
  });
}

async function compile(
  plugin: PluginInfo | null,
  entry: string,
  options: esbuild.BuildOptions,
): Promise<CompiledCode> {
  const require = createRequire(import.meta.url);
  const { build } = require(unpackedPath(require.resolve('esbuild'))) as typeof esbuild;
  const entryFolder = path.dirname(entry);
  const folder = plugin?.folder ?? entryFolder;
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    absWorkingDir: folder,
    outfile: path.join(folder, 'compiled.out'),
    write: false,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    // Packages resolve as they do in Node.
    mainFields: ['main'],
    conditions: [],
    loader: { '': 'ts' },
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(entry).href),
      'import.meta.filename': JSON.stringify(entry),
      'import.meta.dirname': JSON.stringify(entryFolder),
      __filename: JSON.stringify(entry),
      __dirname: JSON.stringify(entryFolder),
    },
  }).catch((error: unknown) => {
    throw compileError(folder, error);
  });
  const output = (ending: string): string =>
    outputFiles.find((file) => file.path.endsWith(ending))?.text ?? '';
  return {
    // The compiler keeps a script's #! line first, where a function body cannot have it.
    text: output('.out').replace(/^#!/, '//'),
    name: mapCode(plugin, folder, output('.out.map')),
  };
}

function compileError(folder: string, error: unknown): unknown {
  const [first] = (error as Partial<esbuild.BuildFailure>).errors ?? [];
  if (!first) return error;
  const { location } = first;
  const cause = first.text
    .replace(`${SDK_NAMESPACE}:`, '')
    .replace(/^Top-level await is .*"cjs".*/, 'A plugin cannot await at its top level');
  const place = location && placeOf(folder, location.file, location.line, location.column + 1);
  return new PlinthError('damaged', place ? `${cause} (${place})` : cause);
}
