import { Box2, type Vector2 } from 'three';
import { BFM_VIEW_SELECT } from '../../../../shared/protocol/viewportMessages';
import { pickInBox } from '../scene/pickInBox';
import type { ViewCamera } from '../ViewCamera';
import type { Viewport } from '../Viewport';
import { useViewOptions } from '../viewOptions';
import { moveView, viewChannel } from '../viewState';
import type { Drag } from './Drag';

const RADIANS_PER_PIXEL = 0.007;
const ZOOM_PER_PIXEL = 0.006;

/** Each takes a move in pixels. */
export const NAVIGATIONS = {
  orbit: (view: ViewCamera, x: number, y: number): void =>
    view.turn(x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL),
  pan: (view: ViewCamera, x: number, y: number): void => view.pan(x, y),
  zoom: (view: ViewCamera, x: number, y: number): void =>
    view.zoom(Math.exp((y - x) * ZOOM_PER_PIXEL)),
};

export function navigationDrag(kind: keyof typeof NAVIGATIONS, start: Vector2): Drag {
  let last = start;
  return {
    move: (point) => {
      const { x, y } = point.clone().sub(last);
      last = point;
      moveView((view) => NAVIGATIONS[kind](view, x, y));
    },
  };
}

export function selectionModeOf(event: MouseEvent): 'toggle' | 'add' | 'replace' {
  return event.ctrlKey || event.metaKey ? 'toggle' : event.shiftKey ? 'add' : 'replace';
}

export function boxDrag(
  { overlay, scene, view }: Viewport,
  start: Vector2,
  press: MouseEvent,
): Drag {
  let corner = start;
  return {
    move: (point) => overlay.showBox([start, (corner = point)]),
    end: () => {
      overlay.showBox(null);
      const box = new Box2().setFromPoints([start, corner]);
      const objects = pickInBox(scene, view, box, useViewOptions.getState().showsHelpers);
      viewChannel.post(BFM_VIEW_SELECT, { objects, mode: selectionModeOf(press) });
    },
    cancel: () => overlay.showBox(null),
  };
}
