import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { freeName } from '../../scene/edits/freeName';
import { getTakes, MAIN_TAKE_NAME } from './takes';

export function freeTakeName(doc: BaseDocument, wanted: string): string {
  return freeName(wanted, [{ getName: () => MAIN_TAKE_NAME }, ...getTakes(doc)]);
}

export function takeName(take: BaseList2D | null): string {
  return take?.getName() ?? MAIN_TAKE_NAME;
}
