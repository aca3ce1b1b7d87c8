import type { DisplayList, DrawStep, Rect } from '../../../shared/protocol/displayList';
import { setFont } from './look';

/** Draws the list over what the canvas has, one canvas pixel for each of the screen's. */
export function replay(
  canvas: HTMLCanvasElement,
  list: DisplayList,
  images: ReadonlyMap<number, ImageBitmap>,
): void {
  const { pixelRatio } = list;
  const [width, height] = [
    Math.round(list.width * pixelRatio),
    Math.round(list.height * pixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  Object.assign(canvas.style, {
    width: `${width / pixelRatio}px`,
    height: `${height / pixelRatio}px`,
  });
  const context = canvas.getContext('2d');
  if (!context) return;
  const snap = (value: number): number => Math.round(value * pixelRatio) / pixelRatio;
  // On the screen's pixels, so that edges are sharp at ratios such as 1.5 too.
  const snapped = ({ x, y, ...size }: Rect): [number, number, number, number] => [
    snap(x),
    snap(y),
    snap(x + size.width) - snap(x),
    snap(y + size.height) - snap(y),
  ];
  const clipTo = (rect: Rect): void => {
    context.beginPath();
    context.rect(...snapped(rect));
    context.clip();
  };
  const draw = (step: DrawStep): void => {
    if (step.kind === 'clip') {
      context.restore();
      context.save();
      if (step.rect) clipTo(step.rect);
      return;
    }
    context.globalAlpha = step.opacity;
    if (step.kind === 'bitmap') {
      const { from } = step;
      const image = images.get(step.image);
      context.imageSmoothingEnabled = step.isSmooth;
      if (image)
        context.drawImage(image, from.x, from.y, from.width, from.height, ...snapped(step.to));
      return;
    }
    context.fillStyle = context.strokeStyle = step.color;
    if (step.kind === 'rectangle') context.fillRect(...snapped(step.rect));
    else if (step.kind === 'text') {
      setFont(context, step.font);
      context.fillText(step.text, step.x, snap(step.y));
    } else if (step.lineWidth === undefined) context.fill(new Path2D(step.path));
    else if (step.lineWidth > 0) {
      context.lineWidth = step.lineWidth;
      context.stroke(new Path2D(step.path));
    }
  };
  context.save();
  context.scale(pixelRatio, pixelRatio);
  context.imageSmoothingQuality = 'high';
  clipTo(list.clip);
  context.clearRect(...snapped(list.clip));
  context.save();
  list.steps.forEach(draw);
  context.restore();
  context.restore();
}
