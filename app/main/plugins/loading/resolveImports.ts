import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import '../../builtins';
import '../../files/builtinFormats';
import * as sdk from '../../sdk';
import { SDK_NAMESPACE } from './sourceFrames';

interface Manifest {
  readonly type?: string;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

const SDK_KEY = 'plinth.sdk';
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/**
 * `plinth` becomes the running program's own SDK, name by name, so that a wrong name is a compile error.
 * Packages are left for Node to load, since many hold native code or find files beside themselves.
 */
export function resolveImports(format: 'cjs' | 'esm'): Plugin {
  Reflect.set(globalThis, Symbol.for(SDK_KEY), sdk);
  return {
    name: 'plinth',
    setup(build) {
      build.onResolve({ filter: /^plinth$/ }, () => ({ path: 'plinth', namespace: SDK_NAMESPACE }));
      build.onLoad({ filter: /^/, namespace: SDK_NAMESPACE }, () => ({
        contents: `export const { ${Object.keys(sdk).join(', ')} } = globalThis[Symbol.for('${SDK_KEY}')];`,
      }));
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === SDK_KEY || kind === 'entry-point' || isBuiltin(path)) return undefined;
        const file = (await build.resolve(path, { kind, resolveDir, pluginData: SDK_KEY })).path;
        const folder = PACKAGE_FOLDER.exec(file)?.[0];
        if (folder === undefined || file.endsWith('.json')) return undefined;
        const { type, dependencies, peerDependencies } = readManifest(folder);
        if ('plinth' in { ...dependencies, ...peerDependencies }) return undefined;
        const isRequired =
          kind === 'require-call' || (format === 'cjs' && kind !== 'dynamic-import');
        // `require` would give an ES module's default export wrapped once too often.
        if (isRequired && (type === 'module' || file.endsWith('.mjs'))) return undefined;
        return { path: isRequired ? file : pathToFileURL(file).href, external: true };
      });
    },
  };
}

function readManifest(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Manifest;
  } catch {
    return {};
  }
}
