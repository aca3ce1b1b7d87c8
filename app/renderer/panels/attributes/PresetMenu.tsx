import { Bookmark } from 'lucide-react';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import {
  BFM_PRESETS_COMMAND,
  BFM_PRESETS_LIST,
  type PresetCommand,
} from '../../../shared/protocol/valueMessages';
import { ask } from '../../connection/appStore';
import { commitDrafts } from '../../connection/drafts';
import { reportError } from '../../connection/notices';
import { ButtonMenu, type MenuItem } from '../../window/ContextMenu';
import { Modal } from '../../window/Modal';
import { BarButton } from './AttributeBar';
import { valuesChannel } from './valueCommands';

/** Named sets of values for the type that is shown. Where a type can have none, there is no button. */
export function PresetMenu({ subject }: { readonly subject: number }): ReactElement | null {
  const [names, setNames] = useState<readonly string[] | null>(null);
  const [newName, setNewName] = useState<string | null>(null);
  const refresh = useCallback(
    () =>
      void valuesChannel.call(BFM_PRESETS_LIST, { subject }).then(setNames, () => setNames(null)),
    [subject],
  );
  useEffect(refresh, [refresh]);
  if (!names) return null;

  const run = (command: PresetCommand, name: string): void => {
    commitDrafts();
    valuesChannel.call(BFM_PRESETS_COMMAND, { subject, command, name }).then(refresh, reportError);
  };
  const runIfSure = async (command: PresetCommand, name: string, verb: string): Promise<void> => {
    const answer = await ask({
      title: `${verb} the preset “${name}”?`,
      text: 'This cannot be undone.',
      buttons: [verb, 'Cancel'],
    });
    if (answer === 0) run(command, name);
  };
  const save = (name: string): void => {
    setNewName(null);
    if (names.includes(name)) void runIfSure('save', name, 'Replace');
    else run('save', name);
  };
  const listItems = (): MenuItem[] => [
    ...names.map((name) => ({ label: name, run: () => run('apply', name) })),
    'separator',
    { label: 'Save Preset…', run: () => setNewName('') },
    {
      label: 'Delete Preset',
      items: names.map((name) => ({
        label: name,
        run: () => void runIfSure('delete', name, 'Delete'),
      })),
    },
  ];

  return (
    <>
      <ButtonMenu listItems={listItems} onOpen={refresh}>
        <BarButton label="Presets" Glyph={Bookmark} />
      </ButtonMenu>
      {newName !== null && (
        <Modal title="Save Preset" onCancel={() => setNewName(null)}>
          <div className="field preset-name">
            <input
              aria-label="Preset name"
              placeholder="Name"
              value={newName}
              onChange={(event) => setNewName(event.target.value)}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' || event.nativeEvent.isComposing || newName.trim() === '')
                  return;
                event.preventDefault();
                save(newName.trim());
              }}
            />
          </div>
          <div className="modal-buttons">
            <button
              className="button primary"
              disabled={newName.trim() === ''}
              onClick={() => save(newName.trim())}
            >
              Save
            </button>
            <button className="button" onClick={() => setNewName(null)}>
              Cancel
            </button>
          </div>
        </Modal>
      )}
    </>
  );
}
