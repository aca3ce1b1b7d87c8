import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { countOf } from '../../../shared/countOf';
import { Filename } from '../../../shared/data/Filename';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import { takeName } from '../../animation/takes/takeNames';
import { getTakes } from '../../animation/takes/takes';
import { withTake } from '../../animation/takes/withTake';
import { saveImage } from '../../bitmap/write/saveImage';
import { foldName } from '../../files/collect/foldName';
import { portableName } from '../../files/collect/portableName';
import type { ManagerContext } from '../../managers/Manager';
import { showRender } from '../../managers/pictureViewer/showBitmap';
import { fileNamesOfTakes } from '../../render/fileNamesOfTakes';
import type { RenderEngine } from '../../render/RenderEngine';
import {
  extensionOf,
  readSettings,
  type RenderValues,
  settingsForFile,
} from '../../render/renderSettings';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Renders Main and every take into a folder. Each is current only while it is described, so the window never leaves its own. */
export async function renderAllTakes(
  { scene, prompts }: Pick<ManagerContext, 'scene' | 'prompts'>,
  startFolder: string,
  engine: Pick<RenderEngine, 'render'>,
): Promise<void> {
  const { doc, origin } = scene;
  // What cannot be written is refused before a folder is asked for.
  for (const take of [null, ...getTakes(doc)]) withTake(doc, take, () => settingsOf(doc, take));
  const title = 'Render All Takes into a Folder';
  const folder = await prompts.chooseFile({
    mode: 'folder',
    title,
    folder: startFolder,
    extensions: [],
  });
  if (folder === null) return;
  const takes = [null, ...getTakes(doc)];
  const fileNames = fileNamesOfTakes(doc);
  const taken = new Set((await readdir(folder)).map(foldName));
  const details: string[] = [];
  let count = 0;
  await prompts.runTask('Rendering all takes', async (signal, report) => {
    for (const [index, take] of takes.entries()) {
      signal.throwIfAborted();
      if (doc !== scene.doc)
        throw new PlinthError(
          'illegal-state',
          'The scene was closed before all takes were rendered',
        );
      if (take && take.document !== doc) continue;
      const stem = `${new Filename(origin.name).getStem()}-${fileNames.get(take) ?? ''}`;
      const progress = (share: number): void => report((index + share) / takes.length);
      const { name, picture } = withTake(doc, take, () => ({
        name: claimName(stem, extensionOf(doc), taken),
        picture: engine.render(doc, settingsOf(doc, take), { signal, progress, usesView: true }),
      }));
      const bitmap = await picture;
      showRender(bitmap, name, count++ === 0);
      details.push(...(await saveImage(bitmap, path.join(folder, name), { signal })));
    }
  });
  const text = `Rendered ${countOf(count, 'take')} into ${path.basename(folder)}`;
  prompts.notify(
    details.length > 0 ? { severity: 'warning', text, details } : { severity: 'info', text },
  );
}

function settingsOf(doc: BaseDocument, take: BaseList2D | null): RenderValues {
  try {
    return settingsForFile(readSettings(doc), `picture.${extensionOf(doc)}`);
  } catch (error) {
    throw withContext(`Cannot render the take "${takeName(take)}"`, error);
  }
}

/** Numbered if need be, since nobody was asked whether a file may be replaced. */
function claimName(stem: string, extension: string, taken: Set<string>): string {
  const { name: legal, ext } = path.parse(portableName(`${stem}.${extension}`));
  let name = legal + ext;
  for (let number = 2; taken.has(foldName(name)); number++) name = `${legal}_${number}${ext}`;
  taken.add(foldName(name));
  return name;
}
