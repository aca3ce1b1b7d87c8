import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** A failure sooner than this is a failure to start, such as a missing library or sandbox helper. */
const START_UP_MS = 5000;

/** Electron's binary, if it is here. Importing the package would start a download. */
export function findElectron(): string | null {
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    const binary = path.join(folder, 'dist', readFileSync(path.join(folder, 'path.txt'), 'utf8'));
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

/** Runs the Electron shell to its end. False if it could not start. */
export async function runElectron(
  binary: string,
  files: readonly string[],
  userData: string,
  plugins: readonly string[],
): Promise<boolean> {
  const startedAt = performance.now();
  const child = spawn(
    binary,
    [
      path.join(import.meta.dirname, 'electron.js'),
      `--user-data=${userData}`,
      ...plugins.map((folder) => `--plugins=${folder}`),
      ...files,
    ],
    {
      stdio: 'inherit',
      // The terminals of Electron-based editors can leave ELECTRON_RUN_AS_NODE set.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, PLINTH_NODE: process.execPath },
    },
  );
  const [code] = (await once(child, 'exit').catch(() => [1])) as [number | null];
  if (code !== 0 && performance.now() - startedAt < START_UP_MS) return false;
  process.exitCode = code ?? 1;
  return true;
}
