import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { Filename } from '../../../../shared/data/Filename';
import { PlinthError, withContext } from '../../../../shared/PlinthError';
import { collectAssets } from '../../../files/collect/collectAssets';
import { fileError, systemCodeOf } from '../../../files/disk/fileError';
import type { Output } from '../Output';
import { loadScene, saveScene } from '../sceneFiles';

export async function collect(scene: string, folder: string, output: Output): Promise<void> {
  const { doc, source, warnings } = await loadScene(scene);
  output.warn(warnings);
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    const isFile = systemCodeOf(error) === 'EEXIST';
    const cause = isFile ? new PlinthError('io', 'it is a file, not a folder') : fileError(error);
    throw withContext(`Cannot collect into ${folder}`, cause);
  });
  const target = path.resolve(folder, `${new Filename(source.name).getStem()}.plinth`);
  output.warn(await collectAssets(doc, path.dirname(target)));
  output.warn(await saveScene(doc, target));
  output.lines([target]);
}
