import { nilType } from '../../../shared/data/basicTypes';
import { PlinthError } from '../../../shared/PlinthError';
import { type Cell, Column } from '../../files/table/Column';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { globMatcher } from './globMatcher';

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

/** The values that the nodes hold under the key; a separator or a button holds none. It is an error if no node has the key. */
export function cellsOf(nodes: readonly BaseList2D[], key: string): Cell[] {
  const cells = new Column(key).cellsOf(nodes);
  if (cells.length > 0) return cells;
  const descriptions = [...new Set(nodes.map((node) => node.getDescription()))];
  if (descriptions.some((description) => description.find(key))) return [];
  const parameters = descriptions
    .flatMap((description) => description.getParameters())
    .filter(({ type }) => type.dataType !== nilType);
  const whole = parameters.find((entry) => key.startsWith(`${entry.key}.`) && entry.channels[0]);
  const offered = new Set((whole?.channels ?? parameters).map((entry) => entry.key));
  throw new PlinthError(
    'not-found',
    `Nothing selected has the key "${key}"; there are ${[...offered].join(', ')}`,
  );
}
