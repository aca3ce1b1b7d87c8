import { PlinthError } from '../../../shared/PlinthError';

export function damaged(cause: string, options?: ErrorOptions): PlinthError {
  return new PlinthError('damaged', cause, options);
}

/** An item of one of the file's lists. */
export function itemAt<Item>(list: readonly Item[], index: number): Item {
  const item = list[index];
  if (item === undefined) throw damaged(`it refers to item ${index} of a list of ${list.length}`);
  return item;
}
