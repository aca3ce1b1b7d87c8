import { compileFormula } from '../../../shared/formula/compileFormula';
import { withContext } from '../../../shared/PlinthError';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import { TIME_FIELD_LABELS, type TimeField } from '../../../shared/protocol/timeMessages';
import { currentFrame, rangeOf, setRange } from '../../animation/frameRange';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import type { TypingContext } from '../parameters/applyAction';

/** The number that an action makes of a field. Text in frames takes seconds too, as `2s`. */
export function readField(
  field: TimeField,
  action: ActionValue,
  { doc, locale }: TypingContext,
): number {
  const frameRate = doc.get(DOCUMENT.frameRate);
  const current = { frame: currentFrame(doc), frameRate, ...rangeOf(doc) }[field];
  switch (action.kind) {
    case 'offset':
      return current + action.offset;
    case 'value':
      return DOCUMENT.frameRate.fromPlain(action.value).getFloat();
    case 'reset':
      return field === 'frame' ? rangeOf(doc).firstFrame : DOCUMENT[field].getDefault().getFloat();
    case 'text':
      try {
        const unit = field === 'frameRate' ? 'none' : 'time';
        const options = { unit, locale, frameRate, countsFrames: unit === 'time' } as const;
        return compileFormula(action.text, options)(current, 0, 1);
      } catch (error) {
        throw withContext(TIME_FIELD_LABELS[field], error);
      }
  }
}

/** One end of the range pushes the other along. Like the keys, the range keeps its seconds at another rate. */
export function writeField(
  doc: BaseDocument,
  field: Exclude<TimeField, 'frame'>,
  value: number,
): void {
  const { firstFrame, lastFrame } = rangeOf(doc);
  const frame = Math.round(value);
  if (field === 'firstFrame') {
    setRange(doc, { firstFrame: frame, lastFrame: Math.max(lastFrame, frame) });
  } else if (field === 'lastFrame') {
    setRange(doc, { firstFrame: Math.min(firstFrame, frame), lastFrame: frame });
  } else {
    const before = doc.get(DOCUMENT.frameRate);
    doc.set(DOCUMENT.frameRate, value);
    const rescale = (end: number): number =>
      Math.round((end * doc.get(DOCUMENT.frameRate)) / before);
    setRange(doc, { firstFrame: rescale(firstFrame), lastFrame: rescale(lastFrame) });
  }
}
