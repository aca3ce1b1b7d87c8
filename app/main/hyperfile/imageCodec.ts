import { z } from 'zod';
import { expected } from '../../shared/data/DataType';
import { BaseBitmap } from '../bitmap/BaseBitmap';
import { SAMPLE_TYPES } from '../bitmap/Raster';
import type { ValueCodec } from './TokenStream';
import { HYPERFILEVALUE } from './tokens';

// A copy is aligned for any sample type, and shares nothing with the bitmap.
const ownBytes = z.instanceof(Uint8Array).transform((bytes) => new Uint8Array(bytes));

const rasterSchema = z.object({
  width: z.int().nonnegative(),
  height: z.int().nonnegative(),
  channels: z.literal([1, 2, 3, 4]),
  sampleType: z.enum(['uint8', 'uint16', 'float32']),
  bitsPerChannel: z.int().positive(),
  isLinear: z.boolean(),
  iccProfile: ownBytes.nullable(),
  bytes: ownBytes,
});

/** The samples as they are, so an image of any depth comes back exactly. */
export const IMAGE: ValueCodec<BaseBitmap> = {
  kind: HYPERFILEVALUE.IMAGE,
  write: (bitmap) => rasterSchema.parse(bitmap.getRaster()),
  read: (plain) => {
    const raster = rasterSchema.safeParse(plain).data ?? expected('an image');
    const { width, height, channels, sampleType, bytes } = raster;
    const size = (width * height * channels * SAMPLE_TYPES[sampleType].bits) / 8;
    return bytes.length === size
      ? BaseBitmap.fromRaster(raster)
      : expected(`${size} bytes of pixels`);
  },
};
