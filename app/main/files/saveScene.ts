import path from 'node:path';
import { Filename } from '../../shared/data/Filename';
import { PlinthError, withContext } from '../../shared/PlinthError';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { listSceneFormats, sceneExtensions, type WriteOptions } from './sceneFormats';
import { writeFilesWhole } from './disk/writeFileWhole';

/** Writes the scene in the format that the file's ending names, and returns what that format could not keep. */
export async function saveScene(
  doc: BaseDocument,
  filePath: string,
  options: WriteOptions = {},
): Promise<readonly string[]> {
  try {
    const suffix = new Filename(filePath).getSuffix();
    const format = listSceneFormats('write').find(({ extensions }) => extensions.includes(suffix));
    if (!format?.write) {
      const endings = sceneExtensions('write').map((extension) => `.${extension}`);
      throw new PlinthError('wrong-format', `its name must end in one of ${endings.join(', ')}`);
    }
    const target = new Filename(path.resolve(filePath));
    doc.sendInfo('saveBefore', { file: target });
    const { files, warnings } = await format.write(doc, target.path, options);
    await writeFilesWhole(files, options.signal);
    doc.sendInfo('saveAfter', { file: target });
    return warnings;
  } catch (error) {
    throw withContext(`Cannot write ${path.basename(filePath)}`, error);
  }
}
