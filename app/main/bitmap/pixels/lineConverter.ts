import { bytesOf, hasAlpha, type Raster, SAMPLE_TYPES, samplesOf } from './Raster';
import { blankRaster } from './blankRaster';
import { matchCurve, newLine, readLine, writeLine } from './lines';

type ConvertLine = (y: number) => void;

/** Writes a line of the source to the target, which has its size, so that it looks the same. */
export function lineConverter(source: Raster, target: Raster): ConvertLine {
  const { white } = SAMPLE_TYPES[source.sampleType];
  const isEachSampleAlone =
    source.sampleType !== 'float32' &&
    !source.isPremultiplied &&
    !source.chromaticities &&
    source.channels < 3 === target.channels < 3 &&
    (hasAlpha(source) || !hasAlpha(target));
  const paysOff = source.width * source.height > white;
  return isEachSampleAlone && paysOff ? byTable(source, target) : byPixel(source, target);
}

function byPixel(source: Raster, target: Raster): ConvertLine {
  const line = newLine(source.width);
  return (y) => {
    matchCurve(readLine(source, 0, y, line), source, target);
    writeLine(target, 0, y, line);
  };
}

/** Converts each possible sample once, since the sRGB curve is slow. */
function byTable(source: Raster, target: Raster): ConvertLine {
  const { View, white } = SAMPLE_TYPES[source.sampleType];
  const size = { width: white + 1, height: 1 };
  const ramp = new View(size.width * source.channels).map((_, at) => at / source.channels);
  const converted = { ...target, ...size, bytes: blankRaster(size.width, 1, target).bytes };
  byPixel({ ...source, ...size, bytes: bytesOf(ramp) }, converted)(0);
  const [table, read, written] = [samplesOf(converted), samplesOf(source), samplesOf(target)];
  const { width, channels } = target;
  return (y) => {
    for (let pixel = y * width; pixel < (y + 1) * width; pixel++) {
      for (let channel = 0; channel < channels; channel++) {
        const sample = read[pixel * source.channels + channel] ?? 0;
        written[pixel * channels + channel] = table[sample * channels + channel] ?? 0;
      }
    }
  };
}
