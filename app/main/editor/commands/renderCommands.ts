import path from 'node:path';
import { PlinthError } from '../../../shared/PlinthError';
import { saveImage, WRITABLE_EXTENSIONS } from '../../bitmap/write/saveImage';
import type { Command } from '../../gui/Command';
import type { ManagerContext } from '../../managers/Manager';
import { showRender } from '../../managers/pictureViewer/showBitmap';
import type { RenderEngine } from '../../render/RenderEngine';
import { extensionOf, readSettings, settingsForFile } from '../../render/renderSettings';
import type { SceneFiles } from '../SceneFiles';
import { renderAllTakes } from './renderAllTakes';

export function renderCommands(
  { scene, prompts }: Pick<ManagerContext, 'scene' | 'prompts'>,
  sceneFiles: SceneFiles,
  engine: RenderEngine,
): Command[] {
  let isRendering = false;
  let renderCount = 0;

  const toViewer = (): Promise<void> =>
    prompts.runTask('Rendering', async (signal, progress) => {
      const options = { signal, progress, usesView: true };
      const bitmap = await engine.render(scene.doc, readSettings(scene.doc), options);
      showRender(bitmap, `Render ${++renderCount}`, true);
    });

  const toFile = async (): Promise<void> => {
    const extension = extensionOf(scene.doc);
    // What cannot be written is refused before a name is asked for.
    settingsForFile(readSettings(scene.doc), `picture.${extension}`);
    const filePath = await sceneFiles.chooseOutput('Render Image', extension, WRITABLE_EXTENSIONS);
    if (filePath === null) return;
    const name = path.basename(filePath);
    const settings = settingsForFile(readSettings(scene.doc), name);
    const details = await prompts.runTask(`Rendering ${name}`, async (signal, progress) => {
      const bitmap = await engine.render(scene.doc, settings, { signal, progress, usesView: true });
      showRender(bitmap, name, false);
      return saveImage(bitmap, filePath, { signal });
    });
    const text = `Rendered ${name}`;
    prompts.notify(
      details.length > 0 ? { severity: 'warning', text, details } : { severity: 'info', text },
    );
  };

  const alone = (render: () => Promise<void>) => async (): Promise<void> => {
    if (isRendering) throw new PlinthError('illegal-state', 'An image is already being rendered');
    isRendering = true;
    await render().finally(() => (isRendering = false));
  };
  const place = { menu: 'Render', section: 0 } as const;
  return [
    {
      ...place,
      id: 'render.view',
      label: 'Render to Picture Viewer',
      shortcuts: ['Mod+R'],
      run: alone(toViewer),
    },
    {
      ...place,
      id: 'render.image',
      label: 'Render Image…',
      shortcuts: ['Mod+Shift+R'],
      run: alone(toFile),
    },
    {
      ...place,
      id: 'render.allTakes',
      label: 'Render All Takes…',
      run: alone(() => renderAllTakes({ scene, prompts }, sceneFiles.folder, engine)),
    },
  ];
}
