import { convertImageFile } from '../../../bitmap/convertImageFile';
import { openFile } from '../openFile';
import type { Output } from '../Output';
import { saveScene } from '../sceneFiles';

export async function convert(input: string, target: string, output: Output): Promise<void> {
  const opened = await openFile(input);
  if (opened.kind === 'scene') {
    output.warn([...opened.warnings, ...(await saveScene(opened.doc, target))]);
    return;
  }
  output.warn(await convertImageFile(opened.bytes, opened.bitmap, target));
}
