import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '../../../shared/countOf';
import { type ActionValue, BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import { Gesture } from '../../connection/Gesture';
import { subjectSource } from '../../connection/subjectSource';
import { NumberField } from '../../gadgets/NumberField';
import type { ValueSource } from '../../gadgets/ValueSource';
import { ButtonMenu } from '../../window/ContextMenu';
import { ClipList } from './ClipList';
import { listKeyActions, listViewActions } from './timelineActions';
import { keyFieldValues, timelineChannel, useTimeline } from './timelineStore';

const MENUS = [
  ['Keys', listKeyActions],
  ['View', listViewActions],
] as const;

const commit = (id: string, value: ActionValue): Promise<void> =>
  timelineChannel.call(BFM_ACTION, { subject: 0, id, value });

const SELECTED_KEYS: ValueSource = {
  ...subjectSource(0),
  values: keyFieldValues,
  commit,
  beginEdit: (key) => new Gesture<ActionValue>(timelineChannel, (value) => commit(key, value)),
};

export function TimelineBar(): ReactElement {
  const showsCurves = useTimeline((state) => state.showsCurves);
  const selection = useTimeline(({ view }) => view?.selection);
  const fields = (selection?.fields ?? []).filter(
    ([{ key }, { isEnabled }]) => isEnabled && (showsCurves || key !== 'slope'),
  );
  return (
    <div className="timeline-bar">
      {['Dope Sheet', 'Curves'].map((label, index) => (
        <button
          key={label}
          className="button"
          aria-pressed={showsCurves === (index === 1)}
          onClick={() => useTimeline.setState({ showsCurves: index === 1 })}
        >
          {label}
        </button>
      ))}
      {MENUS.map(([label, listItems]) => (
        <ButtonMenu key={label} listItems={listItems}>
          <button className="button timeline-menu">
            {label}
            <ChevronDown size={11} aria-hidden />
          </button>
        </ButtonMenu>
      ))}
      <ClipList />
      <span className="timeline-count ellipsis" aria-live="polite">
        {selection?.count ? `${countOf(selection.count, 'key')} selected` : ''}
      </span>
      {fields.map(([parameter]) => (
        <span key={parameter.key} className="timeline-field">
          <span aria-hidden>{parameter.label.replace('Key ', '')}</span>
          <NumberField
            parameter={parameter}
            source={SELECTED_KEYS}
            symbol={parameter.key === 'slope' ? '/s' : undefined}
          />
        </span>
      ))}
    </div>
  );
}
