import type { Key } from '../../../shared/animation/Key';
import { GeData } from '../../../shared/data/GeData';
import { PlinthError } from '../../../shared/PlinthError';
import { addTrack, getTracks, TRACK } from '../../animation/keys/tracks';
import { keyOf } from '../../animation/influences';
import { fitted } from '../../animation/evaluation/valueSteps';
import { kindOf, placeKeys, selectedKeys, tidyTime } from './keyOperations';
import type { KeySelection } from './KeySelection';
import { Track } from './Track';
import type { Row } from './TrackRows';

interface Copied {
  readonly source: Track;
  readonly label: string;
  readonly keys: readonly Key[];
}

export class KeyClipboard {
  private copied: readonly Copied[] = [];

  get isEmpty(): boolean {
    return this.copied.length === 0;
  }

  copy(tracks: readonly Track[], selection: KeySelection): void {
    if (tracks.length === 0) return;
    this.copied = tracks.map((source) => ({
      source,
      label: source.label,
      keys: selectedKeys(selection.of(source)),
    }));
  }

  /** The earliest key lands on `time`. */
  paste(row: Row | undefined, time: number, frameRate: number, selection: KeySelection): void {
    const first = this.copied.reduce((min, { keys }) => Math.min(min, keys[0]?.time ?? min), 1e9);
    const placed = this.copied.map((copied) => {
      const target = this.targetOf(copied, row);
      checkFits(copied, target);
      const keys = copied.keys.map((key) => ({
        ...key,
        time: tidyTime(key.time - first + time, frameRate),
      }));
      return { target, keys };
    });
    selection.clear();
    for (const { target, keys } of placed) selection.store(target, placeKeys(target.keys, keys));
  }

  /** One track's keys go to the current track, one node's to the current node, and others where they came from. */
  private targetOf({ source, label }: Copied, row: Row | undefined): Track {
    const [own] = row && row.node !== row.host && this.copied.length === 1 ? row.tracks : [];
    if (own) return own;
    const isOneNode = this.copied.every((other) => other.source.host === source.host);
    if (row && isOneNode && row.host !== source.host) {
      const alike = getTracks(row.host)
        .filter((node) => keyOf(node) === keyOf(source.node))
        .map((node) => new Track(node, row.host));
      const match = alike.find(({ isInEffect }) => isInEffect) ?? alike[0];
      if (match) return match;
      throw new PlinthError('not-found', `${row.host.describe()} has no track for ${label}`);
    }
    // A cut of all its keys took the track away.
    if (!source.node.document && source.host.document) return restore(source);
    if (source.node.document && source.host.document === row?.host.document) return source;
    throw new PlinthError('not-found', `The track ${label} is gone; choose a row to paste onto`);
  }
}

function restore({ node, host }: Track): Track {
  const track = addTrack(host, keyOf(node), []);
  track.setAll(TRACK, { take: node.get(TRACK.take), clip: node.get(TRACK.clip) });
  return new Track(track, host);
}

function checkFits({ keys, label }: Copied, target: Track): void {
  const { entry } = target;
  const value = keys[0]?.value;
  const isSameKind = target.keys.length === 0 || kindOf(keys) === kindOf(target.keys);
  if (isSameKind && !(value instanceof GeData && entry && !fitted(entry, value))) return;
  throw new PlinthError(
    'invalid-argument',
    `The keys of ${label} do not fit ${target.label}, which holds another kind of value`,
  );
}
