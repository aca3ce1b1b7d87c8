import { z } from 'zod';
import { fromMain, markerField, message } from './messageSpec';

export const BFM_TIME_STATE = 1950;
export const BFM_TIME_SET = 1951;
export const BFM_TIME_GO = 1952;
export const BFM_TIME_PLAY = 1953;
export const BFM_TIME_ADVANCE = 1954;
export const BFM_TIME_LOOP = 1955;
export const BFM_TIME_AUTO_KEY = 1956;
export const BFM_TIME_KEYS = 1957;
export const BFM_TIME_CLIPS = 1958;
export const BFM_TIME_SWITCH_CLIP = 1959;
export const BFM_TIME_SOLO_CLIP = 1960;

export interface TimeState {
  /** In seconds. */
  readonly time: number;
  readonly frameRate: number;
  readonly firstFrame: number;
  /** Never before the first. */
  readonly lastFrame: number;
  readonly isPlaying: boolean;
  readonly isLooping: boolean;
  readonly isAutoKeying: boolean;
}

export interface ClipView {
  readonly marker: number;
  readonly name: string;
  readonly plays: boolean;
}

const place = z.enum(['start', 'previousKey', 'previousFrame', 'nextFrame', 'nextKey', 'end']);
export type TimePlace = z.infer<typeof place>;

/** The time bar's fields send BFM_ACTION under these ids. */
export const TIME_FIELD_LABELS = {
  frame: 'Current Frame',
  firstFrame: 'Range Start',
  lastFrame: 'Range End',
  frameRate: 'Frames per Second',
};
export type TimeField = keyof typeof TIME_FIELD_LABELS;

export function isTimeField(id: string): id is TimeField {
  return Object.hasOwn(TIME_FIELD_LABELS, id);
}

export const TIME_MESSAGES = {
  [BFM_TIME_STATE]: message({ state: fromMain<TimeState>() }),
  [BFM_TIME_SET]: message({ seconds: z.number() }),
  [BFM_TIME_GO]: message({ place }),
  [BFM_TIME_PLAY]: message({ isOn: z.boolean() }),
  /** The window has shown the last frame, and asks for the one that is due now. `isHeld` stops the clock instead. */
  [BFM_TIME_ADVANCE]: message({ isHeld: z.boolean() }),
  [BFM_TIME_LOOP]: message({ isOn: z.boolean() }),
  [BFM_TIME_AUTO_KEY]: message({ isOn: z.boolean() }),
  /** The frames at which the selection has keys, in order. */
  [BFM_TIME_KEYS]: message({ keyFrames: fromMain<readonly number[]>() }),
  [BFM_TIME_CLIPS]: message({ clips: fromMain<readonly ClipView[]>() }),
  [BFM_TIME_SWITCH_CLIP]: message({ clip: markerField, isOn: z.boolean() }),
  /** Switches all other clips off, and fits the range to this one. */
  [BFM_TIME_SOLO_CLIP]: message({ clip: markerField }),
};
