import type { Stats } from 'node:fs';
import { lstat, stat } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { PlinthError, withContext } from '../../../../shared/PlinthError';
import type {
  BFM_RESOLVE_NAME,
  ResolvedName,
} from '../../../../shared/protocol/fileChooserMessages';
import type { FieldsOf } from '../../../../shared/protocol/messages';
import { fileError, systemCodeOf } from '../../../files/disk/fileError';
import { withEnding } from '../../fileEndings';
import { listFolder } from './listFolder';

type TypedName = FieldsOf<typeof BFM_RESOLVE_NAME>;

/** Models come in folders such as `Chair/glTF/Chair.gltf`; a folder with more below it is not one model. */
const MOST_MODEL_FOLDERS = 12;

/** What the chooser does with the text of its name box. */
export async function resolveName(typed: TypedName): Promise<ResolvedName> {
  const { folder, text, mode, extensions, opensFolder } = typed;
  try {
    const literal = path.resolve(folder, text);
    // A file may really have quotes or spaces round its name.
    const target = (await lstat(literal).catch(() => null))
      ? literal
      : path.resolve(folder, unwrap(text));
    if ((await statIfThere(target))?.isDirectory()) {
      if (mode === 'folder' && opensFolder) return { action: 'choose', path: target };
      const model =
        mode === 'open' && opensFolder ? await findOnlyModel(target, extensions) : undefined;
      return model === undefined
        ? { action: 'enter', path: target }
        : { action: 'choose', path: model };
    }
    if (mode === 'folder' || /[\\/]["']?\s*$/.test(text))
      throw new PlinthError('not-found', 'there is no such folder');
    return await (mode === 'open'
      ? resolveInput(target, extensions)
      : resolveOutput(target, extensions));
  } catch (error) {
    throw withContext(
      `Cannot ${mode === 'save' ? 'save' : 'open'} ${text.trim()}`,
      fileError(error),
    );
  }
}

/** A path as it is pasted from a terminal, a file manager or "Copy as path". */
function unwrap(text: string): string {
  const bare = text.trim().replace(/^(["'])(.*)\1$/, '$2');
  return bare.startsWith('file://')
    ? fileURLToPath(bare)
    : bare.replace(/^~(?=$|[\\/])/, () => os.homedir());
}

async function resolveInput(target: string, extensions: readonly string[]): Promise<ResolvedName> {
  for (const file of [target, ...extensions.map((extension) => `${target}.${extension}`)]) {
    if (await statIfThere(file)) return { action: 'choose', path: file };
  }
  throw new PlinthError('not-found', 'there is no such file or folder');
}

async function resolveOutput(target: string, extensions: readonly string[]): Promise<ResolvedName> {
  const file = withEnding(target, extensions);
  if (!(await statIfThere(path.dirname(file))))
    throw new PlinthError('not-found', `there is no folder ${path.dirname(file)}`);
  const existing = await statIfThere(file);
  if (existing?.isDirectory()) throw new PlinthError('io', `${path.basename(file)} is a folder`);
  return { action: existing ? 'replace' : 'choose', path: file };
}

/** The file, if the folder and those just below it hold files of one name alone. */
async function findOnlyModel(
  folder: string,
  extensions: readonly string[],
): Promise<string | undefined> {
  const { entries } = await listFolder(folder, extensions);
  const folders = entries.filter((entry) => entry.isFolder);
  if (folders.length > MOST_MODEL_FOLDERS) return undefined;
  const below = await Promise.all(folders.map((entry) => listFolder(entry.path, extensions)));
  const files = [...entries, ...below.flatMap((listing) => listing.entries)].filter(
    (entry) => !entry.isFolder,
  );
  return new Set(files.map((file) => path.parse(file.name).name)).size === 1
    ? files[0]?.path
    : undefined;
}

async function statIfThere(file: string): Promise<Stats | null> {
  return stat(file).catch((error: unknown) => {
    if (systemCodeOf(error) === 'ENOENT') return null;
    throw error;
  });
}
