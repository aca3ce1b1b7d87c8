import type { Key } from '../../../shared/animation/Key';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import { keyOf } from '../../animation/influences';
import { removeKeeping } from '../../animation/keys/keying';
import type { Step } from '../../animation/evaluation/Step';
import { clipOf, getKeys } from '../../animation/keys/tracks';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { checkUnlocked, isOnLockedLayer } from '../../scene/layers';

/** A track with what it animates. */
export class Track {
  constructor(
    readonly node: BaseList2D,
    readonly host: BaseList2D,
  ) {}

  /** Missing if the parameter is gone, as with a plugin that is not installed. */
  get entry(): DescEntry | undefined {
    return this.host.getDescription().find(keyOf(this.node)) ?? undefined;
  }

  get label(): string {
    return this.entry?.label ?? keyOf(this.node);
  }

  get keys(): readonly Key[] {
    return getKeys(this.node);
  }

  /** Which of X, Y and Z, or of red, green and blue. */
  get axis(): number | undefined {
    const letter = /\.([xyzrgb])$/.exec(keyOf(this.node))?.[1];
    return letter === undefined ? undefined : 'xyzrgb'.indexOf(letter) % 3;
  }

  get isLocked(): boolean {
    const { host, entry } = this;
    return isOnLockedLayer(host) || (entry !== undefined && host.isProtected(entry));
  }

  get isInEffect(): boolean {
    return this.step !== undefined;
  }

  checkUnlocked(): void {
    checkUnlocked(this.host);
    if (this.isLocked)
      throw new PlinthError('illegal-state', `${this.host.describe()} is protected`);
  }

  /** As with the diamond beside a parameter, the value that the track gave stays. */
  remove(): void {
    const { host, step } = this;
    const doc = host.document;
    if (doc && step?.take === doc.evaluation.take && !clipOf(this.node)) {
      const { entry, take } = step;
      removeKeeping({ doc, evaluation: doc.evaluation, host, entry, take }, step);
    } else this.node.remove();
  }

  private get step(): Step | undefined {
    const { host, entry } = this;
    const steps = entry && host.document?.evaluation.slotOf(host, entry)?.showingIn(entry.key);
    return steps?.find(({ influence }) => influence === this.node);
  }
}
