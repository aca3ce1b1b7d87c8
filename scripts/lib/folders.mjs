import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = path.join(ROOT, 'node_modules/.cache');
/** electron-builder.yml reads from here. */
export const INSTALLER_PARTS = path.join(ROOT, 'release/parts');

/** PLINTH_DIST names a second build. It sits inside node_modules so that it finds its packages. */
export const DIST = process.env.PLINTH_DIST
  ? path.resolve(
      ROOT,
      'node_modules/.cache',
      process.env.PLINTH_DIST.replace(/^(\.\/)?node_modules\/\.cache\//, ''),
    )
  : path.join(ROOT, 'dist');

export const CLI = path.join(DIST, 'main/cli.js');
