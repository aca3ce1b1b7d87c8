import { LIST_BASE, OBJECT_BASE } from './baseParameters';
import { NodeData } from './NodeData';
import { Obase } from './nodeIds';
import { NodeType } from './NodeType';

const placeholders = new Map<string, NodeType>();

/** Stands in for a type whose plugin is missing. Its nodes can be named and moved, and keep their other values. */
export function placeholderType(key: string, classification: number): NodeType {
  const cacheKey = `${classification} ${key}`;
  const type =
    placeholders.get(cacheKey) ??
    new NodeType({
      id: 0,
      key,
      name: `Missing: ${key}`,
      icon: 'missing',
      classification,
      entries: classification === Obase ? OBJECT_BASE : LIST_BASE,
      creatable: false,
      Data: NodeData,
    });
  placeholders.set(cacheKey, type);
  return type;
}
