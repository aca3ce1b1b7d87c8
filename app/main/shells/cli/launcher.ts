// The `plinth` command: runs the bundle of main.ts with the code that V8 compiled for it during the build.

/** The bundle's file name, which the build fills in. It holds a hash, so a cache never meets other source. */
declare const BUNDLE: string;

type Bundle = (require: NodeJS.Require, meta: ImportMeta) => void;

// An import statement would also load all that these modules offer lazily.
const { readFileSync, existsSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const path = process.getBuiltinModule('node:path');
const { Script } = process.getBuiltinModule('node:vm');

const filename = path.join(import.meta.dirname, BUNDLE);
// A package from npm may have been built on another kind of machine.
const cacheFile = `${filename}.${process.platform}-${process.arch}.cache`;
// V8 ignores a cache from another version, and compiles the source.
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});
if (process.env.PLINTH_WRITE_CODE_CACHE)
  process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()));
(script.runInThisContext() as Bundle)(createRequire(filename), import.meta);
