import { indexAt } from '../../../shared/animation/Key';
import type { ValueOrigin } from '../../../shared/animation/ValueOrigin';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DriverStep } from './DriverStep';
import { driverText } from '../drivers/driverText';
import { partsOf } from '../influences';
import type { Moment, Step } from './Step';
import { holderOf } from '../Target';
import { getKeys, heldOn } from '../keys/tracks';

/** Where a parameter's value comes from. Null if it is simply the stored one. */
export function originOf(node: BaseList2D, given: DescEntry): ValueOrigin | null {
  node.document?.evaluation.settle();
  if (!node.evaluated && !node.nodeData.translateDescID) return null;
  const { host, entry } = holderOf(node, given);
  const evaluation = host.document?.evaluation;
  const slot = evaluation?.slotOf(host, entry);
  const steps = slot?.showingIn(entry.key) ?? [];
  if (!evaluation || !slot || steps.length === 0) return null;
  const tracks = steps.filter(({ kind }) => kind === 'track');
  const drivers = steps.filter((step) => step instanceof DriverStep);
  const take = steps.findLast((step) => step.take)?.take;
  const [driver] = drivers;
  return {
    ...(tracks.length > 0 && { keys: keyStateOf(tracks, evaluation.moment) }),
    ...(take && { take: { name: take.getName(), isCurrent: take === evaluation.take } }),
    ...(driver && {
      driver: {
        text: partsOf(entry).length === 1 ? driverText(driver.influence) : null,
        problem: drivers.find(({ problem }) => problem !== null)?.problem ?? null,
      },
    }),
  };
}

function keyStateOf(tracks: readonly Step[], moment: Moment): ValueOrigin['keys'] {
  if (tracks.some(({ influence }) => heldOn(influence)?.moment === moment)) return 'changed';
  const isHere = ({ influence }: Step): boolean =>
    indexAt(getKeys(influence), moment.time ?? 0) >= 0;
  return tracks.some(isHere) ? 'key' : 'track';
}
