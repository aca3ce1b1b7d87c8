import type { Vector2, Vector3 } from 'three';
import type { Channel } from '../../../../shared/protocol/Endpoint';
import { BFM_VIEW_MOVE } from '../../../../shared/protocol/viewportMessages';
import { Gesture } from '../../../connection/Gesture';
import { gridStep } from '../draw/Grid';
import type { ViewCamera } from '../ViewCamera';
import type { Viewport } from '../Viewport';
import type { Drag } from './Drag';
import type { Axis } from './MoveGizmo';
import { moveOffset } from './moveOffset';

const RADIANS_PER_PIXEL = 0.007;

export function navigationDrag(viewport: Viewport, start: Vector2, pans: boolean): Drag {
  const { view } = viewport;
  let last = start;
  return {
    move: (point) => {
      const { x, y } = point.clone().sub(last);
      last = point;
      if (pans) view.pan(x, y);
      else view.turn(x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL);
      viewport.invalidate();
    },
  };
}

export function moveDrag(
  channel: Channel,
  view: ViewCamera,
  start: Vector2,
  pivot: Vector3,
  axes: readonly Axis[],
): Drag {
  const gesture = new Gesture(channel, (offset: [number, number, number]) =>
    channel.call(BFM_VIEW_MOVE, { offset }),
  );
  // Digits finer than a pixel would only be noise in the fields.
  const fineStep = 10 ** Math.floor(Math.log10(view.pixelSize * view.depthOf(pivot)));
  return {
    move: (point, { shiftKey }) => {
      const offset = moveOffset(view, pivot, axes, start, point);
      if (!offset) return;
      const step = shiftKey ? gridStep(view) : fineStep;
      const round = (value: number): number =>
        Number((Math.round(value / step) * step).toPrecision(12));
      gesture.preview([round(offset.x), round(offset.y), round(offset.z)]);
    },
    end: () => void gesture.commit(),
    cancel: () => void gesture.cancel(),
  };
}
