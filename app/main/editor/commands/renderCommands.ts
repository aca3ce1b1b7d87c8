import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { PlinthError } from '../../../shared/PlinthError';
import { IMAGE_FORMATS } from '../../bitmap/imageFormats';
import { saveImage, WRITABLE_EXTENSIONS } from '../../bitmap/saveImage';
import type { Command } from '../../gui/Command';
import type { ManagerContext } from '../../managers/Manager';
import { showRender } from '../../managers/pictureViewer/showBitmap';
import { describeRender, renderInWindow } from '../../managers/viewport/renderInWindow';
import { RENDER, RenderFormat } from '../../scene/documentParameters';
import type { SceneFiles } from '../SceneFiles';

const EXTENSIONS: Readonly<Record<number, string>> = {
  [RenderFormat.PNG]: 'png',
  [RenderFormat.JPEG]: 'jpg',
  [RenderFormat.TIFF]: 'tif',
  [RenderFormat.WEBP]: 'webp',
};

export function renderCommands(
  { scene, files, prompts }: Omit<ManagerContext, 'window'>,
  sceneFiles: SceneFiles,
): Command[] {
  let isRendering = false;

  const checkAlpha = (extension: string): void => {
    if (!scene.doc.get(RENDER.isTransparent)) return;
    if (!IMAGE_FORMATS.jpeg.extensions.includes(extension)) return;
    throw new PlinthError(
      'wrong-format',
      'JPEG has no alpha. In the scene’s render settings, choose another format or turn Transparent off.',
    );
  };

  const render = async (): Promise<void> => {
    const extension = EXTENSIONS[scene.doc.get(RENDER.format)] ?? 'png';
    checkAlpha(extension);
    const filePath = await sceneFiles.chooseOutput('Render Image', extension, WRITABLE_EXTENSIONS);
    const { window } = prompts;
    if (filePath === null || !window) return;
    const name = path.basename(filePath);
    checkAlpha(new Filename(name).getSuffix());
    await prompts.runTask(`Rendering ${name}`, async (signal, report) => {
      const bitmap = await renderInWindow(window, describeRender(scene.doc, files), signal, report);
      showRender(bitmap, name);
      await saveImage(bitmap, filePath, { signal });
    });
    prompts.notify({ severity: 'info', text: `Rendered ${name}` });
  };

  const run = async (): Promise<void> => {
    if (isRendering) throw new PlinthError('illegal-state', 'An image is already being rendered');
    isRendering = true;
    await render().finally(() => (isRendering = false));
  };
  return [
    {
      id: 'render.image',
      label: 'Render Image…',
      menu: 'Render',
      section: 0,
      shortcuts: ['Mod+R'],
      run,
    },
  ];
}
