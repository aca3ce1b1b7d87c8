import { SAME_TIME } from '../../../shared/animation/Key';
import { BaseTime } from '../../../shared/data/BaseTime';
import type { TimePlace } from '../../../shared/protocol/timeMessages';
import { currentFrame, goToFrame, rangeOf, toFrame } from '../../animation/frameRange';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { selectedKeyTimes } from './selectedTracks';

export function goToPlace(doc: BaseDocument, place: TimePlace): void {
  const now = doc.getTime().get();
  if (place === 'start') goToFrame(doc, rangeOf(doc).firstFrame);
  else if (place === 'end') goToFrame(doc, rangeOf(doc).lastFrame);
  else if (place === 'previousFrame') goToFrame(doc, Math.ceil(currentFrame(doc)) - 1);
  else if (place === 'nextFrame') goToFrame(doc, Math.floor(currentFrame(doc)) + 1);
  else if (place === 'previousKey')
    goToKey(
      doc,
      selectedKeyTimes(doc).findLast((time) => time < now - SAME_TIME),
    );
  else
    goToKey(
      doc,
      selectedKeyTimes(doc).find((time) => time > now + SAME_TIME),
    );
}

/** An imported key may lie between frames. */
function goToKey(doc: BaseDocument, time: number | undefined): void {
  if (time === undefined) return;
  const frame = toFrame(time, doc.get(DOCUMENT.frameRate));
  if (Number.isInteger(frame)) goToFrame(doc, frame);
  else doc.setTime(BaseTime.fromSeconds(time));
}
