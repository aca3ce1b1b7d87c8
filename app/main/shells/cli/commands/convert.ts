import { saveImage } from '../../../bitmap/saveImage';
import { openFile } from '../openFile';
import type { Output } from '../Output';
import { saveScene } from '../sceneFiles';

export async function convert(input: string, target: string, output: Output): Promise<void> {
  const opened = await openFile(input);
  if (opened.kind === 'scene') {
    output.warn([...opened.warnings, ...(await saveScene(opened.doc, target))]);
    return;
  }
  output.warn(await saveImage(opened.bitmap, target));
  if (opened.layerCount > 1)
    output.warn([
      `The ${opened.layerCount} layers were not kept: only the main image was written.`,
    ]);
}
