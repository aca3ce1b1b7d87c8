import type { ErrorCode } from '../../shared/PlinthError';
import type { Pixels } from '../../shared/protocol/pixels';
import type { ImageFormat } from './imageFormats';
import type { Raster } from './Raster';
import type { WritableFormat } from './writableFormats';

export interface ImageFacts {
  /** After orientation. */
  readonly width: number;
  readonly height: number;
  readonly hasAlpha: boolean;
  readonly format: ImageFormat;
}

export interface PreviewOptions {
  /** The longest side of the result. A smaller image keeps its size. */
  readonly maxSize: number;
  /** Colour is converted to sRGB; data, such as a normal map, is left alone. */
  readonly content: 'color' | 'data';
}

export interface ImageFile {
  readonly bytes: Uint8Array;
}

/** The work of the codec process. Inputs and outputs are flat records, as frames require. */
interface CodecJobs {
  decode: { input: ImageFile; output: Raster };
  inspect: { input: ImageFile; output: ImageFacts };
  preview: { input: ImageFile & PreviewOptions; output: Pixels };
  /** `png` is null when the file is portable as it is. */
  makePortable: { input: ImageFile; output: { readonly png: Uint8Array | null } };
  encode: { input: Raster & { readonly format: WritableFormat }; output: ImageFile };
}

export type JobName = keyof CodecJobs;
export type JobInput<Name extends JobName> = CodecJobs[Name]['input'];
export type JobOutput<Name extends JobName> = CodecJobs[Name]['output'];

export interface RequestHead {
  readonly id: number;
  readonly job: JobName;
}

export interface ReplyHead {
  readonly id: number;
  readonly error?: { readonly code: ErrorCode; readonly message: string };
}

/** Requests go to the child's stdin. Replies avoid stdout, which native libraries may print to. */
export const REPLY_FD = 3;
