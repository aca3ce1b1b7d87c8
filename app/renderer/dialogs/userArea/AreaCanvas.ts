import { unpackPixels } from '../../../shared/protocol/pixels';
import { type AreaPaint, BFM_AREA_STATE } from '../../../shared/protocol/userAreaMessages';
import { fetchBytes } from '../../connection/fetchFile';
import { holdWheel } from './listenToWheel';
import { loadFonts } from './look';
import { areasChannel, enqueue } from './outbox';
import { placeOf } from './places';
import { replay } from './replay';

export const areaCanvases = new Map<number, AreaCanvas>();

/** One user area on the page: shows what main draws, and tells main its place, size, visibility and focus. */
export class AreaCanvas {
  private readonly observer = new ResizeObserver(() => this.report());
  private readonly listeners = new AbortController();
  private images = new Map<number, ImageBitmap>();
  private size = { width: 0, height: 0 };
  private reported = '';

  constructor(
    private readonly number: number,
    private readonly element: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
  ) {
    areaCanvases.set(number, this);
    this.observer.observe(element);
    holdWheel(element, this.listeners.signal);
    this.report();
  }

  dispose(): void {
    this.observer.disconnect();
    this.listeners.abort();
    if (areaCanvases.get(this.number) === this) areaCanvases.delete(this.number);
    this.report();
  }

  report(): void {
    enqueue(async () => {
      const { element } = this;
      const shownBy = areaCanvases.get(this.number);
      // The area has moved, and its new canvas speaks for it.
      if (shownBy && shownBy !== this) return;
      const isVisible = shownBy === this && element.checkVisibility({ visibilityProperty: true });
      if (isVisible) this.size = wholePixelsOf(element);
      const state = {
        ...this.size,
        isVisible,
        hasFocus: isVisible && document.activeElement === element,
      };
      const place = placeOf(element);
      const [before, now] = [this.reported, JSON.stringify([place, state])];
      this.reported = now;
      if (now !== before)
        await areasChannel.call(BFM_AREA_STATE, { place, state, isBlank: before === '' });
    }, this);
  }

  async paint({ minWidth, minHeight, isEnabled, list }: AreaPaint): Promise<void> {
    const { element } = this;
    Object.assign(element.style, { minWidth: `${minWidth}px`, minHeight: `${minHeight}px` });
    element.ariaDisabled = String(!isEnabled);
    element.tabIndex = isEnabled ? 0 : -1;
    if (!list) return;
    await loadFonts(list.steps.map((step) => (step.kind === 'text' ? step.text : '')).join(''));
    const ids = new Set(list.steps.flatMap((step) => (step.kind === 'bitmap' ? [step.image] : [])));
    const images = new Map(
      await Promise.all(
        [...ids].map(async (id) => [id, this.images.get(id) ?? (await fetchImage(id))] as const),
      ),
    );
    for (const [id, image] of this.images) if (!ids.has(id)) image.close();
    this.images = images;
    replay(this.canvas, list, images);
  }
}

async function fetchImage(id: number): Promise<ImageBitmap> {
  const { width, height, rgba } = unpackPixels((await fetchBytes(id)).buffer as ArrayBuffer);
  const samples = new Uint8ClampedArray(rgba.buffer as ArrayBuffer, rgba.byteOffset);
  return createImageBitmap(new ImageData(samples, width, height));
}

/** `clientHeight` rounds up, and the last row would then be cut off. */
function wholePixelsOf(element: HTMLElement): { width: number; height: number } {
  const { width, height } = element.getBoundingClientRect();
  const whole = (side: number): number => Math.floor(side / element.currentCSSZoom + 0.02);
  return { width: whole(width), height: whole(height) };
}
