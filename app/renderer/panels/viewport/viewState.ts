import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';
import { type Side, ViewCamera } from './ViewCamera';

/** `opened` frames all of a new scene, and goes on looking through its camera. */
export type Framing = 'selection' | 'all' | 'opened';

export const viewChannel = endpoint.channel('viewport');

interface Kept {
  readonly view: ViewCamera;
  scene: number | null;
  framing: Framing | null;
  /** Nothing has changed since Frame All left out the floor, so the next takes it in. */
  hasFramedSubject: boolean;
}

/** This outlives the panel, so that the view is as it was when the panel comes back. */
export const kept: Kept = {
  view: new ViewCamera(),
  scene: null,
  framing: null,
  hasFramedSubject: false,
};

interface ViewState {
  readonly camera: bfm.ViewedCamera | null;
  /** The camera that the view was moved out of, which stayed behind. */
  readonly left: bfm.ViewedCamera | null;
  readonly side: Side | null;
  readonly isOrthographic: boolean;
}

/** What the header and the menus show of the view. Setting it asks for a frame. */
export const useViewState = create<ViewState>(() => ({
  camera: null,
  left: null,
  side: null,
  isOrthographic: false,
}));

viewChannel.handle(bfm.BFM_VIEW_CAMERA, ({ camera, left }) =>
  useViewState.setState({ camera, left }),
);

/** Every move of the view goes through here, since it ends looking through a camera. */
export function moveView(move: (view: ViewCamera) => void): void {
  move(kept.view);
  kept.hasFramedSubject = false;
  if (useViewState.getState().camera) {
    viewChannel.post(bfm.BFM_VIEW_LEAVE_CAMERA, {});
    useViewState.setState({ camera: null });
  }
  const { side, isOrthographic } = kept.view;
  useViewState.setState({ side, isOrthographic });
}

/** For a new scene. Main says whether that is seen through a camera. */
export function resetView(): void {
  kept.view.reset();
  kept.framing = 'opened';
  const { side, isOrthographic } = kept.view;
  useViewState.setState({ side, isOrthographic });
}

/** Moves a camera to the view: this one, or else the one that main finds. */
export function placeCamera(camera?: number): void {
  viewChannel.post(bfm.BFM_VIEW_POSE, { pose: kept.view.pose });
  viewChannel.call(bfm.BFM_VIEW_PLACE_CAMERA, { camera }).catch(reportError);
}
