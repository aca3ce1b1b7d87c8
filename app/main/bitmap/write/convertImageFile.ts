import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { withContext } from '../../../shared/PlinthError';
import { writeFileWhole } from '../../files/disk/writeFileWhole';
import type { BaseBitmap } from '../BaseBitmap';
import { listImageLayers } from '../read/decodeImage';
import { sniffImageFormat } from '../imageFormats';
import { decodeLayers } from '../read/loadLayeredImage';
import { MultipassBitmap } from '../layers/MultipassBitmap';
import { saveImage, type SaveOptions } from './saveImage';

/** Saves a file, whose main image is `picture`, in the format that the new name asks for. Returns what was lost. */
export async function convertImageFile(
  bytes: Uint8Array,
  picture: BaseBitmap,
  filePath: string,
  options: Pick<SaveOptions, 'signal'> = {},
): Promise<readonly string[]> {
  const count = (await listImageLayers(bytes)).filter(({ isFolder }) => !isFolder).length;
  const suffix = new Filename(filePath).getSuffix();
  const holdsLayers = suffix === 'exr' || suffix === 'psd';
  const isPsb = sniffImageFormat(bytes) === 'psd' && bytes[5] === 2;
  if (holdsLayers && sniffImageFormat(bytes) === suffix && !isPsb) {
    // A copy also keeps what a bitmap has no place for: a bare Z, Cryptomatte's manifest, text layers.
    options.signal?.throwIfAborted();
    await writeFileWhole(filePath, bytes).catch((error: unknown) => {
      throw withContext(`Cannot write ${path.basename(filePath)}`, error);
    });
    return [];
  }
  if (count < 2) return saveImage(picture, filePath, options);
  if (holdsLayers)
    return saveImage(new MultipassBitmap(await decodeLayers(bytes)), filePath, options);
  return [
    ...(await saveImage(picture, filePath, options)),
    `The ${count} layers were not kept: only the main image was written. EXR and PSD keep them.`,
  ];
}
