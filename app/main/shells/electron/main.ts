import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { app, dialog } from 'electron';
import { messageOf } from '../../../shared/PlinthError';
import { openRenderPage } from './openRenderPage';
import { readArguments } from './readArguments';
import { runElectronShell } from './runElectronShell';

async function start(): Promise<void> {
  const launch = readArguments(process.argv, app.isPackaged);
  if (launch.kind === 'command') process.exit(runCommand(launch.args));
  const chromiumData = path.join(launch.userData, 'electron');
  mkdirSync(chromiumData, { recursive: true });
  app.setName('Plinth');
  app.setPath('userData', chromiumData);
  // Lets the viewport draw on a machine with no usable GPU.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  await (launch.kind === 'render' ? openRenderPage(launch.url) : runElectronShell(launch));
}

/** An AppImage has no other program to offer the commands through. */
function runCommand(args: readonly string[]): number {
  const script = path.join(import.meta.dirname, 'cli.js');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return spawnSync(process.execPath, [script, ...args], { stdio: 'inherit', env }).status ?? 1;
}

// Not awaited: Electron becomes ready only after this module has been evaluated.
start().catch((error: unknown) => {
  console.error(error);
  dialog.showErrorBox('Plinth could not start', messageOf(error));
  app.exit(1);
});
