// Commands reach scene files through here, so that the built-in types and formats are registered.
import '../../builtins/index';
import '../../files/builtinFormats';
import path from 'node:path';
import type { OpenedScene } from '../../files/loadScene';
import { replaceScene } from '../../files/replaceScene';
import { saveScene } from '../../files/saveScene';

export { loadScene } from '../../files/loadScene';
export { saveScene };

/** The .plinth file that was read is replaced only if it is still as it was. No backup is made: a pipeline's folder stays clean. */
export async function saveEdited(
  { doc, source, fingerprint }: OpenedScene,
  target: string,
): Promise<readonly string[]> {
  const isInPlace = path.resolve(target) === source.path && /\.plinth$/i.test(target);
  if (!isInPlace) return saveScene(doc, target);
  return (await replaceScene(doc, target, { expected: fingerprint })).warnings;
}
