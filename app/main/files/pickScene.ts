import { Filename } from '../../shared/data/Filename';
import { PlinthError } from '../../shared/PlinthError';
import { isBackupName } from './disk/Backups';
import { hasPlinthEnding } from './plinth/plinthFormat';
import { sceneExtensions } from './sceneFormats';

const MOST_NAMED = 5;

export function isSceneName(file: string): boolean {
  const name = new Filename(file);
  return sceneExtensions('read').includes(name.getSuffix()) && !name.getFile().startsWith('.');
}

/**
 * The one scene that a folder's files stand for: of those nearest the top, a .plinth file before its backups and
 * exports, or a model in the first of its formats. Scenes of different names leave the choice to the user.
 */
export function pickScene(paths: readonly string[]): string | undefined {
  const extensions = sceneExtensions('read');
  const formatRank = (file: string): number => extensions.indexOf(new Filename(file).getSuffix());
  const nearest = [
    (file: string) => file.split(/[\\/]/).length,
    (file: string) => Number(!hasPlinthEnding(file)),
    (file: string) => Number(isBackupName(file)),
  ]
    .reduce(lowestBy, paths.filter(isSceneName))
    .sort((a, b) => formatRank(a) - formatRank(b) || a.localeCompare(b));
  if (new Set(nearest.map((file) => new Filename(file).getStem())).size < 2) return nearest[0];
  const names = nearest.slice(0, MOST_NAMED).map((file) => new Filename(file).getFile());
  const more = nearest.length > MOST_NAMED ? ', …' : '';
  throw new PlinthError(
    'invalid-argument',
    `the folder holds several scenes (${names.join(', ')}${more}); choose one`,
  );
}

function lowestBy(files: string[], rank: (file: string) => number): string[] {
  const lowest = files.reduce((least, file) => Math.min(least, rank(file)), Infinity);
  return files.filter((file) => rank(file) === lowest);
}
