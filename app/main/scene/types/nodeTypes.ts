import { PlinthError } from '../../../shared/PlinthError';
import { Registry } from '../../../shared/Registry';
import type { NodeType } from './NodeType';

export const nodeTypes = new Registry<NodeType>('node type', ({ spec }) => [spec.key, spec.id]);

export function requireNodeType(
  idOrKey: number | string,
  classification: number,
  noun: string,
): NodeType {
  const type = nodeTypes.find(idOrKey);
  if (type?.spec.classification !== classification) {
    throw new PlinthError('not-found', `There is no ${noun} type ${idOrKey}`);
  }
  return type;
}
