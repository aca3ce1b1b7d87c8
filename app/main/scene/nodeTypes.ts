import { PlinthError } from '../../shared/PlinthError';
import type { NodeType } from './NodeType';

const types = new Map<number | string, NodeType>();

export function addNodeType(type: NodeType): void {
  const { id, key } = type.spec;
  const taken = types.get(id) ?? types.get(key);
  if (taken) {
    throw new PlinthError(
      'invalid-argument',
      `The type ${key} (${id}) clashes with ${taken.spec.key} (${taken.spec.id})`,
    );
  }
  types.set(id, type).set(key, type);
}

export function findNodeType(idOrKey: number | string): NodeType | undefined {
  return types.get(idOrKey);
}

export function listNodeTypes(): NodeType[] {
  return [...new Set(types.values())];
}

export function requireNodeType(
  idOrKey: number | string,
  classification: number,
  noun: string,
): NodeType {
  const type = types.get(idOrKey);
  if (type?.spec.classification !== classification) {
    throw new PlinthError('not-found', `There is no ${noun} type ${idOrKey}`);
  }
  return type;
}
