import { SAME_TIME } from '../../../shared/animation/Key';
import type { TimelineCurve, TimelineRow } from '../../../shared/protocol/timelineMessages';
import { clipOf, TRACK } from '../../animation/keys/tracks';
import type { FileServer } from '../../editor/FileServer';
import { iconOf } from '../nodeView';
import { kindOf, type MarkedKeys, selectedKeys } from './keyOperations';
import type { KeySelection } from './KeySelection';
import type { Track } from './Track';
import type { Row } from './TrackRows';

export function describeRow(
  { node, host, tracks }: Row,
  selection: KeySelection,
  isFolded: boolean,
  files: FileServer,
): TimelineRow {
  const common = {
    id: node.marker,
    isInEffect: tracks.some(({ isInEffect }) => isInEffect),
    isLocked: tracks.every(({ isLocked }) => isLocked),
    ...summarise(tracks.map((track) => selection.of(track))),
  };
  const [track] = tracks;
  if (node === host || !track) {
    const label = host === host.document ? 'Scene' : host.getName();
    return { ...common, label, node: { ...iconOf(host, files), isFolded } };
  }
  return {
    ...common,
    label: track.label,
    axis: track.axis,
    clip: clipOf(node)?.getName(),
    take: node.get(TRACK.take).getLink(node.document)?.getName(),
  };
}

export function describeCurve(track: Track, selection: KeySelection): TimelineCurve {
  const { keys, selected } = selection.of(track);
  const kind = kindOf(keys);
  return {
    id: track.node.marker,
    label: track.label,
    axis: track.axis,
    kind,
    unit: track.entry?.unit ?? 'none',
    isDimmed: !track.isInEffect || track.isLocked,
    keys: kind === 'step' ? keys.map((key) => ({ ...key, value: 0 })) : keys,
    selected,
  };
}

/** Each time at which any has a key, selected if any of those keys is. */
function summarise(marked: readonly MarkedKeys[]): Pick<TimelineRow, 'times' | 'selected'> {
  const all = new Set<number>();
  for (const { keys } of marked) for (const { time } of keys) all.add(time);
  const chosen = new Set(marked.flatMap(selectedKeys).map(({ time }) => time));
  const times: number[] = [];
  const selected = new Set<number>();
  for (const time of Float64Array.from(all).sort()) {
    if (time - (times.at(-1) ?? -Infinity) > SAME_TIME) times.push(time);
    if (chosen.has(time)) selected.add(times.length - 1);
  }
  return { times, selected: [...selected] };
}
