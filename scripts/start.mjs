// npm start [-- FILE... OPTION...]
import { pathToFileURL } from 'node:url';
import { buildStale, PART_NAMES } from './build/buildStale.mjs';
import { fetchElectron } from './lib/fetchElectron.mjs';
import { CLI } from './lib/folders.mjs';
import { installPackages } from './lib/installPackages.mjs';
import { runScript } from './lib/runScript.mjs';

const NEEDS_NO_ELECTRON = /^(--browser|--no-open|--port(=.*)?|--help|-h|--version)$/;

await runScript(async () => {
  await installPackages();
  const wantsElectron = !process.argv.some((argument) => NEEDS_NO_ELECTRON.test(argument));
  await Promise.all([buildStale(PART_NAMES), wantsElectron && fetchElectron()]);
  // npm runs scripts in the checkout, but the user's paths start from where they typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  // In this process, so that signals and the exit code need no passing on.
  await import(pathToFileURL(CLI).href);
});
