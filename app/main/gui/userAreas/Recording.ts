import type { Vector } from '../../../shared/data/Vector';
import type { AreaFont, DrawStep } from '../../../shared/protocol/displayList';
import { COLOR_TEXT, COLOR_TRANS } from './userAreaIds';

/** Linear RGB, or one of COLOR_*. */
export type DrawColor = Vector | number;

export type RecordedStep = DrawStep<Promise<Uint8Array>>;

/** What a user area draws with. Each `drawMsg` starts with a new one. */
export class Recording {
  pen: DrawColor = COLOR_TEXT;
  opacity = 1;
  font: AreaFont = 'default';
  textColor: DrawColor = COLOR_TEXT;
  textBackground: DrawColor = COLOR_TRANS;

  /** `steps` is null outside `drawMsg`, where text can be measured but nothing drawn. */
  constructor(readonly steps: RecordedStep[] | null) {}
}

export const recordings = new WeakMap<object, Recording>();

export function recordingOf(area: object): Recording {
  const recording = recordings.get(area) ?? new Recording(null);
  recordings.set(area, recording);
  return recording;
}
