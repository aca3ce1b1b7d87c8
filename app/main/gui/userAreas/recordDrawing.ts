import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { DisplayList } from '../../../shared/protocol/displayList';
import type { FileServer } from '../../editor/FileServer';
import { FAILED } from '../dialogs/running/DialogSession';
import type { AreaSession } from './AreaSession';
import { Recording, type RecordedStep, recordings } from './Recording';
import * as ids from './userAreaIds';

/**
 * Sends BFM_DRAW for what is due. Null if nothing was drawn, or the handler failed.
 * The list's pixels are put in `held`: the file server has them only as long as that is kept.
 */
export async function recordDrawing(
  area: AreaSession,
  files: FileServer,
  held: Uint8Array[],
): Promise<DisplayList | null> {
  const { width, height, isVisible } = area.state;
  const due = area.damage.take(width, height);
  if (!due || !isVisible) return null;
  const { clip, reason } = due;
  const msg = new BaseContainer(ids.BFM_DRAW);
  msg.setInt32(ids.BFM_DRAW_LEFT, clip.x);
  msg.setInt32(ids.BFM_DRAW_TOP, clip.y);
  msg.setInt32(ids.BFM_DRAW_RIGHT, clip.x + clip.width - 1);
  msg.setInt32(ids.BFM_DRAW_BOTTOM, clip.y + clip.height - 1);
  msg.setInt32(ids.BFM_DRAW_REASON, reason);
  const recorded: RecordedStep[] = [];
  const pixelRatio = area.receiver.getPixelRatio();
  recordings.set(area.receiver, new Recording(recorded));
  const answer = area.notify(msg);
  recordings.delete(area.receiver);
  if (answer === FAILED || recorded.length === 0) return null;
  const steps = [];
  for (const step of recorded) {
    if (step.kind === 'bitmap') {
      const bytes = await step.image;
      held.push(bytes);
      steps.push({ ...step, image: files.idOfBytes(bytes) });
    } else steps.push(step);
  }
  return { width, height, pixelRatio, clip, steps };
}
