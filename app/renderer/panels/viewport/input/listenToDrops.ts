import { sendDrop } from '../../../connection/appStore';
import { dragKindOf } from '../../../connection/dragData';
import { pickSurface } from '../scene/pick';
import type { Target } from '../scene/SceneCopy';
import type { Viewport } from '../Viewport';
import { pointIn } from './pointIn';

/** Files and materials land on the surface under the pointer. */
export function listenToDrops(viewport: Viewport, signal: AbortSignal): void {
  const { element, scene, view } = viewport;
  const highlight = (target: Target | null): void => {
    if (scene.setDropTarget(target)) viewport.invalidate();
  };
  const accept = (
    type: 'dragenter' | 'dragover' | 'drop',
    act: (target: Target | null, transfer: DataTransfer) => void,
  ): void => {
    const listener = (event: DragEvent): void => {
      const transfer = event.dataTransfer;
      const kind = transfer && dragKindOf(transfer);
      if (!transfer || (kind !== 'files' && kind !== 'materials')) return;
      event.preventDefault();
      act(pickSurface(scene, view, pointIn(element, event)), transfer);
    };
    element.addEventListener(type, listener, { signal });
  };

  accept('dragenter', highlight);
  accept('dragover', highlight);
  accept('drop', (target, transfer) => {
    highlight(null);
    sendDrop(transfer, target ? { kind: 'node', ...target } : { kind: 'window' });
  });
  element.addEventListener('dragleave', () => highlight(null), { signal });
}
