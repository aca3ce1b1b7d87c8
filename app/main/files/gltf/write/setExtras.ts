import type { Property } from '@gltf-transform/core';
import { holdsExtras, isJsonObject } from '../extras';

/** The library writes only objects, so other extras travel under this key. */
const WRAPPED = '\0wrapped';

/** Adds to the extras that the property has. */
export function setExtras<Owner extends Property>(owner: Owner, extras: unknown): Owner {
  if (!holdsExtras(extras)) return owner;
  const added = isJsonObject(extras) ? extras : { [WRAPPED]: extras };
  return owner.setExtras({ ...added, ...owner.getExtras() });
}

export function unwrapExtras(owner: { extras?: unknown }): void {
  if (!isJsonObject(owner.extras) || !(WRAPPED in owner.extras)) return;
  const { [WRAPPED]: value, ...rest } = owner.extras;
  owner.extras = holdsExtras(rest) ? { ...rest, Extras: value } : value;
}
