export type SampleType = 'uint8' | 'uint16' | 'float32';
export type Samples = Uint8Array | Uint16Array | Float32Array;
/** Grey, grey and alpha, RGB, or RGBA. */
export type ChannelCount = 1 | 2 | 3 | 4;
/** The x and y of red, green, blue and white. */
export type Chromaticities = readonly number[];

/** Pixels in the flat form that crosses between processes: interleaved, straight alpha, rows from the top. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly channels: ChannelCount;
  readonly sampleType: SampleType;
  /** The precision of the source, which the sample type may exceed. */
  readonly bitsPerChannel: number;
  /** True for linear light. Otherwise the samples are in `iccProfile`, or without one in sRGB. */
  readonly isLinear: boolean;
  /** Set for float colour that is already multiplied by its alpha, as OpenEXR stores it. */
  readonly isPremultiplied?: boolean;
  /** Set for linear float RGB whose primaries are not sRGB's, such as ACES. */
  readonly chromaticities?: Chromaticities | undefined;
  readonly iccProfile: Uint8Array | null;
  readonly bytes: Uint8Array;
}

export const SAMPLE_TYPES = {
  uint8: { View: Uint8Array, bits: 8, white: 255 },
  uint16: { View: Uint16Array, bits: 16, white: 65535 },
  float32: { View: Float32Array, bits: 32, white: 1 },
} as const;

/** A view, not a copy. */
export function samplesOf({ bytes, sampleType }: Pick<Raster, 'bytes' | 'sampleType'>): Samples {
  const { View, bits } = SAMPLE_TYPES[sampleType];
  return new View(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / (bits / 8));
}

export function bytesOf(samples: Samples): Uint8Array {
  return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
}

export function hasAlpha({ channels }: Pick<Raster, 'channels'>): boolean {
  return channels % 2 === 0;
}
