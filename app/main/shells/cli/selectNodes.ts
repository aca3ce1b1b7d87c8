import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { globMatcher } from './globMatcher';

export interface KeyHolder {
  readonly node: BaseList2D;
  readonly entry: DescEntry;
}

/** The nodes whose names match: objects in tree order, each followed by its tags, then materials. */
export function selectNodes(doc: BaseDocument, glob: string): BaseList2D[] {
  const matches = globMatcher(glob);
  const nodes = [
    ...doc.getObjects().flatMap((object) => [object, ...object.getTags()]),
    ...doc.getMaterials(),
  ].filter((node) => matches(node.getName()));
  if (nodes.length > 0) return nodes;
  throw new PlinthError(
    'not-found',
    `No object, tag or material has a name that matches "${glob}"`,
  );
}

/** Those of the nodes that have the key. It is an error if none has. */
export function holdersOf(nodes: readonly BaseList2D[], key: string): KeyHolder[] {
  const descriptions = [...new Set(nodes.map((node) => node.getDescription()))];
  const entries = new Map(descriptions.map((description) => [description, description.find(key)]));
  const holders = nodes.flatMap((node) => {
    const entry = entries.get(node.getDescription());
    return entry ? [{ node, entry }] : [];
  });
  if (holders.length > 0) return holders;
  const parameters = descriptions.flatMap((description) => description.getParameters());
  const whole = parameters.find((entry) => key.startsWith(`${entry.key}.`) && entry.channels[0]);
  const offered = new Set((whole?.channels ?? parameters).map((entry) => entry.key));
  throw new PlinthError(
    'not-found',
    `Nothing selected has the key "${key}"; there are ${[...offered].join(', ')}`,
  );
}
