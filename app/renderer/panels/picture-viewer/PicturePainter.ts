import { type PictureFacts, TILE_SIZE } from '../../../shared/protocol/pictureMessages';
import { usePictures } from './pictureStore';
import { fitView, type PictureView, tilesInView, topLevel, zoomView } from './pictureView';
import { TileCache, type TileRequest } from './TileCache';

/** Draws the tiles that are in view, at most once a frame. */
export class PicturePainter {
  private readonly tiles = new TileCache(() => this.invalidate());
  private readonly observer = new ResizeObserver(() => this.paint());
  private readonly unsubscribe = usePictures.subscribe(() => this.invalidate());
  private frame = 0;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.observer.observe(canvas);
  }

  get view(): PictureView {
    const { view, a } = usePictures.getState();
    return view ?? fitView(a?.picture ?? this.canvas, this.canvas);
  }

  zoomTo(scale: number, anchor = { x: this.canvas.width / 2, y: this.canvas.height / 2 }): void {
    usePictures.setState({ view: zoomView(this.view, scale, anchor) });
  }

  stop(): void {
    this.observer.disconnect();
    this.unsubscribe();
    cancelAnimationFrame(this.frame);
    this.tiles.keepNewest(0);
  }

  private invalidate(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.paint();
    });
  }

  private paint(): void {
    const { canvas } = this;
    const box = canvas.getBoundingClientRect();
    const context = canvas.getContext('2d');
    if (!context || box.width < 1 || box.height < 1) return;
    const width = Math.round(box.width * devicePixelRatio);
    const height = Math.round(box.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.clearRect(0, 0, width, height);
    const { a, b, comparison, wipe, scale } = usePictures.getState();
    if (!a?.picture) {
      canvas.setAttribute('aria-busy', String(a?.problem === null));
      return;
    }
    const other = b?.picture;
    const split = Math.round(width * wipe);
    const wanted =
      other && comparison === 'wipe'
        ? [
            ...this.paintPicture(context, a.picture, null, [0, split]),
            ...this.paintPicture(context, other, null, [split, width]),
          ]
        : this.paintPicture(context, a.picture, other?.id ?? null, [0, width]);
    wanted.sort((first, second) => second.place.level - first.place.level);
    canvas.setAttribute('aria-busy', String(!this.tiles.want(wanted)));
    if (scale !== this.view.scale) usePictures.setState({ scale: this.view.scale });
  }

  /** Gives the tiles that it needs. */
  private paintPicture(
    context: CanvasRenderingContext2D,
    picture: PictureFacts,
    minus: number | null,
    [left, right]: readonly [number, number],
  ): TileRequest[] {
    const { view, canvas } = this;
    const common = { picture: picture.id, minus, look: usePictures.getState().look };
    const strip = { width: right - left, height: canvas.height };
    const places = tilesInView({ ...view, x: view.x - left }, picture, strip);
    const top = topLevel(picture);
    context.imageSmoothingEnabled = view.scale < 1;
    for (const place of places) {
      // Whole pixels, or seams would show between the tiles.
      const edge = (corner: number, tile: number, level: number, end = Infinity): number =>
        Math.round(corner + Math.min(tile * TILE_SIZE * 2 ** level, end) * view.scale);
      const x0 = Math.max(edge(view.x, place.column, place.level), left);
      const x1 = Math.min(edge(view.x, place.column + 1, place.level, picture.width), right);
      const y0 = edge(view.y, place.row, place.level);
      const y1 = edge(view.y, place.row + 1, place.level, picture.height);
      context.save();
      context.beginPath();
      context.rect(x0, y0, x1 - x0, y1 - y0);
      context.clip();
      context.fillStyle = checkerboard(context);
      context.fill();
      // A coarser tile stands in for one that has not come yet.
      for (let { level, column, row } = place; level <= top; level++, column >>= 1, row >>= 1) {
        const image = this.tiles.find({ ...common, place: { level, column, row } });
        if (!image) continue;
        const [x, y] = [edge(view.x, column, level), edge(view.y, row, level)];
        const width = edge(view.x, column + image.width / TILE_SIZE, level) - x;
        const height = edge(view.y, row + image.height / TILE_SIZE, level) - y;
        context.drawImage(image, x, y, width, height);
        break;
      }
      context.restore();
    }
    return [{ level: top, column: 0, row: 0 }, ...places].map((place) => ({ ...common, place }));
  }
}

let pattern: CanvasPattern | null = null;

/** The same greys in both themes, so that a picture looks the same. */
function checkerboard(context: CanvasRenderingContext2D): CanvasPattern | string {
  if (pattern) return pattern;
  const cell = new OffscreenCanvas(16, 16).getContext('2d');
  if (cell) {
    cell.fillStyle = '#808080';
    cell.fillRect(0, 0, 16, 16);
    cell.fillStyle = '#999999';
    for (const corner of [0, 8]) cell.fillRect(corner, corner, 8, 8);
    pattern = context.createPattern(cell.canvas, 'repeat');
  }
  return pattern ?? 'grey';
}
