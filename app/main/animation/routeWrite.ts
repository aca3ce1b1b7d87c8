import type { GeData } from '../../shared/data/GeData';
import type { DescEntry } from '../../shared/description/DescEntry';
import { DTYPE_COLOR, DTYPE_COLORA } from '../../shared/description/descriptionIds';
import { PlinthError } from '../../shared/PlinthError';
import { ID_BASELIST_NAME } from '../scene/parameters/baseParameters';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { readParameter, readStored, type SetOptions } from '../scene/parameters/parameterAccess';
import type { Evaluation } from './evaluation/Evaluation';
import { mayAnimate, partsOf } from './influences';
import { setOverride } from './takes/overrides';
import { putKey } from './keys/putKey';
import type { Step } from './evaluation/Step';
import { takeForEdit } from './takes/takeForEdit';
import { holdValue } from './keys/tracks';

const COLORS = [DTYPE_COLOR, DTYPE_COLORA];

/** `whole` is the value that the edit's parameter should show afterwards, and `store` writes to the container. */
export function routeWrite(
  evaluation: Evaluation,
  node: BaseList2D,
  entry: DescEntry,
  whole: GeData,
  { userInteraction, inDrag }: SetOptions,
  store: (whole: GeData) => void,
): void {
  const { root } = entry;
  const { moment } = evaluation;
  const take = takeForEdit(evaluation, node, entry);
  const slot = evaluation.slotOf(node, entry);
  const current = readParameter(node, root);
  const isChanged = (part: DescEntry): boolean =>
    !part.readFrom(whole).equals(part.readFrom(current));
  const stepOf = (part: DescEntry): Step | undefined => slot?.decidingIn(take, part.key);
  // A typed value means every part of it; a drag or a script means those that it changes.
  const meant = partsOf(entry).filter((part) => (userInteraction && !inDrag) || isChanged(part));
  const free = meant.filter((part) => stepOf(part)?.kind !== 'driver');
  const driven = meant.find((part) => !free.includes(part) && isChanged(part));
  if (driven && !free.some(isChanged))
    throw new PlinthError(
      'illegal-state',
      `${driven.label} of ${node.describe()} follows a formula. Type a value to replace that, or remove the formula`,
    );

  const isKeyed =
    evaluation.isAutoKeying &&
    root.key !== ID_BASELIST_NAME.key &&
    mayAnimate(node, entry) &&
    !evaluation.newcomers.has(node);
  if (isKeyed && moment.time !== null) {
    for (const part of free.filter(isChanged))
      putKey(node, part, whole, moment.time, take, stepOf(part));
    return;
  }
  for (const step of new Set(free.filter(isChanged).map(stepOf)))
    if (step?.kind === 'track' && moment.time !== null)
      holdValue(step.influence, moment, step.entry.readFrom(whole));
  if (!take) {
    const stored = readStored(node, root);
    store(free.reduce((value, part) => part.writeInto(value, part.readFrom(whole)), stored));
    return;
  }
  // Half a colour is no colour that anybody chose.
  const parts = COLORS.includes(root.dtype) && free.length > 0 ? [root] : free;
  const isWhole = parts.length === partsOf(entry).length && !COLORS.includes(root.dtype);
  for (const part of isWhole ? [entry] : parts) setOverride(node, part, take, part.readFrom(whole));
}
