import type { Vector2 } from 'three';
import type { DropPlace } from '../../../../shared/protocol/appMessages';
import { sendDrop } from '../../../connection/appStore';
import { dragKindOf } from '../../../connection/dragData';
import { pickSurface } from '../scene/pick';
import type { Target } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';
import type { Viewport } from '../Viewport';
import { pointIn } from './pointIn';

/** The share of the view's height that a new plane takes. */
const PLANE_SHARE = 0.4;

/** Files and materials land on the surface under the pointer. */
export function listenToDrops(viewport: Viewport, signal: AbortSignal): void {
  const { element, scene, view } = viewport;
  const highlight = (target: Target | null, transfer?: DataTransfer): void => {
    if (transfer && dragKindOf(transfer) === 'files')
      element.dataset.dropHint = hintFor(target, transfer);
    else delete element.dataset.dropHint;
    if (scene.setDropTarget(target)) viewport.invalidate();
  };
  const accept = (
    type: 'dragenter' | 'dragover' | 'drop',
    act: (target: Target | null, transfer: DataTransfer, point: Vector2) => void,
  ): void => {
    const listener = (event: DragEvent): void => {
      const transfer = event.dataTransfer;
      const kind = transfer && dragKindOf(transfer);
      if (!transfer || (kind !== 'files' && kind !== 'materials')) return;
      event.preventDefault();
      const point = pointIn(element, event);
      act(pickSurface(scene, view, point), transfer, point);
    };
    element.addEventListener(type, listener, { signal });
  };

  accept('dragenter', highlight);
  accept('dragover', highlight);
  accept('drop', (target, transfer, point) => {
    highlight(null);
    sendDrop(
      transfer,
      target ? { kind: 'node', ...target } : { kind: 'window', place: placeAt(view, point) },
    );
  });
  const onLeave = ({ relatedTarget }: DragEvent): void => {
    // Moving onto the gizmo leaves the canvas, but not the viewport.
    if (!(relatedTarget instanceof Node && element.contains(relatedTarget))) highlight(null);
  };
  element.addEventListener('dragleave', onLeave, { signal });
}

/** Before the drop a browser tells the files' types, where it knows them, but not their names. */
function hintFor(target: Target | null, { items }: DataTransfer): string {
  const types = [...items].filter(({ kind }) => kind === 'file').map(({ type }) => type);
  const areImages = types.every((type) => type.startsWith('image/'));
  if (target && !areImages) return 'Images texture this object; a model is added to the scene';
  if (target) return types.length > 1 ? 'Make a material for this object' : 'Texture this object';
  return areImages && !types.some((type) => /exr|hdr|radiance/.test(type))
    ? 'Add as a plane'
    : 'An HDR or EXR lights the scene; an image or a model is added to it';
}

/** Under the pointer, as deep as what the view circles, and turned to the viewer. */
function placeAt(view: ViewCamera, point: Vector2): DropPlace {
  const back = view.sightTo(view.target).negate();
  return {
    position: view.pointAt(point).toArray(),
    heading: Math.atan2(back.x, back.z),
    height: Number((view.size.y * view.pixelSizeAt(view.target) * PLANE_SHARE).toPrecision(1)),
  };
}
