import { Filename } from '../../../shared/data/Filename';
import { type MapRole, readMapName } from '../../bitmap/maps/mapRoles';
import type { CheckedImage } from './readImageFile';

export interface MapSet {
  readonly name: string;
  readonly maps: Partial<Record<MapRole, CheckedImage>>;
  /** A line for each image that is not used, with the reason. */
  readonly leftOut: readonly string[];
}

/** A role is not needed when one of these is filled. */
const BETTER: Partial<Record<MapRole, readonly MapRole[]>> = {
  normalDx: ['normal'],
  metalRough: ['orm'],
  roughness: ['orm', 'metalRough'],
  gloss: ['orm', 'metalRough', 'roughness'],
  metallic: ['orm', 'metalRough'],
  occlusion: ['orm'],
};

/** The image as a colour map, whatever its name says. */
export function asColorMap(image: CheckedImage): MapSet {
  return { name: new Filename(image.name).getStem(), maps: { color: image }, leftOut: [] };
}

/** Gives each role of one material its image, by the files' names. */
export function chooseMaps(images: readonly CheckedImage[]): MapSet {
  const isAlone = images.length === 1;
  const named = images.map((image) => ({ image, ...readMapName(image.name, isAlone) }));
  const color =
    named.find(({ role }) => role === 'color') ??
    named.find(({ role }) => role === null || (isAlone && role === 'unused'));
  if (color) color.role = 'color';
  const set = (color ?? named[0])?.set ?? '';
  // Where several materials' maps are mixed, those that go with the colour map come first.
  named.sort((a, b) => Number(b.set === set) - Number(a.set === set));

  const maps: MapSet['maps'] = {};
  for (const { image, role } of named) if (role && role !== 'unused') maps[role] ??= image;
  const leftOut: string[] = [];
  const used: MapSet['maps'] = {};
  for (const { image, role } of named) {
    const winner = role && [...(BETTER[role] ?? []), role].map((each) => maps[each]).find(Boolean);
    if (role && winner === image) used[role] = image;
    else if (winner) leftOut.push(`${image.name}: ${winner.name} is used in its place`);
    else if (role) leftOut.push(`${image.name}: this kind of map is not assigned by its name`);
    else leftOut.push(`${image.name}: its name does not tell what kind of map it is`);
  }
  return { name: set || 'Material', maps: used, leftOut };
}
