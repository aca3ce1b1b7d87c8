import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { endpoint } from '../../connection/endpoint';
import { type Side, ViewCamera } from './ViewCamera';

/** `opened` frames all of a new scene, and goes on looking through its camera. */
export type Framing = 'selection' | 'all' | 'opened';

export const viewChannel = endpoint.channel('viewport');

interface Kept {
  readonly view: ViewCamera;
  scene: number | null;
  framing: Framing | null;
}

/** This outlives the panel, so that the view is as it was when the panel comes back. */
export const kept: Kept = { view: new ViewCamera(), scene: null, framing: null };

interface ViewState {
  readonly camera: bfm.ViewedCamera | null;
  /** The view was moved out of a camera, which stayed behind. */
  readonly hasLeftCamera: boolean;
  readonly side: Side | null;
  readonly isOrthographic: boolean;
}

/** What the header and the menus show of the view. Setting it asks for a frame. */
export const useViewState = create<ViewState>(() => ({
  camera: null,
  hasLeftCamera: false,
  side: null,
  isOrthographic: false,
}));

viewChannel.handle(bfm.BFM_VIEW_CAMERA, ({ camera }) =>
  useViewState.setState(camera ? { camera, hasLeftCamera: false } : { camera }),
);

/** Every move of the view goes through here, since it ends looking through a camera. */
export function moveView(move: (view: ViewCamera) => void): void {
  move(kept.view);
  if (useViewState.getState().camera) {
    viewChannel.post(bfm.BFM_VIEW_LOOK_THROUGH, { isOn: false });
    useViewState.setState({ camera: null, hasLeftCamera: true });
  }
  const { side, isOrthographic } = kept.view;
  useViewState.setState({ side, isOrthographic });
}

/** For a new scene. Main says whether that is seen through a camera. */
export function resetView(): void {
  kept.view.reset();
  kept.framing = 'opened';
  const { side, isOrthographic } = kept.view;
  useViewState.setState({ side, isOrthographic, hasLeftCamera: false });
}
