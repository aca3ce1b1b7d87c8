import { Registry } from '../Registry';
import type { DescEntry } from './DescEntry';

export interface NamedDescription {
  /** Such as `Obase`, or a node type's key. Letter case does not count. */
  readonly name: string;
  /** A node type's id. */
  readonly id?: number;
  readonly entries: readonly DescEntry[];
}

const descriptions = new Registry<NamedDescription>('description', ({ name, id }) => [
  name.toLowerCase(),
  ...(id === undefined ? [] : [id]),
]);

/** Makes a description available to `Description.loadDescription` and to INCLUDE in .res files. */
export function registerDescription(description: NamedDescription): void {
  descriptions.register(description);
}

export function findDescription(nameOrId: string | number): NamedDescription | undefined {
  return descriptions.find(typeof nameOrId === 'string' ? nameOrId.toLowerCase() : nameOrId);
}
