import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { buildAfresh } from '../build/buildStale.mjs';
import { INSTALLER_PARTS } from '../lib/folders.mjs';
import { saveExamples } from '../lib/saveExamples.mjs';
import { makeIcons } from './makeIcons.mjs';

/** Makes what the installers of all systems share. */
export async function makeParts() {
  await buildAfresh();
  const examples = path.join(INSTALLER_PARTS, 'examples');
  await rm(INSTALLER_PARTS, { recursive: true, force: true });
  await mkdir(examples, { recursive: true });
  await Promise.all([saveExamples(examples), makeIcons(INSTALLER_PARTS)]);
}
