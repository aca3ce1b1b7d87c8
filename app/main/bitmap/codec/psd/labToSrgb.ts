import { linearToSrgb } from '../../../../shared/data/color';
import { Vector } from '../../../../shared/data/Vector';
import { xyzToRec709 } from '../../color/chromaticities';
import { SAMPLE_TYPES, type Samples, type SampleType } from '../../pixels/Raster';

/** Photoshop's Lab is relative to D50. */
const WHITE = new Vector(0.96422, 1, 0.82521);
const TO_RGB = xyzToRec709(WHITE);
const KNEE = 6 / 29;

const expand = (value: number): number =>
  value > KNEE ? value ** 3 : 3 * KNEE * KNEE * (value - 4 / 29);

/** The stored value of a and b in a grey. */
export function labNeutralOf(sampleType: SampleType): number {
  return (SAMPLE_TYPES[sampleType].white + 1) / 2;
}

/** Planes of L, a and b as planes of sRGB at the same depth. Colours beyond sRGB are clipped. */
export function labToSrgb([lightness, a, b]: readonly Samples[], type: SampleType): Samples[] {
  const { View, white } = SAMPLE_TYPES[type];
  const neutral = labNeutralOf(type);
  const count = lightness?.length ?? 0;
  const [red, green, blue] = [new View(count), new View(count), new View(count)];
  const store = (light: number): number =>
    Math.round(linearToSrgb(Math.min(Math.max(light, 0), 1)) * white);
  for (let at = 0; at < count; at++) {
    const y = (((lightness?.[at] ?? 0) / white) * 100 + 16) / 116;
    const x = y + (((a?.[at] ?? 0) / neutral - 1) * 128) / 500;
    const z = y - (((b?.[at] ?? 0) / neutral - 1) * 128) / 200;
    const rgb = TO_RGB.transformDirection(
      new Vector(WHITE.x * expand(x), expand(y), WHITE.z * expand(z)),
    );
    red[at] = store(rgb.x);
    green[at] = store(rgb.y);
    blue[at] = store(rgb.z);
  }
  return [red, green, blue];
}
