import { listenToDrops } from './input/listenToDrops';
import { listenToPointer } from './input/listenToPointer';
import { listenToWheelAndKeys } from './input/listenToWheelAndKeys';
import { type GraphicsState, Viewport } from './Viewport';

/** Draws and takes input until the signal aborts. */
export function startViewport(
  element: HTMLElement,
  signal: AbortSignal,
  onGraphics: (state: GraphicsState) => void,
): void {
  const viewport = new Viewport(element, signal, onGraphics);
  for (const listen of [listenToPointer, listenToWheelAndKeys, listenToDrops])
    listen(viewport, signal);
}
