import path from 'node:path';

/** A drive or a share: absolute on Windows, and to be left alone elsewhere. */
const WINDOWS_ROOT = /^([a-z]:[\\/]|\\\\|\/\/)/i;

/** Relative to the scene's folder and with forward slashes, so that a project can be moved or shared. */
export function toStoredPath(filePath: string, sceneFolder: string): string {
  const isForeign = WINDOWS_ROOT.test(filePath) && path.sep === '/';
  if (isForeign || !path.isAbsolute(filePath)) return filePath;
  return path.relative(sceneFolder, filePath).split(path.sep).join('/') || '.';
}

/** A scene that was dropped as bytes has no folder, and its paths stay as they are. */
export function fromStoredPath(stored: string, sceneFolder: string | null): string {
  if (stored === '' || sceneFolder === null || WINDOWS_ROOT.test(stored)) return stored;
  return path.resolve(sceneFolder, stored);
}
