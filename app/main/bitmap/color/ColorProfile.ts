import { PlinthError } from '../../../shared/PlinthError';
import type { Raster } from '../pixels/Raster';

const ICC_HEADER_BYTES = 128;

/** What a bitmap's values mean: sRGB, linear light with sRGB's primaries, or an ICC profile. */
export class ColorProfile {
  private static readonly SRGB = new ColorProfile(false, null);
  private static readonly LINEAR = new ColorProfile(true, null);

  private constructor(
    readonly isLinear: boolean,
    /** Read it, never change it. */
    readonly iccProfile: Uint8Array | null,
  ) {}

  static getDefaultSRGB(): ColorProfile {
    return ColorProfile.SRGB;
  }

  static getDefaultLinearRGB(): ColorProfile {
    return ColorProfile.LINEAR;
  }

  /** From the bytes of an `.icc` or `.icm` file. */
  static fromIcc(bytes: Uint8Array): ColorProfile {
    if (bytes.length < ICC_HEADER_BYTES || signatureAt(bytes, 36) !== 'acsp')
      throw new PlinthError('wrong-format', 'The bytes are not an ICC profile');
    const space = signatureAt(bytes, 16);
    if (space !== 'RGB' && space !== 'GRAY')
      throw new PlinthError('wrong-format', `A bitmap is RGB or grey; the profile is for ${space}`);
    return new ColorProfile(false, new Uint8Array(bytes));
  }

  /** @internal */
  static of({ isLinear, iccProfile }: Raster): ColorProfile {
    if (isLinear) return ColorProfile.LINEAR;
    return iccProfile ? new ColorProfile(false, iccProfile) : ColorProfile.SRGB;
  }

  /** @internal Whether it describes grey. The two defaults describe grey and RGB alike, and give null. */
  isGrey(): boolean | null {
    return this.iccProfile && signatureAt(this.iccProfile, 16) === 'GRAY';
  }

  equals(other: ColorProfile): boolean {
    if (!this.iccProfile || !other.iccProfile) return this === other;
    return Buffer.compare(this.iccProfile, other.iccProfile) === 0;
  }
}

function signatureAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4)).trim();
}
