import type { BaseContainer } from '../../../shared/data/BaseContainer';
import { DescEntry } from '../../../shared/description/DescEntry';
import { DescID, descLevel } from '../../../shared/description/DescID';
import {
  DESC_PARENTGROUP,
  DTYPE_SUBCONTAINER,
  ID_USERDATA,
} from '../../../shared/description/descriptionIds';

/**
 * Where a node's container keeps the settings of its user parameters, in their order, by number.
 * Each settings container has its parameter's type as its own id. Living there gives them undo and copying.
 */
export const ID_USERDATA_DESCRIPTION = 701;

export function userDataId(number: number, dtype = 0): DescID {
  return new DescID(descLevel(ID_USERDATA, DTYPE_SUBCONTAINER), descLevel(number, dtype));
}

/** `group` is the number of the group that holds the entry, or 0. */
export function userDataEntries(
  descriptions: BaseContainer,
): { entry: DescEntry; group: number }[] {
  return [...descriptions].map(([number]) => {
    const settings = descriptions.getContainer(number);
    return {
      entry: new DescEntry(userDataId(number, settings.getId()), settings),
      group: settings.getInt32(DESC_PARENTGROUP),
    };
  });
}

const KEY_PREFIX = 'user.';

/** `user.` and the name in camel case, with a number if that is taken. A name that is already such a key stays as it is. */
export function userDataKey(name: string, taken: ReadonlySet<string>): string {
  const words = (name.startsWith(KEY_PREFIX) ? name.slice(KEY_PREFIX.length) : name).match(
    /[\p{L}\p{M}\p{N}_]+/gu,
  ) ?? ['data'];
  const camel = words.map(
    (word, index) =>
      (index > 0 ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase()) + word.slice(1),
  );
  const wanted = KEY_PREFIX + camel.join('');
  let key = wanted;
  for (let number = 2; taken.has(key); number++) key = `${wanted}${number}`;
  return key;
}
