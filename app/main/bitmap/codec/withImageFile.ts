import { open, stat } from 'node:fs/promises';
import { LARGEST_FILE_BYTES } from '../../../shared/limits';
import { checkFile } from '../../files/disk/checkFile';
import { diskFile } from '../../files/FileSource';
import { sniffImageFormat } from '../imageFormats';
import { type OpenImage, withImage } from './OpenImage';

const SIGNATURE_BYTES = 8;

/** As `withImage`. A PNG or JPEG is read piece by piece as it is decoded, and is never whole in memory. */
export async function withImageFile<Result>(
  path: string,
  work: (image: OpenImage) => Promise<Result>,
): Promise<Result> {
  // Reading the whole file words whatever is wrong with it.
  const signature = await readSignature(path).catch(() => new Uint8Array());
  const format = sniffImageFormat(signature);
  // libvips cannot look into the app's archive, and takes a name that ends in a bracket to carry options.
  const streams = (format === 'png' || format === 'jpeg') && !/\.asar[\\/]|\]$/.test(path);
  return streams ? withImage(signature, work, path) : withImage(await diskFile(path).read(), work);
}

async function readSignature(path: string): Promise<Uint8Array> {
  checkFile(await stat(path), LARGEST_FILE_BYTES);
  const file = await open(path);
  try {
    return (await file.read(new Uint8Array(SIGNATURE_BYTES))).buffer;
  } finally {
    await file.close();
  }
}
