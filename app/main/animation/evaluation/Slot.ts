import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { readStored } from '../../scene/parameters/parameterAccess';
import { CLIP, getClips } from '../keys/clips';
import { isDriver } from '../drivers/drivers';
import { DriverStep } from './DriverStep';
import {
  covers,
  getInfluences,
  isInTake,
  keyOf,
  mayAnimate,
  mayOverride,
  overlaps,
} from '../influences';
import type { Moment, Step } from './Step';
import { clipOf, getKeys, isTrack } from '../keys/tracks';
import { overrideStep, trackStep } from './valueSteps';

/** One stored parameter with the influences that decide it, each lying over those before. */
export class Slot {
  steps: Step[] = [];
  drivers: DriverStep[] = [];

  constructor(
    readonly host: BaseList2D,
    readonly root: DescEntry,
  ) {}

  /** With `until`, the value as that step finds it. */
  compose(moment: Moment, until?: Step): GeData {
    let value = readStored(this.host, this.root);
    for (const step of this.steps) {
      if (step === until) break;
      const part = step.valueAt(moment);
      if (part) value = step.entry.writeInto(value, part);
    }
    return value;
  }

  /** The step that has the last word on a part. */
  deciding(key: string): Step | undefined {
    return this.steps.findLast(({ entry }) => covers(entry.key, key));
  }

  /** The same, unless `take` only inherits that step. */
  decidingIn(take: BaseList2D | null, key: string): Step | undefined {
    const step = this.deciding(key);
    return step?.take === take ? step : undefined;
  }

  /** Those that show in some part of the value. */
  showingIn(key: string): Step[] {
    return this.steps.filter(
      (step) =>
        overlaps(step.entry.key, key) &&
        this.deciding(covers(step.entry.key, key) ? key : step.entry.key) === step,
    );
  }

  add(step: Step): void {
    // A driver that is covered must not count in a cycle.
    const isCovered = ({ kind, entry }: Step): boolean =>
      kind === 'driver' && covers(step.entry.key, entry.key);
    this.steps = [...this.steps.filter((other) => !isCovered(other)), step];
    this.drivers = this.steps.filter((other) => other instanceof DriverStep);
  }
}

/** The one order: Main and then each take of the chain, and in each its overrides, its tracks, the clips that play, and its drivers. */
export function planSlots(host: BaseList2D, chain: readonly BaseList2D[]): Slot[] {
  const influences = getInfluences(host);
  if (influences.length === 0) return [];
  const slots = new Map<DescEntry, Slot>();
  const description = host.getDescription();
  for (const take of [null, ...chain]) {
    const own = influences.filter((influence) => isInTake(influence, take));
    for (const influence of own.sort((a, b) => rankOf(a) - rankOf(b))) {
      const entry = description.find(keyOf(influence));
      const step = entry && stepOf(influence, host, entry, take);
      if (!step) continue;
      const slot = slots.get(entry.root) ?? new Slot(host, entry.root);
      slots.set(entry.root, slot);
      slot.add(step);
    }
  }
  return [...slots.values()];
}

/** A whole comes before its parts, and a clip after those above it in the list. */
function rankOf(influence: BaseList2D): number {
  const depth = keyOf(influence).split('.').length / 100;
  if (isDriver(influence)) return 1e9 + depth;
  if (!isTrack(influence)) return depth;
  const clip = clipOf(influence);
  return (clip?.document ? 2 + getClips(clip.document).indexOf(clip) : 1) + depth;
}

function stepOf(
  influence: BaseList2D,
  host: BaseList2D,
  entry: DescEntry,
  take: BaseList2D | null,
): Step | null {
  if (!isDriver(influence) && !isTrack(influence))
    return take && mayOverride(host, entry) ? overrideStep(influence, entry, take) : null;
  if (!mayAnimate(host, entry)) return null;
  if (isDriver(influence)) return new DriverStep(influence, host, entry, take);
  const plays = clipOf(influence)?.get(CLIP.plays) ?? true;
  return plays && getKeys(influence).length > 0 ? trackStep(influence, entry, take) : null;
}
