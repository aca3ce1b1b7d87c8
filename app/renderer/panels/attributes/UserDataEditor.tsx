import { ArrowDown, ArrowUp, IndentDecrease, IndentIncrease, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { UserDataEntry } from '../../../shared/protocol/attributeMessages';
import * as bfm from '../../../shared/protocol/valueMessages';
import { commitDrafts } from '../../connection/drafts';
import { reportError } from '../../connection/notices';
import { ButtonMenu } from '../../window/ContextMenu';
import { BarButton } from './AttributeBar';
import { ParameterList } from './ParameterList';
import { useAttributeView } from './useAttributeView';
import { UserDataList } from './UserDataList';
import { valuesChannel } from './valueCommands';
import './UserDataEditor.css';

interface UserDataEditorProps {
  readonly subject: number;
  readonly entries: readonly UserDataEntry[];
  readonly startKey?: string;
  readonly onDone: () => void;
}

/** Adds, arranges and sets up user parameters. Each change applies at once and is an undo step. */
export function UserDataEditor({
  subject,
  entries,
  startKey,
  onDone,
}: UserDataEditorProps): ReactElement {
  const [types, setTypes] = useState<readonly bfm.UserDataType[]>([]);
  // By number, since the key of the chosen entry can be edited. A new one is known only by its key until it is listed.
  const [choice, setChoice] = useState<number | string | undefined>(startKey);
  const current = entries.find(({ id, key }) => id === choice || key === choice) ?? entries[0];
  if (current && current.key === choice) setChoice(current.id);
  const index = current ? entries.indexOf(current) : -1;
  const siblings = (step: -1 | 1): UserDataEntry | undefined => {
    const beyond = step < 0 ? entries.slice(0, index).toReversed() : entries.slice(index + 1);
    const nearest = beyond.find(({ depth }) => current && depth <= current.depth);
    return nearest?.depth === current?.depth ? nearest : undefined;
  };

  const add = (type: number): void => {
    commitDrafts();
    valuesChannel
      .call(bfm.BFM_USERDATA_ADD, { subject, type, near: current?.key })
      .then(setChoice, reportError);
  };
  const change = (key: string | undefined, what: bfm.UserDataChange): void => {
    commitDrafts();
    if (key !== undefined)
      valuesChannel
        .call(bfm.BFM_USERDATA_CHANGE, { subject, key, change: what })
        .catch(reportError);
  };
  const act = (kind: Exclude<bfm.UserDataChange['kind'], 'drop'>) => (): void =>
    change(current?.key, { kind });

  return (
    <div className="user-data-editor" role="group" aria-label="User data editor">
      <div className="attribute-bar">
        <ButtonMenu
          listItems={() => types.map(({ id, label }) => ({ label, run: () => add(id) }))}
          onOpen={() =>
            void valuesChannel.call(bfm.BFM_USERDATA_TYPES, {}).then(setTypes, reportError)
          }
        >
          <button className="button">
            <Plus size={13} aria-hidden />
            Add
          </button>
        </ButtonMenu>
        <BarButton label="Move up" Glyph={ArrowUp} disabled={!siblings(-1)} onClick={act('up')} />
        <BarButton
          label="Move down"
          Glyph={ArrowDown}
          disabled={!siblings(1)}
          onClick={act('down')}
        />
        <BarButton
          label="Move into group"
          Glyph={IndentIncrease}
          disabled={!siblings(-1)?.isGroup}
          onClick={act('in')}
        />
        <BarButton
          label="Move out of group"
          Glyph={IndentDecrease}
          disabled={!current?.depth}
          onClick={act('out')}
        />
        <BarButton label="Remove" Glyph={Trash2} disabled={!current} onClick={act('remove')} />
        <button className="button primary" onClick={onDone}>
          Done
        </button>
      </div>
      {current ? (
        <>
          <UserDataList
            entries={entries}
            current={current}
            onChoose={({ id }) => setChoice(id)}
            onChange={change}
          />
          <Settings key={current.id} subject={subject} startKey={current.key} />
        </>
      ) : (
        <p className="empty-note">
          Add parameters of your own. They are saved with the scene, and show on a User Data tab.
        </p>
      )}
    </div>
  );
}

function Settings({
  subject,
  startKey,
}: {
  readonly subject: number;
  readonly startKey: string;
}): ReactElement {
  const [key] = useState(startKey);
  const { shown } = useAttributeView({ kind: 'userData', subject, key });
  return (
    <div className="attributes-body">
      {shown && <ParameterList items={shown.layout.groups} source={shown.source} />}
    </div>
  );
}
