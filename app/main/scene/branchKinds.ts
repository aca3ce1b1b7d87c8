import type { BranchKind } from './GeListHead';
import { Mbase, Obase, Tbase, Tbaselist2d } from './nodeIds';

export const OBJECTS: BranchKind = { key: 'objects', name: 'Objects', id: Obase };
export const MATERIALS: BranchKind = { key: 'materials', name: 'Materials', id: Mbase };
export const TAGS: BranchKind = { key: 'tags', name: 'Tags', id: Tbase };

/** A key that is not built in names a branch that takes any node. */
export function branchKind(key: string): BranchKind {
  return (
    [OBJECTS, MATERIALS, TAGS].find((kind) => kind.key === key) ?? {
      key,
      name: key,
      id: Tbaselist2d,
    }
  );
}
