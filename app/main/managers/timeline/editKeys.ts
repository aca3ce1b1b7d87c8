import { indexAt, type Key } from '../../../shared/animation/Key';
import { addTidily, UNITS } from '../../../shared/description/units';
import type { KeyEdit } from '../../../shared/protocol/timelineMessages';
import { fromNumber, toNumber } from '../../animation/drivers/numbers';
import * as operations from './keyOperations';
import type { Track } from './Track';

export function labelOf(edit: KeyEdit): string {
  return {
    move: 'copies' in edit && edit.copies ? 'Duplicate Keys' : 'Move Keys',
    scale: 'Scale Keys',
    interpolation: 'Set Interpolation',
    tangents: 'Set Tangents',
    tangent: 'Move Tangent',
  }[edit.kind];
}

/** What an edit makes of one track's keys. */
export function editKeys(
  track: Track,
  marked: operations.MarkedKeys,
  edit: KeyEdit,
  frameRate: number,
): operations.MarkedKeys {
  const { keys } = marked;
  switch (edit.kind) {
    case 'move': {
      const { entry } = track;
      const raise = ({ value }: Key): Key['value'] => {
        if (typeof value !== 'number' || !entry || edit.rise === 0) return value;
        const offset = edit.rise / UNITS[entry.unit].displayFactor;
        return toNumber(entry, fromNumber(entry, addTidily(entry.unit, value, offset)));
      };
      const move = (key: Key): Key => ({
        ...key,
        time: operations.tidyTime(key.time + edit.by, frameRate),
        value: raise(key),
      });
      return operations.changeKeys(marked, move, edit.copies);
    }
    case 'scale':
      return operations.changeKeys(marked, (key) =>
        operations.scaleKey(key, edit.pivot, edit.factor, frameRate),
      );
    case 'interpolation':
      if (operations.kindOf(keys) === 'step') return marked;
      return operations.changeKeys(marked, (key) => ({
        ...key,
        interpolation: edit.interpolation,
      }));
    case 'tangents':
      return operations.changeKeys(marked, (key, index) =>
        edit.shape === 'flat'
          ? operations.withSlope(keys, key, index, 0)
          : operations.withAutomaticTangents(key),
      );
    case 'tangent': {
      if (track.node.marker !== edit.track) return marked;
      const { time, side, handle, isBroken } = edit;
      const index = indexAt(keys, time);
      return { ...marked, keys: operations.withTangent(keys, index, side, handle, isBroken) };
    }
  }
}
