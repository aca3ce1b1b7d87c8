import { Matrix } from '../../../shared/data/Matrix';
import { Vector } from '../../../shared/data/Vector';
import { runAtOnce, type SlicedWork } from '../../files/pacing/slicedWork';
import { bytesOf, type Chromaticities, type Raster, samplesOf } from '../pixels/Raster';

export const REC_709: Chromaticities = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329];

/** From XYZ to the responses of the eye's cones, in which one white is scaled to another. */
const BRADFORD = new Matrix([
  0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296, 0, 0, 0,
]);

const colorAt = (points: Chromaticities, index: number): Vector => {
  const [x = 0, y = 0] = points.slice(index * 2);
  return new Vector(x, y, 1 - x - y);
};
const whiteOf = (points: Chromaticities): Vector => colorAt(points, 3).scale(1 / (points[7] ?? 0));
const scaling = ({ x, y, z }: Vector): Matrix => new Matrix([x, 0, 0, 0, y, 0, 0, 0, z, 0, 0, 0]);
/** What has no inverse gives no numbers, which `isForeign` looks for. */
const invert = (matrix: Matrix): Matrix => matrix.getInverse() ?? scaling(new Vector(NaN));

export function rgbToXyz(points: Chromaticities): Matrix {
  const axes = Matrix.fromAxes(
    Vector.ZERO,
    colorAt(points, 0),
    colorAt(points, 1),
    colorAt(points, 2),
  );
  return axes.mul(scaling(invert(axes).transformDirection(whiteOf(points))));
}

/** From XYZ under the given white, which stays white. */
export function xyzToRec709(white: Vector): Matrix {
  const cones = (color: Vector): Matrix => scaling(BRADFORD.transformDirection(color));
  const gains = cones(whiteOf(REC_709)).mul(invert(cones(white)));
  return invert(rgbToXyz(REC_709)).mul(invert(BRADFORD)).mul(gains).mul(BRADFORD);
}

export function rgbToRec709(points: Chromaticities): Matrix {
  // OpenEXR marks plain XYZ with these primaries. Their white is no light to adapt to.
  const isXyz = [1, 0, 0, 1, 0, 0].every((value, at) => points[at] === value);
  return xyzToRec709(whiteOf(isXyz ? REC_709 : points)).mul(rgbToXyz(points));
}

export function rec709ToRgb(points: Chromaticities): Matrix {
  return invert(rgbToRec709(points));
}

/** Whether they describe colours at all, and others than Rec. 709's. */
export function isForeign(points: Chromaticities): boolean {
  const differs = points.some((value, at) => Math.abs(value - (REC_709[at] ?? 0)) > 0.001);
  return differs && rec709ToRgb(points).elements.every(Number.isFinite);
}

/** Changes the first three values of each pixel. */
export function transformColors(
  values: Float32Array | Float64Array,
  stride: number,
  matrix: Matrix,
): void {
  const [rr, rg, rb, gr, gg, gb, br, bg, bb] = matrix.elements;
  for (let at = 0; at < values.length; at += stride) {
    const red = values[at] ?? 0;
    const green = values[at + 1] ?? 0;
    const blue = values[at + 2] ?? 0;
    values[at] = rr * red + gr * green + br * blue;
    values[at + 1] = rg * red + gg * green + bg * blue;
    values[at + 2] = rb * red + gb * green + bb * blue;
  }
}

/** The same colours with sRGB's primaries: the raster itself, if it has them. Nothing is clipped. */
export function inRec709(source: Raster): Raster {
  return runAtOnce(linesInRec709(source));
}

export function* linesInRec709(source: Raster): SlicedWork<Raster> {
  if (!source.chromaticities) return source;
  const { chromaticities, ...raster } = source;
  const matrix = rgbToRec709(chromaticities);
  const samples = samplesOf(raster);
  const floats = new Float32Array(samples.length);
  const lineLength = raster.width * raster.channels;
  for (let at = 0; at < floats.length; at += lineLength) {
    floats.set(samples.subarray(at, at + lineLength), at);
    transformColors(floats.subarray(at, at + lineLength), raster.channels, matrix);
    yield at / floats.length;
  }
  return { ...raster, bytes: bytesOf(floats) };
}
