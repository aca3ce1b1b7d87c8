import { type BaseContainer, containerType } from '../../../shared/data/BaseContainer';
import { missingType } from '../../../shared/data/basicTypes';
import { findDataType } from '../../../shared/data/DataType';
import type { GeData } from '../../../shared/data/GeData';
import { Tbasedocument } from './nodeIds';
import type { NodeType } from './NodeType';
import { nodeTypes } from './nodeTypes';
import { placeholderType } from './placeholderType';

/** Until a plugin has been reloaded nothing can be out of date, and nothing is looked at. */
let haveTypesChanged = false;

export function noteTypesChanged(): void {
  haveTypesChanged = true;
}

/** What is registered under the type's key now, or a placeholder. */
export function currentType(type: NodeType): NodeType {
  const { key, classification } = type.spec;
  if (!haveTypesChanged || classification === Tbasedocument) return type;
  const registered = nodeTypes.find(key);
  return registered?.spec.classification === classification
    ? registered
    : placeholderType(key, classification);
}

/** Whether a value's data type has been replaced or withdrawn, or a value that was kept aside may be readable now. */
export function holdsStaleValues(
  container: BaseContainer,
  unknownValues: object | null = null,
): boolean {
  return haveTypesChanged && (unknownValues !== null || container.storedValues.some(isStale));
}

function isStale(data: GeData): boolean {
  if (data.dataType === containerType) return holdsStaleValues(data.get(containerType));
  if (data.dataType === missingType)
    return findDataType(data.get(missingType).typeName) !== undefined;
  return findDataType(data.dataType.name) !== data.dataType;
}
