import { PlinthError } from '../../shared/PlinthError';
import { BitmapPixels } from './BitmapPixels';
import { type Rectangle, wholeOf } from './pixels/Rectangle';
import { type Point, traceLine } from './pixels/traceLine';
import { samplesOf } from './pixels/Raster';

/** A bitmap's pen. Drawing is clipped to the bitmap and leaves alpha as it is. */
export abstract class BitmapDrawing extends BitmapPixels {
  private pen: readonly [red: number, green: number, blue: number] = [0, 0, 0];

  setPen(red: number, green: number, blue: number): void {
    this.pen = [red, green, blue];
  }

  /** Gives the colour to every pixel, or to those of `part`. */
  clear(red: number, green: number, blue: number, part: Rectangle = wholeOf(this.raster)): void {
    checkFinite(part.x, part.y, part.width, part.height);
    const raster = this.edit();
    const { width, height, channels } = raster;
    const clip = (value: number, max: number): number =>
      Math.min(Math.max(Math.round(value), 0), max);
    const [left, right] = [clip(part.x, width), clip(part.x + part.width, width)];
    const [top, bottom] = [clip(part.y, height), clip(part.y + part.height, height)];
    const samples = samplesOf(raster);
    this.toSamples(red, green, blue).forEach((sample, channel) => {
      for (let y = top; y < bottom; y++)
        for (let x = left; x < right; x++) samples[(y * width + x) * channels + channel] = sample;
    });
  }

  /** One pixel wide, both ends included. */
  line(x1: number, y1: number, x2: number, y2: number): void {
    checkFinite(x1, y1, x2, y2);
    for (const [x, y] of traceLine(this.raster, [x1, y1], [x2, y2]))
      this.setPixel(x, y, ...this.pen);
  }

  /** Angles are radians from the right, and rise towards the bottom. */
  arc(x: number, y: number, radius: number, start: number, end: number, segments = 32): void {
    checkFinite(x, y, radius, start, end);
    if (!Number.isInteger(segments) || segments < 1)
      throw new PlinthError('invalid-argument', `An arc cannot have ${segments} segments`);
    const corner = (index: number): Point => {
      const angle = start + ((end - start) * index) / segments;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    };
    for (let index = 0; index < segments; index++)
      this.line(...corner(index), ...corner(index + 1));
  }
}

function checkFinite(...values: readonly number[]): void {
  if (!values.every(Number.isFinite))
    throw new PlinthError('invalid-argument', `Cannot draw at ${values.join(', ')}`);
}
