import type { ErrorCode } from '../../../shared/PlinthError';
import type { Pixels } from '../../../shared/protocol/pixels';
import type { ImageFormat } from '../imageFormats';
import type { LayerKind, LayerSettings } from '../layers/LayerContent';
import type { Raster } from '../pixels/Raster';
import type { WritableFormat } from '../write/writableFormats';

export interface ImageFacts {
  /** After orientation. */
  readonly width: number;
  readonly height: number;
  readonly hasAlpha: boolean;
  readonly format: ImageFormat;
  /** Float samples, which may exceed white. */
  readonly isHighRange: boolean;
}

/** Listed from the bottom of the stack up, each folder before its content. */
export interface ImageLayer {
  readonly name: string;
  /** The index of its folder. */
  readonly parent: number | null;
  readonly isFolder: boolean;
  /** Where its top-left pixel lies in the image. */
  readonly x: number;
  readonly y: number;
  /** From 0 to 1. */
  readonly opacity: number;
  /** Photoshop's name in lower case, such as `normal`, `linear dodge` or `pass through`. */
  readonly blendMode: string;
  readonly isVisible: boolean;
}

export interface EncodeOptions {
  readonly format: WritableFormat;
  /** From 1 to 100, for JPEG, WebP and AVIF. WebP is lossless without it. */
  readonly quality?: number | undefined;
  /** Interlaced PNG, or progressive JPEG. */
  readonly isInterlaced?: boolean | undefined;
}

/** A layer to write, with the place of its top-left pixel in the image. */
export interface ExrPass extends Raster {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

/** A layer, folder or mask to write. Its `x` and `y` count from the image's corner. */
export interface PsdLayer extends Raster, LayerSettings {
  readonly kind: LayerKind;
  /** The index of its owner. */
  readonly parent: number | null;
}

/** A picture and its layers. A frame is flat, so the pixels of each layer lie under its index. */
export type LayeredRaster<Layer extends Raster> = Raster & {
  readonly layers: readonly Omit<Layer, 'bytes'>[];
} & Readonly<Record<number, Uint8Array>>;

export interface PreviewOptions {
  /** The longest side of the result. A smaller image keeps its size. */
  readonly maxSize: number;
  /**
   * Colour is converted to sRGB; data, such as a normal map, is left alone. Light is linear, as
   * RGBE: a value is its byte / 256 * 2 ** (a - 128).
   */
  readonly content: 'color' | 'data' | 'light';
}

export interface ImageFile {
  readonly bytes: Uint8Array;
}

/** The work of the codec process. Inputs and outputs are flat records, as frames require. */
interface CodecJobs {
  decode: {
    input: ImageFile & { readonly layer?: number | undefined; readonly wantsPreview?: boolean };
    output: Raster;
  };
  decodeFile: { input: { readonly path: string }; output: Raster };
  listLayers: { input: ImageFile; output: { readonly layers: ImageLayer[] } };
  inspect: { input: ImageFile; output: ImageFacts };
  preview: { input: ImageFile & PreviewOptions; output: Pixels };
  /** `png` is null when the file is portable as it is. */
  makePortable: {
    input: ImageFile & Pick<PreviewOptions, 'content'>;
    output: { readonly png: Uint8Array | null };
  };
  convertProfile: { input: Raster & { readonly target: Uint8Array | null }; output: Raster };
  encode: { input: Raster & EncodeOptions; output: ImageFile };
  encodePasses: { input: LayeredRaster<ExrPass>; output: ImageFile };
  encodePsd: { input: LayeredRaster<PsdLayer>; output: ImageFile };
}

export type JobName = keyof CodecJobs;
export type JobInput<Name extends JobName> = CodecJobs[Name]['input'];
export type JobOutput<Name extends JobName> = CodecJobs[Name]['output'];

/** What a job may tell before it answers: a preview, or how large its result is likely to be. */
export type JobNews = Pixels | { readonly resultBytes: number };

export interface RequestHead {
  readonly id: number;
  readonly job: JobName;
}

export interface ReplyHead {
  readonly id: number;
  readonly isNews?: boolean;
  readonly error?: { readonly code: ErrorCode; readonly message: string };
}

/** Requests go to the child's stdin. Replies avoid stdout, which native libraries may print to. */
export const REPLY_FD = 3;
