import { LIST_BASE, OBJECT_BASE, TAG_BASE } from '../parameters/baseParameters';
import { NodeData } from './NodeData';
import { Obase, Tbase } from './nodeIds';
import { NodeType } from './NodeType';

const BASES = new Map([
  [Obase, OBJECT_BASE],
  [Tbase, TAG_BASE],
]);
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
      entries: BASES.get(classification) ?? LIST_BASE,
      creatable: false,
      plugin: { name: key, folder: '' },
      Data: NodeData,
    });
  placeholders.set(cacheKey, type);
  return type;
}
