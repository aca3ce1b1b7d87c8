import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/pictureMessages';
import { endpoint } from '../../connection/endpoint';
import type { PictureView, Point } from './pictureView';

export const pictureChannel = endpoint.channel('pictures');

interface PictureStore extends bfm.PicturesState {
  readonly look: bfm.Look;
  readonly comparison: 'wipe' | 'difference';
  /** The share of the canvas, from the left, that shows A. */
  readonly wipe: number;
  /** Null fits the picture to the canvas. */
  readonly view: PictureView | null;
  /** As last drawn. */
  readonly scale: number;
  readonly probed: Point | null;
}

export const usePictures = create<PictureStore>(() => ({
  history: [],
  a: null,
  b: null,
  look: { channel: 'rgba', exposure: 0, transform: 'standard' },
  comparison: 'wipe',
  wipe: 0.5,
  view: null,
  scale: 1,
  probed: null,
}));

/** Keeps the view from one picture to the next of the same size, so that they can be flipped through. */
export function followPictures(): () => void {
  let shownSize = '';
  const stop = pictureChannel.handle(bfm.BFM_PICTURES_STATE, ({ state }) => {
    const picture = state.a?.picture;
    const size = picture ? `${picture.width} ${picture.height}` : shownSize;
    usePictures.setState(size === shownSize ? state : { ...state, view: null, probed: null });
    shownSize = size;
  });
  pictureChannel.post(bfm.BFM_PICTURES_SUBSCRIBE, {});
  return stop;
}

export function setLook(change: Partial<bfm.Look>): void {
  usePictures.setState(({ look }) => ({ look: { ...look, ...change } }));
}

export function selectPicture(side: bfm.Side, entry: number | null, layer: number | null): void {
  pictureChannel.post(bfm.BFM_PICTURES_SELECT, { side, entry, layer });
}
