import { type Key, SAME_TIME } from '../../../shared/animation/Key';
import { setKeys } from '../../animation/keys/tracks';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { MarkedKeys } from './keyOperations';
import type { Track } from './Track';

/**
 * Which keys are selected. An edit gives a track a new list of keys, and the selection is kept with each list,
 * so whatever brings an old list back (undo, Esc, a drag's next tick) brings back its selection too.
 */
export class KeySelection {
  private marks = new WeakMap<BaseList2D, WeakMap<readonly Key[], readonly number[]>>();

  of(track: Track): MarkedKeys {
    const { keys } = track;
    const selected = this.marks.get(track.node)?.get(keys);
    return { keys, selected: selected && !track.isLocked ? selected : [] };
  }

  among(tracks: readonly Track[]): Track[] {
    return tracks.filter(
      (track) => this.marks.has(track.node) && this.of(track).selected.length > 0,
    );
  }

  clear(): void {
    this.marks = new WeakMap();
  }

  /** Adds the keys within the spans. With `toggles` it takes them out instead, if all are in already. */
  pick(spans: ReadonlyMap<Track, readonly { from: number; to: number }[]>, toggles: boolean): void {
    const picks = [...spans].map(([track, own]) => {
      const { keys, selected } = this.of(track);
      const found: number[] = [];
      keys.forEach(({ time }, index) => {
        if (own.some(({ from, to }) => time >= from - SAME_TIME && time <= to + SAME_TIME))
          found.push(index);
      });
      return { track, found, chosen: new Set(selected) };
    });
    const removes =
      toggles && picks.every(({ found, chosen }) => found.every((index) => chosen.has(index)));
    for (const { track, found, chosen } of picks) {
      for (const index of found) chosen[removes ? 'delete' : 'add'](index);
      this.mark(
        track,
        [...chosen].sort((a, b) => a - b),
      );
    }
  }

  /** Gives the track these keys and this selection. With no keys the track goes. */
  store(track: Track, { keys, selected }: MarkedKeys): void {
    track.checkUnlocked();
    if (keys.length === 0) {
      track.remove();
      return;
    }
    setKeys(track.node, keys);
    this.mark(track, selected);
  }

  private mark({ node, keys }: Track, selected: readonly number[]): void {
    const lists = this.marks.get(node) ?? new WeakMap<readonly Key[], readonly number[]>();
    this.marks.set(node, lists.set(keys, selected));
  }
}
