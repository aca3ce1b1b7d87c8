import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { Rectangle } from '../../bitmap/pixels/Rectangle';
import { AreaDrawing } from './AreaDrawing';
import { areaLinks } from './areaLinks';
import { checkedRect, requireNumbers } from './shapes';

export interface AreaSize {
  readonly width: number;
  readonly height: number;
}

/** A part of a dialog that a plugin draws and gives behaviour. Until its dialog shows it, it has no size and gets no messages. */
export class GeUserArea extends AreaDrawing {
  /** Gets every message first. True means handled: the message is then not redirected to the methods below. */
  message(_msg: BaseContainer, _result: BaseContainer): boolean {
    return false;
  }

  /** BFM_INIT. */
  init(): unknown {
    return true;
  }

  /** BFM_INITVALUES. */
  initValues(): unknown {
    return true;
  }

  /** BFM_CALCSIZE. */
  getMinSize(): AreaSize {
    return { width: 0, height: 0 };
  }

  /** BFM_SIZED. A redraw follows. */
  sized(_width: number, _height: number): unknown {
    return undefined;
  }

  /** BFM_DRAW, with the first and last pixel to draw. If nothing is drawn, the picture stays as it is. */
  drawMsg(_x1: number, _y1: number, _x2: number, _y2: number, _msg: BaseContainer): unknown {
    return undefined;
  }

  /** BFM_INPUT. True, or a promise, takes the input; otherwise it goes on to the dialog. */
  inputEvent(_msg: BaseContainer): unknown {
    return false;
  }

  /** BFM_TIMER_MESSAGE. */
  timer(_msg: BaseContainer): unknown {
    return undefined;
  }

  /** Asks for a `drawMsg`, of a part or of all. Requests are joined until the window has shown the drawing before. */
  redraw(part?: Rectangle): void {
    areaLinks.get(this)?.redraw(part && checkedRect(part));
  }

  /** Has `getMinSize` asked again, and tells the dialog with BFM_LAYOUT_CHANGED. */
  layoutChanged(): void {
    areaLinks.get(this)?.layoutChanged();
  }

  /** 0 stops it. */
  setTimer(milliseconds: number): void {
    requireNumbers(milliseconds);
    areaLinks.get(this)?.setTimer(milliseconds);
  }

  /** For that long, BFM_FADE comes with a blend that falls from 1 to 0. */
  activateFading(milliseconds: number): void {
    requireNumbers(milliseconds);
    areaLinks.get(this)?.fade(milliseconds);
  }

  /** Gives the answer of the dialog's handler. */
  sendParentMessage(msg: BaseContainer): unknown {
    return areaLinks.get(this)?.sendToParent(msg);
  }

  getId(): number {
    return areaLinks.get(this)?.id ?? 0;
  }

  getWidth(): number {
    return areaLinks.get(this)?.state.width ?? 0;
  }

  getHeight(): number {
    return areaLinks.get(this)?.state.height ?? 0;
  }

  hasFocus(): boolean {
    return areaLinks.get(this)?.state.hasFocus ?? false;
  }

  isEnabled(): boolean {
    return areaLinks.get(this)?.isEnabled ?? false;
  }

  /** Whether the point of a BFM_DRAGRECEIVE lies within the area, along the axes that are asked for. */
  checkDropArea(msg: BaseContainer, horizontal = true, vertical = true): boolean {
    const { x, y } = this.getDragPosition(msg);
    return (
      (!horizontal || (x >= 0 && x < this.getWidth())) &&
      (!vertical || (y >= 0 && y < this.getHeight()))
    );
  }
}
