import { bytesOf, type Raster, samplesOf } from '../pixels/Raster';

/** Each new pixel is the mean of a box of old ones, so a small bright sun keeps its energy. */
export function shrinkFloats(raster: Raster, width: number, height: number): Raster {
  if (width === raster.width && height === raster.height) return raster;
  const { channels } = raster;
  const source = samplesOf(raster);
  const floats = new Float32Array(width * height * channels);
  const edge = (index: number, old: number, side: number): number =>
    Math.floor((index * old) / side);
  for (let y = 0, to = 0; y < height; y++) {
    const [top, bottom] = [edge(y, raster.height, height), edge(y + 1, raster.height, height)];
    for (let x = 0; x < width; x++) {
      const left = edge(x, raster.width, width);
      const right = edge(x + 1, raster.width, width);
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0;
        for (let row = top; row < bottom; row++) {
          for (let column = left; column < right; column++)
            sum += source[(row * raster.width + column) * channels + channel] || 0;
        }
        floats[to++] = sum / ((right - left) * (bottom - top));
      }
    }
  }
  return { ...raster, width, height, bytes: bytesOf(floats) };
}
