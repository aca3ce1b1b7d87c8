import { statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
  'chromium',
  'chromium-browser',
];
const MAC_APPS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];

/** The program that PLINTH_BROWSER names, or else an installed Chrome, Edge or Chromium. */
export function findBrowser(): string | null {
  return process.env.PLINTH_BROWSER || (listCandidates().find(isFile) ?? null);
}

function listCandidates(): string[] {
  const { platform, env } = process;
  if (platform === 'win32')
    return combine(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      WINDOWS_PROGRAMS,
    );
  const onPath = combine(env.PATH?.split(path.delimiter) ?? [], COMMANDS);
  if (platform !== 'darwin') return onPath;
  const programs = MAC_APPS.map((name) => `${name}.app/Contents/MacOS/${name}`);
  return [
    ...combine(['/Applications', path.join(os.homedir(), 'Applications')], programs),
    ...onPath,
  ];
}

function combine(folders: readonly (string | undefined)[], names: readonly string[]): string[] {
  return names.flatMap((name) =>
    folders.flatMap((folder) => (folder ? [path.join(folder, name)] : [])),
  );
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
