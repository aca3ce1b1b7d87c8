import type { DescEntry } from '../../../shared/description/DescEntry';
import { param } from '../../../shared/description/param';
import { LIST_BASE } from '../parameters/baseParameters';
import { NodeData } from './NodeData';
import { ID_NODEPROPERTIES, Tbaselist2d } from './nodeIds';
import { NodeType } from './NodeType';
import { nodeTypes } from './nodeTypes';

/** A type that is only its parameters, and that the editor itself gives a meaning. */
export function registerPlainType(
  id: number,
  key: string,
  name: string,
  parameters: readonly DescEntry[],
): NodeType {
  const entries = [...LIST_BASE, param.group(ID_NODEPROPERTIES, name, parameters, { open: true })];
  const spec = { id, key, name, icon: key, entries, creatable: false, Data: NodeData };
  return nodeTypes.register(new NodeType({ ...spec, classification: Tbaselist2d }));
}
