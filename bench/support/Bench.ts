import type { Blender } from './Blender';
import type { Report } from './Report';

export interface Bench {
  readonly report: Report;
  /** Null with `--no-blender`. */
  readonly blender: Blender | null;
  /** An empty folder, removed afterwards. */
  readonly scratch: string;
}

export type Group = (bench: Bench) => Promise<void>;
