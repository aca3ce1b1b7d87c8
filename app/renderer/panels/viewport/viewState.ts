import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { endpoint } from '../../connection/endpoint';
import { type Side, ViewCamera } from './ViewCamera';

export type Framing = 'selection' | 'all';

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
  readonly side: Side | null;
  readonly isOrthographic: boolean;
}

/** What the header and the menus show of the view. Setting it asks for a frame. */
export const useViewState = create<ViewState>(() => ({
  camera: null,
  side: null,
  isOrthographic: false,
}));

viewChannel.handle(bfm.BFM_VIEW_CAMERA, ({ camera }) => useViewState.setState({ camera }));

/** Every move of the view goes through here, since it ends looking through a camera. */
export function moveView(move: (view: ViewCamera) => void): void {
  move(kept.view);
  if (useViewState.getState().camera) viewChannel.post(bfm.BFM_VIEW_LOOK_THROUGH, { isOn: false });
  const { side, isOrthographic } = kept.view;
  useViewState.setState({ camera: null, side, isOrthographic });
}
