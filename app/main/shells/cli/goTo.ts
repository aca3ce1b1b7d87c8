import { BaseTime } from '../../../shared/data/BaseTime';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { requireTake } from './findTake';

export interface TakeAndFrame {
  readonly take?: string;
  readonly frame?: number;
}

/** Without a frame, a scene that has just been read stays at its values without keys. */
export function goTo(doc: BaseDocument, { take, frame }: TakeAndFrame): void {
  if (take !== undefined) doc.setCurrentTake(requireTake(doc, take));
  if (frame !== undefined) doc.setTime(BaseTime.fromFrame(frame, doc.get(DOCUMENT.frameRate)));
}
