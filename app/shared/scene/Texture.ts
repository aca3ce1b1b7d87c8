import { expected } from '../data/DataType';
import { Filename } from '../data/Filename';
import { isPlainRecord } from '../data/Plain';
import { DTYPE_TEXTURE } from '../description/descriptionIds';
import { param } from '../description/param';
import type { ValuesOf } from '../description/Parameter';
import { getParameterType, registerParameterType } from '../description/parameterTypes';
import { registerDataType, registerStruct } from '../description/registerDataType';

/** An image file kept inside the scene, byte for byte. */
export interface EmbeddedImage {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A linked file or an embedded one. */
export type ImageSource = Filename | EmbeddedImage;

export function imageName(image: ImageSource): string {
  return image instanceof Filename ? image.getFile() : image.name;
}

const imageType = registerDataType<ImageSource | null>({
  id: 1900002,
  name: 'org.plinth.image',
  mayLink: false,
  getDefault: () => null,
  copy: (image) => image,
  write: (image) =>
    image === null || image instanceof Filename ? image : { name: image.name, bytes: image.bytes },
  read: (plain) => {
    if (plain === null || plain instanceof Filename) return plain;
    const { name, bytes } = isPlainRecord(plain) ? plain : expected('an image');
    return typeof name === 'string' && bytes instanceof Uint8Array
      ? { name, bytes }
      : expected('an image');
  },
});

export const TextureWrap = { REPEAT: 0, CLAMP: 1, MIRROR: 2 } as const;
export const TextureFilter = { SMOOTH: 0, NEAREST: 1 } as const;
/** For an image that is drawn smaller than it is. Those after the first are named as in OpenGL. */
export const TextureMinFilter = {
  AUTOMATIC: 0,
  NEAREST: 1,
  LINEAR: 2,
  NEAREST_MIPMAP_NEAREST: 3,
  LINEAR_MIPMAP_NEAREST: 4,
  NEAREST_MIPMAP_LINEAR: 5,
  LINEAR_MIPMAP_LINEAR: 6,
} as const;

const WRAPS = [
  [TextureWrap.REPEAT, 'Repeat'],
  [TextureWrap.CLAMP, 'Clamp'],
  [TextureWrap.MIRROR, 'Mirror'],
] as const;

/** The transform is glTF's KHR_texture_transform: tile, then rotate, then offset. */
export const TEXTURE_FIELDS = {
  image: param.custom(imageType, 1000, 'image', 'Image', { hidden: true }),
  offsetU: param.real(1001, 'offsetU', 'Offset U', { step: 0.01 }),
  offsetV: param.real(1002, 'offsetV', 'Offset V', { step: 0.01 }),
  tilesU: param.real(1003, 'tilesU', 'Tiles U', { default: 1 }),
  tilesV: param.real(1004, 'tilesV', 'Tiles V', { default: 1 }),
  rotation: param.real(1005, 'rotation', 'Rotation', { unit: 'degree' }),
  wrapU: param.cycle(1006, 'wrapU', 'Wrap U', WRAPS, { tabs: true }),
  wrapV: param.cycle(1007, 'wrapV', 'Wrap V', WRAPS, { tabs: true }),
  filter: param.cycle(
    1008,
    'filter',
    'Filter',
    [
      [TextureFilter.SMOOTH, 'Smooth'],
      [TextureFilter.NEAREST, 'Nearest'],
    ],
    { tabs: true },
  ),
  minFilter: param.cycle(1010, 'minFilter', 'Far Filter', [
    [TextureMinFilter.AUTOMATIC, 'Automatic'],
    [TextureMinFilter.NEAREST, 'Nearest'],
    [TextureMinFilter.LINEAR, 'Smooth'],
    [TextureMinFilter.NEAREST_MIPMAP_NEAREST, 'Nearest, One Mipmap'],
    [TextureMinFilter.LINEAR_MIPMAP_NEAREST, 'Smooth, One Mipmap'],
    [TextureMinFilter.NEAREST_MIPMAP_LINEAR, 'Nearest, Blended Mipmaps'],
    [TextureMinFilter.LINEAR_MIPMAP_LINEAR, 'Smooth, Blended Mipmaps'],
  ]),
  uvSet: param.integer(1009, 'uvSet', 'UV Set', { min: 0, max: 3 }),
  /** Set for a WebP or AVIF image that a glTF file gave by its extension, and that may leave the same way. */
  keepsFormat: param.bool(1011, 'keepsFormat', 'Keeps Format', { hidden: true }),
};

/** An image and how it lies on a surface. Without an image the slot is empty. */
export type Texture = ValuesOf<typeof TEXTURE_FIELDS>;

export const textureType = registerStruct(
  { id: 1900003, name: 'org.plinth.texture', shortName: 'texture' },
  TEXTURE_FIELDS,
);

registerParameterType(DTYPE_TEXTURE, getParameterType(textureType.id));
