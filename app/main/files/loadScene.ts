import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { Filename } from '../../shared/data/Filename';
import { PlinthError, withContext } from '../../shared/PlinthError';
import { fitToClips } from '../animation/keys/fitToClips';
import { tellListeners } from '../scene/messages/messageRouting';
import { MSG_MULTI_DOCUMENTIMPORTED } from '../scene/messages/nodeMessages';
import { diskFile, type FileSource } from './FileSource';
import { fingerprintOf } from './disk/fingerprint';
import { pickScene } from './pickScene';
import { plinthFormat } from './plinth/plinthFormat';
import {
  listSceneFormats,
  type LoadedScene,
  type ReadOptions,
  type SceneFormat,
  sceneExtensions,
} from './sceneFormats';

export interface OpenedScene extends LoadedScene {
  readonly format: SceneFormat;
  readonly source: FileSource;
  /** Of the bytes that were read; null for a model. */
  readonly fingerprint: string | null;
}

/** Models come in folders such as `Chair/glTF/Chair.gltf`. */
const FOLDER_SEARCH_DEPTH = 3;
const FOLDER_SEARCH_BREADTH = 200;

/** Reads a scene or a model. A folder stands for the scene in it. */
export async function loadScene(
  file: string | FileSource,
  options: ReadOptions = {},
): Promise<OpenedScene> {
  let source = typeof file === 'string' ? diskFile(file) : file;
  try {
    if (source.path !== null && (await isFolder(source.path)))
      source = diskFile(await findSceneInFolder(source.path));
    const bytes = await source.read();
    if (bytes.length === 0) throw new PlinthError('damaged', 'the file is empty');
    const format = chooseFormat(source.name, bytes);
    if (!format?.read)
      throw new PlinthError(
        'wrong-format',
        `it is not a kind of scene that Plinth reads (${listEndings()})`,
      );
    const { doc, warnings } = await format.read(bytes, source, options);
    options.signal?.throwIfAborted();
    if (format !== plinthFormat) fitToClips(doc);
    tellListeners(doc, { type: MSG_MULTI_DOCUMENTIMPORTED, doc, format: format.name });
    doc.sendInfo('load', { file: new Filename(source.path ?? source.name) });
    const fingerprint = format === plinthFormat ? fingerprintOf(bytes) : null;
    return { doc, warnings, format, source, fingerprint };
  } catch (error) {
    throw withContext(`Cannot open ${source.name}`, error);
  }
}

export async function isFolder(filePath: string): Promise<boolean> {
  return (await stat(filePath).catch(() => null))?.isDirectory() ?? false;
}

function chooseFormat(name: string, bytes: Uint8Array): SceneFormat | undefined {
  const formats = listSceneFormats('read');
  const suffix = new Filename(name).getSuffix();
  return (
    formats.find((format) => format.recognizes?.(bytes)) ??
    formats.find((format) => format.extensions.includes(suffix))
  );
}

async function findSceneInFolder(root: string): Promise<string> {
  let folders = [root];
  for (let depth = 0; depth < FOLDER_SEARCH_DEPTH; depth++) {
    const files: string[] = [];
    const below: string[] = [];
    for (const folder of folders.slice(0, FOLDER_SEARCH_BREADTH)) {
      for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
        (entry.isDirectory() ? below : files).push(path.join(folder, entry.name));
      }
    }
    const scene = pickScene(files);
    if (scene) return scene;
    folders = below;
  }
  throw new PlinthError('not-found', `the folder holds no scene (${listEndings()})`);
}

function listEndings(): string {
  return sceneExtensions('read')
    .map((extension) => `.${extension}`)
    .join(', ');
}
