import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Where the document is in time. */
export interface Moment {
  /** In seconds. Null leaves every track out. */
  readonly time: number | null;
}

/** One influence that is in effect. */
export interface Step {
  readonly kind: 'override' | 'track' | 'driver';
  readonly influence: BaseList2D;
  /** The host's parameter, or the part of it, that the step decides. */
  readonly entry: DescEntry;
  /** Null for Main. */
  readonly take: BaseList2D | null;
  /** Null leaves the value as the steps before it made it. */
  valueAt(moment: Moment): GeData | null;
}
