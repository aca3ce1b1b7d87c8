import { colorToHex } from '../../../shared/data/color';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError, refusal } from '../../../shared/PlinthError';
import { AREA_FONTS } from '../../../shared/protocol/displayList';
import type { Rectangle } from '../../bitmap/pixels/Rectangle';
import type { BaseBitmap } from '../../bitmap/BaseBitmap';
import { BASEBITMAP_DATA_GUIPIXELRATIO } from '../../bitmap/bitmapIds';
import { requireText } from '../dialogs/elements/DialogLayout';
import { InputReceiver } from '../input/InputReceiver';
import type { Point } from '../input/MouseDrag';
import { type DrawColor, type RecordedStep, recordingOf } from './Recording';
import { screenPixels } from './screenPixels';
import { checkedRect, ellipsePath, pathThrough, rectBetween, requireNumbers } from './shapes';
import { COLOR_TRANS } from './userAreaIds';
import { windowLook } from './windowLook';

export interface DrawBitmapOptions {
  /** By default, the part's size divided by the bitmap's BASEBITMAP_DATA_GUIPIXELRATIO. */
  readonly width?: number;
  readonly height?: number;
  /** In the bitmap's pixels; by default all of it. */
  readonly part?: Rectangle;
  /** False shows enlarged pixels as squares. */
  readonly smooth?: boolean;
}

/** The part of a user area that records what `drawMsg` draws. */
export abstract class AreaDrawing extends InputReceiver {
  readonly #adjusted = new Map<number, () => Vector>();

  /** One of COLOR_* in the present theme, as linear RGB. */
  getColorRGB(id: number): Vector {
    return this.#adjusted.get(id)?.() ?? windowLook.color(id);
  }

  /** In this area, the theme colour becomes its blend with another: 0 is itself, 1 the other. */
  adjustColor(id: number, highlightId: number, blend: number): void {
    requireNumbers(blend);
    const mixed = (): Vector => {
      const highlight = windowLook.color(highlightId);
      return windowLook.color(id).map((part, axis) => part + (highlight[axis] - part) * blend);
    };
    // Refuses a wrong id now, not at the next drawing.
    void mixed();
    this.#adjusted.set(id, mixed);
  }

  drawSetPen(color: DrawColor): void {
    recordingOf(this).pen = color;
  }

  drawSetOpacity(opacity: number): void {
    requireNumbers(opacity);
    recordingOf(this).opacity = Math.min(Math.max(opacity, 0), 1);
  }

  drawSetTextCol(color: DrawColor, background: DrawColor = COLOR_TRANS): void {
    Object.assign(recordingOf(this), { textColor: color, textBackground: background });
  }

  drawSetFont(id: number): void {
    const font = AREA_FONTS[id];
    if (!font) throw refusal(`A font is one of FONT_*, not ${id}`);
    recordingOf(this).font = font;
  }

  drawGetTextWidth(text: string): number {
    return windowLook.textWidth(recordingOf(this).font, requireText(text, 'What is measured'));
  }

  drawGetFontHeight(): number {
    const { ascent, descent } = windowLook.extent(recordingOf(this).font);
    return ascent + descent;
  }

