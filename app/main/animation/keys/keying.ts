import { indexAt } from '../../../shared/animation/Key';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { ParameterRef } from '../../../shared/description/Description';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { partsOf } from '../influences';
import { putKey } from './putKey';
import type { Step } from '../evaluation/Step';
import { type Target, targetOf } from '../Target';
import { getKeys, setKeys } from './tracks';

/** Keys the value that the parameter has now, at the document's time and in its current take. */
export function setKey(node: BaseList2D, ref: ParameterRef): void {
  const target = targetOf(node, ref);
  const { host, entry, take, evaluation } = target;
  const whole = host.getParameter(entry.root);
  const parts = partsOf(entry).filter((part) => ownStep(target, part)?.kind !== 'driver');
  if (parts.length === 0)
    throw new PlinthError('illegal-state', `${entry.label} follows a formula, so it takes no keys`);
  for (const part of parts)
    putKey(host, part, whole, evaluation.moment.time ?? 0, take, ownStep(target, part));
}

/** Removes the key at the document's time. With the last key the track goes, and the parameter keeps its value. */
export function removeKey(node: BaseList2D, ref: ParameterRef): void {
  const target = targetOf(node, ref);
  for (const step of ownTracks(target)) {
    const keys = getKeys(step.influence);
    const index = indexAt(keys, target.evaluation.moment.time ?? 0);
    if (index < 0) continue;
    if (keys.length > 1) setKeys(step.influence, keys.toSpliced(index, 1));
    else removeKeeping(target, step);
  }
}

/** The parameter keeps the value that it has now. */
export function removeTrack(node: BaseList2D, ref: ParameterRef): void {
  const target = targetOf(node, ref);
  for (const step of ownTracks(target)) removeKeeping(target, step);
}

/** Takes an influence away, and leaves the value that it gave in its place. */
export function removeKeeping({ host, evaluation }: Target, { influence, entry }: Step): void {
  const value = host.getParameter(entry);
  influence.remove();
  const { isAutoKeying } = evaluation;
  evaluation.isAutoKeying = false;
  try {
    host.setParameter(entry, value);
  } finally {
    evaluation.isAutoKeying = isAutoKeying;
  }
}

function ownStep({ host, take, evaluation }: Target, part: DescEntry): Step | undefined {
  return evaluation.slotOf(host, part)?.decidingIn(take, part.key);
}

function ownTracks({ host, entry, take, evaluation }: Target): Step[] {
  const steps = evaluation.slotOf(host, entry)?.showingIn(entry.key) ?? [];
  return steps.filter((step) => step.kind === 'track' && step.take === take);
}
