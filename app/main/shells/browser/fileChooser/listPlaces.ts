import os from 'node:os';
import path from 'node:path';
import type { Place } from '../../../../shared/protocol/fileChooserMessages';
import { isFolder } from '../../../files/loadScene';

const HOME_FOLDERS = ['Desktop', 'Documents', 'Downloads', 'Pictures'];

/** The chooser's short cuts: those of the usual folders and drives that exist. */
export async function listPlaces(start: string): Promise<Place[]> {
  const home = os.homedir();
  const named = (folder: string): Place => ({
    name: path.basename(folder) || folder,
    path: folder,
  });
  const usual = [
    { name: 'Home', path: home },
    ...HOME_FOLDERS.map((name) => named(path.join(home, name))),
    ...listRoots(),
  ];
  const nearby = [...new Set([path.resolve(start), process.cwd()])].filter((folder) =>
    usual.every((place) => place.path !== folder),
  );
  const places = [...nearby.map(named), ...usual];
  const exists = await Promise.all(places.map((place) => isFolder(place.path)));
  return places.filter((_, index) => exists[index]);
}

function listRoots(): Place[] {
  if (process.platform === 'win32') {
    return Array.from('CDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => ({
      name: `${letter}:`,
      path: `${letter}:\\`,
    }));
  }
  const volumes = process.platform === 'darwin' ? [{ name: 'Volumes', path: '/Volumes' }] : [];
  return [{ name: 'Computer', path: '/' }, ...volumes];
}
