import type { BranchKind } from './GeListHead';
import type { GeListNode } from './GeListNode';
import { Mbase, Obase, Olayer, Tbase, Tbasedocument, Tbaselist2d } from '../types/nodeIds';

export const OBJECTS = 'objects';
export const MATERIALS = 'materials';
export const LAYERS = 'layers';
export const TAGS = 'tags';
export const TRACKS = 'tracks';
export const CLIPS = 'clips';
export const TAKES = 'takes';
export const OVERRIDES = 'overrides';
export const DRIVERS = 'drivers';
export const INFLUENCE_BRANCHES = [OVERRIDES, TRACKS, DRIVERS];

const BUILT_IN: readonly (BranchKind & { readonly host: number })[] = [
  { key: OBJECTS, name: 'Objects', id: Obase, host: Tbasedocument },
  { key: MATERIALS, name: 'Materials', id: Mbase, host: Tbasedocument },
  { key: LAYERS, name: 'Layers', id: Olayer, host: Tbasedocument },
  { key: TAGS, name: 'Tags', id: Tbase, host: Obase },
];

/** Any other branch holds plain nodes, so objects, tags and materials are only ever where the editor looks for them. */
export function branchKind(key: string, host: GeListNode): BranchKind {
  const { name = key, id = Tbaselist2d } =
    BUILT_IN.find((kind) => kind.key === key && host.isInstanceOf(kind.host)) ?? {};
  return { key, name, id };
}
