import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { writeFileWhole } from '../../files/disk/writeFileWhole';
import { unpackedPath } from './unpackedPath';

const SETTINGS = 'plugin-types.json';

/**
 * Lets code editors find the SDK's types from the user's plugin folder. Its tsconfig.json is the user's own,
 * and extends a file that is written each time, because the program may have moved.
 */
export async function offerTypes(
  userFolder: string,
  types = path.join(import.meta.dirname, '../types'),
): Promise<void> {
  const write = (file: string, content: object): Promise<void> =>
    writeFileWhole(path.join(userFolder, file), [`${JSON.stringify(content, null, 2)}\n`]);
  await mkdir(userFolder, { recursive: true });
  await write(`../${SETTINGS}`, {
    compilerOptions: {
      target: 'ES2023',
      module: 'Preserve',
      strict: true,
      allowJs: true,
      allowImportingTsExtensions: true,
      noEmit: true,
      skipLibCheck: true,
      paths: { plinth: [unpackedPath(path.join(types, 'main/sdk.d.ts'))] },
      ...globalTypes(),
    },
  });
  if (!existsSync(path.join(userFolder, 'tsconfig.json')))
    await write('tsconfig.json', { extends: `../${SETTINGS}` });
}

/** Node's types where they are installed; otherwise a worker's, which cover `console` and timers. */
function globalTypes(): object {
  const lib = ['ES2023', 'ESNext.Disposable'];
  try {
    const manifest = createRequire(import.meta.url).resolve('@types/node/package.json');
    return { lib, types: ['node'], typeRoots: [path.join(manifest, '../..')] };
  } catch {
    return { lib: [...lib, 'WebWorker'] };
  }
}
