import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DIST, INSTALLER_PARTS, ROOT } from '../lib/folders.mjs';
import { LICENCE_FILE, licenceTexts } from '../lib/licenceTexts.mjs';
import { readJson } from '../lib/readJson.mjs';
import { fetchPackages } from './fetchPackages.mjs';
import { runtimePackages } from './runtimePackages.mjs';

/** electron-builder's hook, for each target. False tells it to leave the checkout's node_modules alone. */
export async function beforeBuild({ platform, arch }) {
  const parts = path.join(INSTALLER_PARTS, `${platform.buildConfigurationKey}-${arch}`);
  const lock = readJson(path.join(ROOT, 'package-lock.json'));
  const packages = runtimePackages(lock, platform.nodeName, arch);
  const folder = path.join(parts, 'packages');
  await fetchPackages(packages, folder);
  const texts = [
    ...['main', 'renderer'].map((part) => readFileSync(path.join(DIST, part, LICENCE_FILE))),
    licenceTexts(packages.map(({ place }) => path.join(folder, place))),
  ];
  writeFileSync(path.join(parts, LICENCE_FILE), texts.join(''));
  return false;
}
