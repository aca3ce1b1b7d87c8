import { z } from 'zod';
import { BaseContainer, containerType } from '../../shared/data/BaseContainer';
import { expected } from '../../shared/data/DataType';
import type { Plain } from '../../shared/data/Plain';
import { BaseBitmap } from '../bitmap/BaseBitmap';
import { EXTRA_CHANNELS } from '../bitmap/BitmapChannels';
import type { BitmapContent } from '../bitmap/BitmapContent';
import { LAYER_KINDS, type LayerContent, layerSettingsSchema } from '../bitmap/layers/LayerContent';
import { MultipassBitmap } from '../bitmap/layers/MultipassBitmap';
import { type Raster, SAMPLE_TYPES } from '../bitmap/pixels/Raster';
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
  isPremultiplied: z.boolean().optional(),
  chromaticities: z.array(z.number()).length(8).optional(),
  iccProfile: ownBytes.nullable(),
  bytes: ownBytes,
});

/** These lie beside the raster's fields, where a reader that knows only those passes them by. */
const extrasSchema = z.object({
  extraChannels: z.array(z.tuple([z.literal(EXTRA_CHANNELS), ownBytes])).default([]),
  data: z.custom<Plain>().optional(),
});

const layerSchema = z.object({
  kind: z.enum(LAYER_KINDS),
  settings: layerSettingsSchema,
  isStale: z.boolean(),
  children: z.array(z.custom<Plain>()),
});

/** The samples as they are, so an image of any depth comes back exactly, with its layers if it has any. */
export const IMAGE: ValueCodec<BaseBitmap> = {
  kind: HYPERFILEVALUE.IMAGE,
  write: (bitmap) =>
    bitmap instanceof MultipassBitmap
      ? writeLayer({ ...bitmap.getLayerContent(), raster: bitmap.getRaster(), isStale: false })
      : writeContent(bitmap.getContent()),
  read: (plain) =>
    plain instanceof Object && 'kind' in plain
      ? new MultipassBitmap(readLayer(plain))
      : BaseBitmap.fromContent(readContent(plain)),
};

function writeContent({ raster, extraChannels, data }: BitmapContent): Record<string, Plain> {
  const { chromaticities, ...fields } = rasterSchema.parse(raster);
  return {
    ...fields,
    ...(chromaticities && { chromaticities }),
    extraChannels: [...extraChannels].map(([key, { bytes }]) => [key, new Uint8Array(bytes)]),
    data: containerType.write(data.getClone()),
  };
}

function writeLayer(layer: LayerContent): Plain {
  const { kind, settings, isStale, children } = layer;
  return {
    ...writeContent(layer),
    kind,
    settings: { ...settings },
    isStale,
    children: children.map(writeLayer),
  };
}

function readContent(plain: Plain): BitmapContent {
  const raster = checkSize(rasterSchema.safeParse(plain).data ?? expected('an image'));
  const { extraChannels, data } = extrasSchema.safeParse(plain).data ?? expected('alpha channels');
  const grey = {
    ...raster,
    channels: 1,
    isPremultiplied: false,
    chromaticities: undefined,
    isLinear: false,
    iccProfile: null,
  } as const;
  return {
    raster,
    extraChannels: new Map(
      extraChannels.map(([key, bytes]) => [key, checkSize({ ...grey, bytes })]),
    ),
    data: data === undefined ? new BaseContainer() : containerType.read(data).getClone(),
  };
}

function readLayer(plain: Plain): LayerContent {
  const layer = layerSchema.safeParse(plain).data ?? expected('a layer');
  return { ...readContent(plain), ...layer, children: layer.children.map(readLayer) };
}

function checkSize(raster: Raster): Raster {
  const { width, height, channels, sampleType, bytes } = raster;
  const size = (width * height * channels * SAMPLE_TYPES[sampleType].bits) / 8;
  return bytes.length === size ? raster : expected(`${size} bytes of pixels`);
}
