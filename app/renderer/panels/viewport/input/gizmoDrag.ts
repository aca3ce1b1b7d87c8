import { MathUtils, type Vector2, Vector3 } from 'three';
import { countOf } from '../../../../shared/countOf';
import { formatNumber } from '../../../../shared/description/formatNumber';
import { type Unit, UNITS } from '../../../../shared/description/units';
import * as bfm from '../../../../shared/protocol/viewportMessages';
import { Gesture } from '../../../connection/Gesture';
import { useWorkspace } from '../../../connection/workspace';
import { gridStep } from '../draw/Grid';
import { freeTurn, moveOffset, scaleFactor, turnAngle } from '../gizmo/dragAmounts';
import { AXES } from '../gizmo/GizmoFrame';
import type { Handle, Stage } from '../gizmo/handles';
import { useViewOptions } from '../viewOptions';
import { viewChannel } from '../viewState';
import type { Drag } from './Drag';

/** Digits finer than a pixel would only be noise in the fields. */
const FINE_ANGLE = MathUtils.degToRad(0.1);
const FINE_FACTOR = 0.01;

/** The whole change so far. `send` answers with how many objects are protected from it. */
interface Tick {
  readonly text: string;
  send(): Promise<number>;
}

type Tracker = (point: Vector2, snaps: boolean) => Tick | null;
type StartTracker = (stage: Stage, handle: Handle, start: Vector2) => Tracker;

const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(14));
const snapSteps = (): Readonly<Record<Handle['tool'], number>> =>
  useWorkspace.getState().preferences.snapSteps;

function show(value: number, unit: Unit): string {
  const { displayFactor, symbol } = UNITS[unit];
  return `${formatNumber(value * displayFactor)}${unit === 'meter' ? ' ' : ''}${symbol}`;
}

const trackMove: StartTracker = (stage, { axes }, start) => {
  const { space } = useViewOptions.getState();
  const { displayFactor } = UNITS.meter;
  const pixel = stage.view.pixelSizeAt(stage.frame.pivot) * displayFactor;
  const fineStep = 10 ** Math.floor(Math.log10(pixel)) / displayFactor;
  return (point, snaps) => {
    const offset = moveOffset(stage, axes, start, point);
    if (!offset) return null;
    const step = snaps ? snapSteps().move || gridStep(stage.view) : fineStep;
    for (const axis of axes) offset[axis] = roundTo(offset[axis], step);
    return {
      text: axes.map((axis) => `${axis.toUpperCase()} ${show(offset[axis], 'meter')}`).join('   '),
      send: () => viewChannel.call(bfm.BFM_VIEW_MOVE, { offset: offset.toArray(), space }),
    };
  };
};

const trackRotate: StartTracker = (stage, { axes }, start) => {
  const own = axes.length === 1 ? axes[0] : undefined;
  const space = own ? useViewOptions.getState().space : 'world';
  let hinge = own ? stage.frame[own] : stage.view.camera.getWorldDirection(new Vector3()).negate();
  let [last, turned] = [start, 0];
  return (point, snaps) => {
    if (axes.length === AXES.length) {
      const turn = freeTurn(stage, start, point);
      turned = turn.length();
      if (turned > 0) hinge = turn.normalize();
    } else {
      turned += turnAngle(stage, hinge, last, point);
      last = point;
    }
    const angle = roundTo(turned, snaps ? snapSteps().rotate : FINE_ANGLE);
    const axis = own ? new Vector3().setComponent(AXES.indexOf(own), 1) : hinge;
    return {
      text: `${own?.toUpperCase() ?? ''} ${show(angle, 'degree')}`.trim(),
      send: () => viewChannel.call(bfm.BFM_VIEW_ROTATE, { axis: axis.toArray(), angle, space }),
    };
  };
};

const trackScale: StartTracker = (stage, { axes }, start) => {
  const { space } = useViewOptions.getState();
  return (point, snaps) => {
    const step = snaps ? snapSteps().scale : FINE_FACTOR;
    const growth = roundTo(scaleFactor(stage, axes, start, point) - 1, step);
    // It stops short of nothing, from which no drag could bring the object back.
    const factor = Math.max(1 + growth, Math.min(step, 1));
    const factors = new Vector3(1, 1, 1);
    for (const axis of axes) factors[axis] = factor;
    return {
      text: `${axes.join('').toUpperCase()} ${show(factor, 'percent')}`,
      send: () => viewChannel.call(bfm.BFM_VIEW_SCALE, { factors: factors.toArray(), space }),
    };
  };
};

const TRACKERS = { move: trackMove, rotate: trackRotate, scale: trackScale };

/** One undo step, with the amount shown beside the pointer. Shift reverses the snap switch. */
export function gizmoDrag(
  element: HTMLElement,
  stage: Stage,
  handle: Handle,
  start: Vector2,
): Drag {
  const track = TRACKERS[handle.tool](stage, handle, start);
  const readout = element.appendChild(document.createElement('output'));
  readout.className = 'viewport-readout';
  const gesture = new Gesture(viewChannel, async (tick: Tick) => {
    const protectedCount = await tick.send();
    if (protectedCount > 0)
      readout.dataset.note = `${countOf(protectedCount, 'object')} protected by a tag or a locked layer`;
  });
  return {
    move: (point, { shiftKey }) => {
      const tick = track(point, useViewOptions.getState().snaps !== shiftKey);
      if (!tick) return;
      readout.textContent = tick.text;
      const { x, y } = stage.view.size;
      const left = MathUtils.clamp(point.x + 16, 0, x - readout.offsetWidth);
      const top = MathUtils.clamp(point.y + 16, 0, y - readout.offsetHeight);
      readout.style.translate = `${left}px ${top}px`;
      gesture.preview(tick);
    },
    end: () => {
      readout.remove();
      void gesture.commit();
    },
    cancel: () => {
      readout.remove();
      void gesture.cancel();
    },
  };
}
