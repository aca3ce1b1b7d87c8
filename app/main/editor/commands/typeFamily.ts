import type { ObjectData } from '../../scene/types/NodeData';
import { Mbase, Oenvironment, Tbase } from '../../scene/types/nodeIds';
import type { NodeType } from '../../scene/types/NodeType';

/** In the order of the Create menu, each with its section there. */
export const FAMILIES = [
  { name: 'Shapes', section: 0 },
  { name: 'Splines', section: 0 },
  { name: 'Generators', section: 0 },
  { name: 'Lights', section: 1 },
  { name: 'Cameras', section: 1 },
  { name: 'Environments', section: 1 },
  { name: undefined, section: 2 },
  { name: 'Materials', section: 3 },
  { name: 'Tags', section: 3 },
] as const;

/** A type's hooks tell what it is. An object that has none of them, such as a null, is in no family. */
export function typeFamily({ spec }: NodeType): (typeof FAMILIES)[number]['name'] {
  const has = (hook: keyof ObjectData): boolean => hook in spec.Data.prototype;
  if (spec.classification === Tbase) return 'Tags';
  if (spec.classification === Mbase) return 'Materials';
  if (has('getCopies')) return 'Generators';
  if (has('getGeometry')) return usesChildren(spec.Data) ? 'Generators' : 'Shapes';
  if (has('getCurve')) return usesChildren(spec.Data) ? 'Generators' : 'Splines';
  if (has('getLight')) return 'Lights';
  if (has('getLens')) return 'Cameras';
  return spec.id === Oenvironment ? 'Environments' : undefined;
}

function usesChildren(Data: new () => object): boolean {
  try {
    const data = new Data();
    return 'usesChildren' in data && data.usesChildren === true;
  } catch {
    // The fault is reported when the user makes such an object.
    return false;
  }
}
