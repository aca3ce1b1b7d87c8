import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../lib/folders.mjs';
import { readJson } from '../lib/readJson.mjs';

/** `ws` uses these if they are there. */
const OPTIONAL_PACKAGES = ['bufferutil', 'utf-8-validate'];

/** esbuild cannot drop what `z` does not use, and over half of that is messages in other languages. */
const zodInEnglish = {
  name: 'zod-in-english',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/]zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    })),
};

const importModuleApart = {
  name: 'import-module-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/importModule$/ }, () => ({
      path: './importModule.cjs',
      external: true,
    })),
};

/** The `dependencies` of package.json are loaded from node_modules. Every other package is bundled. */
function compile(outdir, { plugins = [], ...options }) {
  const { dependencies } = readJson(path.join(ROOT, 'package.json'));
  return build({
    absWorkingDir: ROOT,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: [...Object.keys(dependencies), ...OPTIONAL_PACKAGES, 'electron'],
    // Only its sources can be cut down to the few classes that main uses.
    alias: { three: 'three/src/Three.Core.js' },
    mainFields: ['module', 'main'],
    plugins: [zodInEnglish, ...plugins],
    sourcesContent: false,
    metafile: true,
    write: false,
    logLevel: 'silent',
    ...options,
  });
}

/** One function for launcher.ts to call. What is imported with `import()` is in it, and is evaluated only when asked for. */
export function compileCommandLine(outdir) {
  return compile(outdir, {
    entryPoints: { commandLine: 'app/main/shells/cli/main.ts' },
    entryNames: '[name]-[hash]',
    format: 'cjs',
    banner: { js: '(function (require, importMeta) {"use strict";' },
    footer: { js: '})' },
    define: { 'import.meta': 'importMeta' },
    supported: { 'dynamic-import': false },
    plugins: [importModuleApart],
    // Names stay, for stack traces and for what scripts print.
    minifyWhitespace: true,
    lineLimit: 200,
    sourcemap: true,
  });
}

export function compileLauncher(outdir, bundleName) {
  return compile(outdir, {
    entryPoints: { cli: 'app/main/shells/cli/launcher.ts' },
    format: 'esm',
    banner: { js: '#!/usr/bin/env node' },
    define: { BUNDLE: JSON.stringify(bundleName) },
  });
}

export function compileModules(outdir) {
  return compile(outdir, {
    entryPoints: {
      codecProcess: 'app/main/bitmap/codec/codecProcess.ts',
      electron: 'app/main/shells/electron/main.ts',
      sdk: 'app/main/shells/library.ts',
    },
    format: 'esm',
    splitting: true,
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
    sourcemap: true,
  });
}

/** A sandboxed preload cannot be an ES module. */
export function compileOnItsOwn(outdir) {
  return compile(outdir, {
    entryPoints: {
      preload: 'app/main/shells/electron/preload.ts',
      importModule: 'app/main/shells/cli/importModule.ts',
    },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
  });
}