  /** One line. The DRAWTEXT_* flags say which point of its box lies at x, y. */
  drawText(text: string, x: number, y: number, flags = 0): void {
    const { font, opacity, textColor, textBackground } = recordingOf(this);
    const [width, height] = [this.drawGetTextWidth(text), this.drawGetFontHeight()];
    const box = checkedRect({
      x: x - (width * (flags & 15)) / 2,
      y: y - (height * (flags >> 4)) / 2,
      width,
      height,
    });
    if (textBackground !== COLOR_TRANS) this.#fill(box, textBackground);
    const baseline = box.y + windowLook.extent(font).ascent;
    this.#record({
      kind: 'text',
      text,
      font,
      x: box.x,
      y: baseline,
      color: this.#css(textColor),
      opacity,
    });
  }

  /** Filled; both corner pixels are part of it. */
  drawRectangle(x1: number, y1: number, x2: number, y2: number): void {
    this.#fill(rectBetween(x1, y1, x2, y2));
  }

  /** Lies inside the rectangle. */
  drawFrame(x1: number, y1: number, x2: number, y2: number, lineWidth = 1): void {
    const { x, y, width, height } = rectBetween(x1, y1, x2, y2);
    const [across, down] = [width - lineWidth, height - lineWidth];
    this.#path(
      `M${x + lineWidth / 2} ${y + lineWidth / 2}h${across}v${down}h${-across}Z`,
      lineWidth,
    );
  }

  /** From the middle of one pixel to the middle of another. */
  drawLine(x1: number, y1: number, x2: number, y2: number, lineWidth = 1): void {
    if (lineWidth === 1 && (x1 === x2 || y1 === y2)) this.drawRectangle(x1, y1, x2, y2);
    else
      this.drawPolyLine(
        [
          { x: x1 + 0.5, y: y1 + 0.5 },
          { x: x2 + 0.5, y: y2 + 0.5 },
        ],
        false,
        lineWidth,
      );
  }

  drawPolyLine(points: readonly Point[], isClosed = false, lineWidth = 1): void {
    this.#path(pathThrough('L', points, isClosed), lineWidth);
  }

  drawPolyFill(points: readonly Point[]): void {
    this.#path(pathThrough('L', points, true));
  }

  /** The start, then two handles and an end for each segment. */
  drawBezierLine(points: readonly Point[], isClosed = false, lineWidth = 1): void {
    this.#path(pathThrough('C', points, isClosed), lineWidth);
  }

  drawBezierFill(points: readonly Point[]): void {
    this.#path(pathThrough('C', points, true));
  }

  drawEllipseLine(x: number, y: number, radiusX: number, radiusY: number, lineWidth = 1): void {
    this.#path(ellipsePath(x, y, radiusX, radiusY), lineWidth);
  }

  drawEllipseFill(x: number, y: number, radiusX: number, radiusY: number): void {
    this.#path(ellipsePath(x, y, radiusX, radiusY));
  }

  /** Its colour profile, or its linear light, is converted for the screen. */
  drawBitmap(bitmap: BaseBitmap, x: number, y: number, options: DrawBitmapOptions = {}): void {
    if (bitmap.getBw() === 0) throw refusal('The bitmap has no pixels to draw');
    const from = checkedRect(
      options.part ?? { x: 0, y: 0, width: bitmap.getBw(), height: bitmap.getBh() },
    );
    const ratio = bitmap.getData(BASEBITMAP_DATA_GUIPIXELRATIO).getFloat(1);
    const { width = from.width / ratio, height = from.height / ratio, smooth = true } = options;
    const to = checkedRect({ x, y, width, height });
    const { opacity } = recordingOf(this);
    this.#record({
      kind: 'bitmap',
      image: screenPixels(bitmap),
      from,
      to,
      isSmooth: smooth,
      opacity,
    });
  }

  /** Replaces the region before it. */
  setClippingRegion(x: number, y: number, width: number, height: number): void {
    this.#record({ kind: 'clip', rect: checkedRect({ x, y, width, height }) });
  }

  clearClippingRegion(): void {
    this.#record({ kind: 'clip', rect: null });
  }

  #css(color: DrawColor): string {
    return colorToHex(color instanceof Vector ? color : this.getColorRGB(color));
  }

  #fill(rect: Rectangle, color = recordingOf(this).pen): void {
    this.#record({
      kind: 'rectangle',
      rect,
      color: this.#css(color),
      opacity: recordingOf(this).opacity,
    });
  }

  #path(path: string, lineWidth?: number): void {
    const { pen, opacity } = recordingOf(this);
    requireNumbers(lineWidth ?? 1);
    this.#record({ kind: 'path', path, lineWidth, color: this.#css(pen), opacity });
  }

  #record(step: RecordedStep): void {
    const { steps } = recordingOf(this);
    if (!steps)
      throw new PlinthError(
        'illegal-state',
        'A user area draws only in drawMsg; call redraw to get there',
      );
    steps.push(step);
  }
}
