import { statLink } from '../../files/disk/networkHosts';

interface FileState {
  /** Null while the file is missing. */
  readonly size: number | null;
  /** Differs after any write, and for another file that was renamed into its place. */
  readonly stamp: string;
}

/**
 * What some files are like on disk. It asks instead of listening, because change events
 * do not come from network drives, nor from a folder that is itself missing or replaced.
 */
export class FileStates {
  private readonly known = new Map<string, FileState>();
  private readonly unsettled = new Map<string, string>();

  /** Null if the file is missing, and undefined if it has not been looked at. */
  sizeOf(path: string): number | null | undefined {
    return this.known.get(path)?.size;
  }

  /** Forgets all other files, and returns those. */
  keepOnly(paths: readonly string[]): string[] {
    const kept = new Set(paths);
    const dropped = [...this.known.keys()].filter((path) => !kept.has(path));
    for (const path of dropped) {
      this.known.delete(path);
      this.unsettled.delete(path);
    }
    return dropped;
  }

  /** The files that changed. A change counts once two looks agree, so that a file is not read in mid-write. */
  async look(paths: readonly string[]): Promise<string[]> {
    const changed: string[] = [];
    // One at a time, so that a stalled drive cannot hold every thread that reads files.
    for (const path of paths) {
      const state = await readState(path);
      const before = this.known.get(path);
      if (before && before.stamp !== state.stamp) {
        if (this.unsettled.get(path) !== state.stamp) {
          this.unsettled.set(path, state.stamp);
          continue;
        }
        changed.push(path);
      }
      this.known.set(path, state);
      this.unsettled.delete(path);
    }
    return changed;
  }
}

export async function readState(path: string): Promise<FileState> {
  const stats = await statLink(path);
  if (!stats?.isFile()) return { size: null, stamp: '' };
  return { size: stats.size, stamp: [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() };
}
