import { convertImageFile } from '../../../bitmap/write/convertImageFile';
import { hasPlinthEnding } from '../../../files/plinth/plinthFormat';
import { goTo, type TakeAndFrame } from '../goTo';
import { openFile } from '../openFile';
import type { Output } from '../Output';
import { saveAs } from '../sceneFiles';
import { UsageError } from '../UsageError';

export async function convert(
  input: string,
  target: string,
  options: TakeAndFrame,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const isOneTake = options.take !== undefined;
  const isStill = options.frame !== undefined;
  const narrows = isOneTake || isStill;
  if (narrows && hasPlinthEnding(target))
    throw new UsageError(
      'A .plinth file holds every take and frame. Leave out --take and --frame, or write a model such as .glb',
    );
  const opened = await openFile(input);
  if (opened.kind === 'scene') {
    goTo(opened.doc, options);
    const notKept = await saveAs(opened.doc, target, { isOneTake, isStill, signal });
    output.warn([...opened.warnings, ...notKept]);
    return;
  }
  if (narrows) throw new UsageError(`--take and --frame are for scenes, and ${input} is an image`);
  output.warn(await convertImageFile(opened.bytes, opened.bitmap, target));
}
