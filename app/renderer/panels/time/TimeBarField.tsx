import type { ReactElement } from 'react';
import { createStore } from 'zustand';
import { type ActionValue, BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import { TIME_FIELD_LABELS, type TimeField } from '../../../shared/protocol/timeMessages';
import type { ParameterView, ValueView } from '../../../shared/protocol/views';
import { Gesture } from '../../connection/Gesture';
import { subjectSource } from '../../connection/subjectSource';
import { frameOf, timeChannel, useTime } from '../../connection/time';
import { NumberField } from '../../gadgets/NumberField';
import type { Edit, ValueSource } from '../../gadgets/ValueSource';
import { beginScrub } from './beginScrub';

const values = createStore(() => readValues(new Map()));
useTime.subscribe(() => values.setState(readValues, true));

const commit = (id: string, value: ActionValue): Promise<void> =>
  timeChannel.call(BFM_ACTION, { subject: 0, id, value });

const source: ValueSource = {
  ...subjectSource(0),
  values,
  commit,
  beginEdit: (key) =>
    key === 'frame'
      ? scrubEdit()
      : new Gesture(timeChannel, (value: ActionValue) => commit(key, value)),
};

interface TimeBarFieldProps {
  readonly field: TimeField;
  readonly symbol?: string;
}

export function TimeBarField({ field, symbol }: TimeBarFieldProps): ReactElement {
  const label = TIME_FIELD_LABELS[field];
  const [min, max] = field === 'frameRate' ? [1, Infinity] : [-Infinity, Infinity];
  const parameter: ParameterView = {
    key: field,
    label,
    shortLabel: label,
    type: 'integer',
    customGui: 0,
    unit: 'none',
    min,
    max,
    step: 1,
    sliderRange: [min, max],
    channels: [],
  };
  return (
    <div className="time-field" data-field={field} title={label}>
      <NumberField parameter={parameter} source={source} symbol={symbol} />
    </div>
  );
}

/** A value that stays keeps its view, so that its field is not rendered for each frame. */
function readValues(before: ReadonlyMap<string, ValueView>): ReadonlyMap<string, ValueView> {
  const state = useTime.getState();
  const { firstFrame, lastFrame } = state;
  const frameRate = Number(state.frameRate.toFixed(3));
  return new Map(
    Object.entries({ frame: frameOf(state), firstFrame, lastFrame, frameRate }).map(
      ([key, value]) => {
        const old = before.get(key);
        const view = { value, isMixed: false, isEnabled: true, isChanged: false };
        return [key, old?.value === value ? old : view];
      },
    ),
  );
}

function scrubEdit(): Edit {
  const { startFrame, move, end, cancel } = beginScrub();
  return {
    preview: (action) => {
      if (action.kind === 'offset') move(startFrame + action.offset);
    },
    commit: () => Promise.resolve().then(end),
    cancel: () => Promise.resolve().then(cancel),
  };
}
