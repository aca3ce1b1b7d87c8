import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** A failure sooner than this is a failure to start, such as a missing library or sandbox helper. */
const START_UP_MS = 5000;

/** The installed app's program, if that is what runs this code as Node. */
export function installedApp(): string | null {
  const isInstalled = 'electron' in process.versions && import.meta.dirname.includes('app.asar');
  return isInstalled ? process.execPath : null;
}

/** The environment in which Electron's binary starts as Electron. The terminals of some editors set this too. */
export function asElectron(): NodeJS.ProcessEnv {
  return { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
}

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
  const isInstalled = binary === installedApp();
  const child = spawn(
    binary,
    [
      ...(isInstalled ? [] : [path.join(import.meta.dirname, 'electron.js')]),
      `--user-data=${userData}`,
      ...plugins.map((folder) => `--plugins=${folder}`),
      ...files,
    ],
    {
      stdio: 'inherit',
      env: { ...asElectron(), ...(!isInstalled && { PLINTH_NODE: process.execPath }) },
    },
  );
  const [code] = (await once(child, 'exit').catch(() => [1])) as [number | null];
  if (code !== 0 && performance.now() - startedAt < START_UP_MS) return false;
  process.exitCode = code ?? 1;
  return true;
}
