import type { DescEntry } from '../../shared/description/DescEntry';
import type { ParameterRef } from '../../shared/description/Description';
import { PlinthError } from '../../shared/PlinthError';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { checkUnlocked } from '../scene/layers';
import { requireParameter, translateParameter } from '../scene/parameters/parameterAccess';
import type { Evaluation } from './evaluation/Evaluation';
import { mayAnimate } from './influences';
import { takeForEdit } from './takes/takeForEdit';

/** A parameter that is about to be keyed or driven. */
export interface Target {
  readonly doc: BaseDocument;
  readonly evaluation: Evaluation;
  readonly host: BaseList2D;
  readonly entry: DescEntry;
  readonly take: BaseList2D | null;
}

/** The node and parameter that really hold the value, since one may stand for another. */
export function holderOf(node: BaseList2D, given: DescEntry): Pick<Target, 'host' | 'entry'> {
  const { node: host, root } = translateParameter(node, given.root);
  if (host === node && root === given.root) return { host, entry: given };
  return { host, entry: requireParameter(host, root.key + given.key.slice(given.root.key.length)) };
}

export function targetOf(node: BaseList2D, ref: ParameterRef): Target {
  const { host, entry } = holderOf(node, requireParameter(node, ref));
  const doc = host.document;
  if (!doc)
    throw new PlinthError('illegal-state', `${host.describe()} must be in a scene to be animated`);
  if (!mayAnimate(host, entry))
    throw new PlinthError('invalid-argument', `${entry.label} cannot be animated`);
  checkUnlocked(host);
  if (host.isProtected(entry))
    throw new PlinthError('illegal-state', `${host.describe()} is protected`);
  const { evaluation } = doc;
  evaluation.settle(host);
  return { doc, evaluation, host, entry, take: takeForEdit(evaluation, host, entry) };
}
