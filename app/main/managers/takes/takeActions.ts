import { BaseLink } from '../../../shared/data/BaseLink';
import { PlinthError } from '../../../shared/PlinthError';
import type { TakeAction } from '../../../shared/protocol/takeMessages';
import { INFLUENCE } from '../../animation/influences';
import { freeTakeName } from '../../animation/takes/takeNames';
import {
  addTake,
  deleteTake,
  getTakes,
  influencesIn,
  MAIN_TAKE_NAME,
} from '../../animation/takes/takes';
import type { OpenScene } from '../../editor/OpenScene';
import { stepNodes } from '../../scene/edits/arrangeNodes';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { listSubtree } from '../../scene/nodes/walk';

/** `take` is null for Main, which only gets children. A take that is made becomes current. */
export function actOnTake(scene: OpenScene, take: BaseList2D | null, action: TakeAction): void {
  let next = action === 'makeCurrent' ? take : undefined;
  if (action === 'add' || action === 'addChild') {
    const parent = action === 'add' ? take?.getUp() : take;
    scene.edit('New Take', (doc) => (next = addTake(doc, freeTakeName(doc, 'Take'), parent)));
  } else if (take && action === 'duplicate') {
    scene.edit('Duplicate Take', (doc) => (next = duplicateTake(doc, take)));
  } else if (take && action === 'delete') {
    scene.edit('Delete Take', () => deleteTake(take));
  } else if (take && action !== 'makeCurrent' && action !== 'duplicate' && action !== 'delete') {
    scene.edit('Move Take', () => stepNodes([take], action));
  }
  if (next === undefined) return;
  scene.doc.history.endGesture();
  scene.doc.setCurrentTake(next);
}

export function renameTake(doc: BaseDocument, take: BaseList2D, typed: string): void {
  const name = typed.trim();
  const others = getTakes(doc).filter((other) => other !== take);
  if (name === '') throw new PlinthError('invalid-argument', 'A take needs a name');
  if (name === MAIN_TAKE_NAME || others.some((other) => other.getName() === name))
    throw new PlinthError('invalid-argument', `There is a take called "${name}" already`);
  take.setName(name);
}

/** With the takes under it, and all that they hold. */
function duplicateTake(doc: BaseDocument, take: BaseList2D): BaseList2D {
  const root = take.getClone();
  const originals = listSubtree(take);
  root.insertAfter(take);
  listSubtree(root).forEach((copy, index) => {
    copy.setName(freeTakeName(doc, copy.getName()));
    for (const influence of influencesIn(originals[index] ?? take)) {
      const twin = influence.getClone();
      twin.set(INFLUENCE.take, BaseLink.to(copy));
      twin.insertAfter(influence);
    }
  });
  return root;
}
