// Commands reach scene files through here, so that the built-in types and formats are registered.
import '../../builtins/index';
import '../../files/builtinFormats';
import path from 'node:path';
import type { OpenedScene } from '../../files/loadScene';
import { hasPlinthEnding } from '../../files/plinth/plinthFormat';
import { replaceScene } from '../../files/replaceScene';
import { saveScene } from '../../files/saveScene';
import type { WriteOptions } from '../../files/sceneFormats';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';

export { loadScene } from '../../files/loadScene';
export { saveScene };

/** `signal` tells of a plugin's fault. A .plinth file holds values and not their results, so it is whole all the same. */
export function saveAs(
  doc: BaseDocument,
  target: string,
  options: WriteOptions,
): Promise<readonly string[]> {
  return saveScene(doc, target, hasPlinthEnding(target) ? {} : options);
}

/** The .plinth file that was read is replaced only if it is still as it was. No backup is made: a pipeline's folder stays clean. */
export async function saveEdited(
  { doc, source, fingerprint }: OpenedScene,
  target: string,
  signal: AbortSignal,
): Promise<readonly string[]> {
  const isInPlace = path.resolve(target) === source.path && hasPlinthEnding(target);
  if (!isInPlace) return saveAs(doc, target, { signal });
  return (await replaceScene(doc, target, { expected: fingerprint })).warnings;
}
