import { PlinthError } from '../../../shared/PlinthError';
import { takeName } from '../../animation/takes/takeNames';
import { getTakes, MAIN_TAKE_NAME, takeChain } from '../../animation/takes/takes';
import { foldName } from '../../files/collect/foldName';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Null is Main. */
export function requireTake(doc: BaseDocument, name: string): BaseList2D | null {
  const take = findTake(doc, name);
  if (take !== undefined) return take;
  const names = [null, ...getTakes(doc)].map((each) => `"${takeName(each)}"`);
  throw new PlinthError('not-found', `There is no take "${name}"; there are ${names.join(', ')}`);
}

/** By its name, or a path such as `Red/Close`: exactly, and failing that in any letter case. Null is Main. */
export function findTake(doc: BaseDocument, name: string): BaseList2D | null | undefined {
  const takes = [...getTakes(doc), null];
  for (const form of [String, foldName])
    for (const spell of [takeName, takePath]) {
      const found = takes.filter((take) => form(spell(take)) === form(name));
      // A take that is itself named Main could be reached in no other way.
      const named = found.filter((take) => take !== null);
      if (named.length > 1)
        throw new PlinthError(
          'invalid-argument',
          `"${name}" names several takes: ${named.map(takePath).join(', ')}. Give a path, or rename one`,
        );
      if (found.length > 0) return found[0];
    }
  return undefined;
}

function takePath(take: BaseList2D | null): string {
  return takeChain(take).map(takeName).join('/') || MAIN_TAKE_NAME;
}
