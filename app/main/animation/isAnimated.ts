import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { DRIVER, isDriver } from './drivers/drivers';
import { readsTime } from './evaluation/DriverStep';
import { getInfluences } from './influences';
import { isTrack } from './keys/tracks';

/** Whether the node has keys or a driver that reads the time, in any take. */
export function isAnimated(node: BaseList2D): boolean {
  return getInfluences(node).some(
    (each) => isTrack(each) || (isDriver(each) && readsTime(each.get(DRIVER.formula))),
  );
}
