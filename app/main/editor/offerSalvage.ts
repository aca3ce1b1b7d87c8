import path from 'node:path';
import { countOf } from '../../shared/countOf';
import { Filename } from '../../shared/data/Filename';
import { PlinthError } from '../../shared/PlinthError';
import { DamagedScene } from '../files/plinth/plinthFormat';
import type { SalvagedScene } from '../files/plinth/salvageScene';
import { choiceDialog } from '../gui/dialogs/standardDialogs';
import { type SceneOrigin, UNTITLED } from './OpenScene';

const OPEN_COPY = 0;
const MOST_LOSSES_SHOWN = 5;

/**
 * Given the failure to open a file, offers what can be read of it. Null if the user declines.
 * The failure is thrown again if there is nothing to offer.
 */
export async function offerSalvage(
  failure: unknown,
): Promise<(SalvagedScene & { readonly origin: SceneOrigin }) | null> {
  const damage = failure instanceof PlinthError ? failure.cause : null;
  if (!(damage instanceof DamagedScene)) throw failure;
  const salvaged = damage.salvage();
  if (!salvaged) throw failure;
  const { source } = damage;
  const { doc, losses } = salvaged;
  const unshown = losses.length - MOST_LOSSES_SHOWN;
  const text = [
    ...losses.slice(0, MOST_LOSSES_SHOWN),
    ...(unshown > 0 ? [`And ${unshown} more, listed once the copy is open.`] : []),
    `What can be read, with ${countOf(doc.index.objectCount, 'object')}, can be opened as an untitled copy. The file stays as it is.`,
  ].join('\n\n');
  // A dialog waits for the window, which is not there yet for a file named on the command line.
  const answer = await choiceDialog(text, ['Open a Copy', 'Cancel'], {
    title: `${source.name} is damaged`,
  });
  if (answer !== OPEN_COPY) return null;
  const name = `${new Filename(source.name).getStem()} (salvaged)`;
  const folder = source.path === null ? null : path.dirname(source.path);
  return { ...salvaged, origin: { ...UNTITLED, name, folder } };
}
