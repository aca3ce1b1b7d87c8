import * as p from 'plinth';
import { blankPicture, type Dab, paintLine, pictureOf, SIDE } from './Picture';

export interface Brush {
  color: p.Vector;
  /** Across, at full pressure, in the picture's pixels. */
  readonly size: number;
}

export class PaintArea extends p.GeUserArea {
  picture = blankPicture();
  private pointer: { x: number; y: number } | null = null;

  constructor(private readonly brush: Brush) {
    super();
  }

  show(picture: p.BaseBitmap): void {
    this.picture = picture;
    this.redraw();
  }

  override getMinSize(): p.AreaSize {
    return { width: 256, height: 256 };
  }

  override drawMsg(x1: number, y1: number, x2: number, y2: number): void {
    const { left, top, side } = this.frame();
    this.drawSetPen(p.COLOR_BG);
    this.drawRectangle(x1, y1, x2, y2);
    this.drawBitmap(this.picture, left, top, { width: side, height: side });
    this.drawSetPen(this.hasFocus() ? p.COLOR_TEXTFOCUS : p.COLOR_EDGEDK);
    this.drawFrame(left, top, left + side - 1, top + side - 1);
    if (!this.pointer) return;
    const radius = (this.brush.size * side) / SIDE / 2;
    this.drawSetPen(new p.Vector(0.2));
    this.drawEllipseLine(this.pointer.x, this.pointer.y, radius, radius);
  }

  override inputEvent(msg: p.BaseContainer): unknown {
    const isMouse = msg.getInt32(p.BFM_INPUT_DEVICE) === p.BFM_INPUT_MOUSE;
    return (
      isMouse && msg.getInt32(p.BFM_INPUT_CHANNEL) === p.BFM_INPUT_MOUSELEFT && this.stroke(msg)
    );
  }

  override message(msg: p.BaseContainer, result: p.BaseContainer): boolean {
    if (msg.getId() === p.BFM_DRAGRECEIVE) return this.receive(msg);
    const isOver = msg.getId() === p.BFM_GETCURSORINFO;
    if (!isOver && msg.getId() !== p.BFM_CURSORINFO_REMOVE) return false;
    result.setInt32(p.RESULT_CURSOR, p.MOUSE_CROSS);
    result.setString(p.RESULT_BUBBLEHELP, 'Drag to paint, or drop a color or an image.');
    this.pointer = isOver ? this.getDragPosition(msg) : null;
    this.redraw();
    return true;
  }

  private async stroke(press: p.BaseContainer): Promise<void> {
    const drag = this.mouseDrag();
    const before = this.picture;
    const picture = (this.picture = before.getClone());
    const start = this.global2Local(press.getInt32(p.BFM_INPUT_X), press.getInt32(p.BFM_INPUT_Y));
    let last = this.dabAt({ ...start, pressure: press.getFloat(p.BFM_INPUT_VALUE_REAL) });
    const paintTo = (dab: Dab): void => {
      paintLine(picture, last, dab, this.brush.color);
      last = dab;
      this.redraw();
    };
    paintTo(last);
    for await (const move of drag) {
      this.pointer = move;
      for (const point of move.trail) paintTo(this.dabAt(point));
    }
    if (drag.isCancelled) this.show(before);
  }

  private receive(msg: p.BaseContainer): boolean {
    const dragged = this.getDragObject(msg);
    if (dragged?.type !== p.DRAGTYPE_RGB && dragged?.type !== p.DRAGTYPE_FILENAME_IMAGE)
      return false;
    if (!msg.getBool(p.BFM_DRAG_FINISHED)) return this.setDragDestination(p.MOUSE_COPY);
    if (dragged.type === p.DRAGTYPE_RGB) this.brush.color = dragged.color;
    else if (dragged.files[0]) void this.load(dragged.files[0]);
    return true;
  }

  private async load(file: p.FileSource): Promise<void> {
    try {
      this.show(pictureOf(await p.decodeImage(await file.read())));
    } catch (error) {
      await p.messageDialog(`Cannot open ${file.name}: ${(error as Error).message}`);
    }
  }

  /** The square that the picture fills. */
  private frame(): { left: number; top: number; side: number } {
    const side = Math.min(this.getWidth(), this.getHeight());
    return { left: (this.getWidth() - side) >> 1, top: (this.getHeight() - side) >> 1, side };
  }

  private dabAt({ x, y, pressure }: { x: number; y: number; pressure: number }): Dab {
    const { left, top, side } = this.frame();
    return {
      x: ((x - left) * SIDE) / side,
      y: ((y - top) * SIDE) / side,
      radius: (this.brush.size * pressure) / 2,
    };
  }
}
