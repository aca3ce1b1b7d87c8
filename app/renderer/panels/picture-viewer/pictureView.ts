import { TILE_SIZE, type TilePlace } from '../../../shared/protocol/pictureMessages';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where the picture's corner lies on the canvas, and the size of its pixels, all in the screen's own pixels. */
export interface PictureView extends Point {
  readonly scale: number;
}

const SMALLEST_SCALE = 1 / 1024;
const LARGEST_SCALE = 256;

export function fitView(picture: Size, canvas: Size): PictureView {
  const scale = Math.min(canvas.width / picture.width, canvas.height / picture.height);
  return {
    scale,
    x: (canvas.width - picture.width * scale) / 2,
    y: (canvas.height - picture.height * scale) / 2,
  };
}

/** What is under `anchor` stays there. */
export function zoomView(view: PictureView, wanted: number, anchor: Point): PictureView {
  const scale = Math.min(Math.max(wanted, SMALLEST_SCALE), LARGEST_SCALE);
  const moved = (axis: 'x' | 'y'): number =>
    anchor[axis] - ((anchor[axis] - view[axis]) * scale) / view.scale;
  return { scale, x: moved('x'), y: moved('y') };
}

export function pixelAt(view: PictureView, { x, y }: Point): Point {
  return { x: Math.floor((x - view.x) / view.scale), y: Math.floor((y - view.y) / view.scale) };
}

/** The level at which one tile holds the whole picture. */
export function topLevel({ width, height }: Size): number {
  return Math.max(Math.ceil(Math.log2(Math.max(width, height) / TILE_SIZE)), 0);
}

/** From the coarsest level that is no coarser than the screen. */
export function tilesInView(view: PictureView, picture: Size, canvas: Size): TilePlace[] {
  const level = Math.min(Math.max(Math.floor(-Math.log2(view.scale)), 0), topLevel(picture));
  const span = TILE_SIZE * 2 ** level;
  const range = (corner: number, pictureSide: number, canvasSide: number): number[] => {
    const first = Math.max(Math.floor(-corner / view.scale / span), 0);
    const end = Math.ceil(Math.min((canvasSide - corner) / view.scale, pictureSide) / span);
    return Array.from({ length: Math.max(end - first, 0) }, (_, index) => first + index);
  };
  const columns = range(view.x, picture.width, canvas.width);
  return range(view.y, picture.height, canvas.height).flatMap((row) =>
    columns.map((column) => ({ level, column, row })),
  );
}
