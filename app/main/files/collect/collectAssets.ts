import { realpath } from 'node:fs/promises';
import path from 'node:path';
import type { Filename } from '../../../shared/data/Filename';
import { withContext } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { getAllAssets, renameAssets } from '../../scene/documentAssets';
import { diskFile } from '../FileSource';
import { statLink } from '../disk/networkHosts';
import { AssetFolder } from './AssetFolder';

const ASSET_FOLDER_NAME = 'assets';

/**
 * Copies what the scene links into a project's folder, and points the scene at the copies in one undo step.
 * Returns a warning for each file that stays outside. If a copy fails, the scene is as it was.
 */
export async function collectAssets(
  doc: BaseDocument,
  projectFolder: string,
  signal?: AbortSignal,
  report?: (shareDone: number) => void,
): Promise<string[]> {
  const paths = [...new Set(getAllAssets(doc).map(({ file }) => file.path))];
  const folder = new AssetFolder(path.resolve(projectFolder, ASSET_FOLDER_NAME), paths);
  const copies = new Map<string, Filename>();
  const warnings: string[] = [];
  for (const [index, filePath] of paths.entries()) {
    if (!(await statLink(filePath))?.isFile()) {
      warnings.push(`${filePath} is missing, and keeps its path.`);
    } else if (!(await travelsWith(projectFolder, filePath))) {
      const source = diskFile(filePath);
      const bytes = await source.read().catch((error: unknown) => {
        throw withContext(`Cannot copy ${filePath}`, error);
      });
      copies.set(filePath, await folder.add(source.name, bytes));
    }
    signal?.throwIfAborted();
    report?.((index + 1) / paths.length);
  }
  doc.history.endGesture();
  const kept = doc.transact('Collect Assets', () => renameAssets(doc, copies));
  return [...warnings, ...kept.map(keptByPlugin)];
}

export function keptByPlugin(filePath: string): string {
  return `${filePath} is still linked: the plugin that uses it does not take a new path.`;
}

/** True for a file below the folder, unless the way there leads through a symbolic link. */
async function travelsWith(folder: string, filePath: string): Promise<boolean> {
  const relative = path.relative(folder, filePath);
  if (relative.split(path.sep)[0] === '..' || path.isAbsolute(relative)) return false;
  return (await realpath(filePath)) === path.join(await realpath(folder), relative);
}
