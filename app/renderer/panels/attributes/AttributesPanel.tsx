import type { IDockviewPanelProps } from 'dockview-react';
import { type ReactElement, useEffect, useState } from 'react';
import {
  BFM_ATTRIBUTES_NAVIGATE,
  type Navigation,
} from '../../../shared/protocol/attributeMessages';
import { setWindowCommands } from '../../connection/commands';
import { commitDrafts } from '../../connection/drafts';
import { AttributeBar } from './AttributeBar';
import { Attributes, type Filter } from './Attributes';
import { attributesChannel, useAttributeView } from './useAttributeView';
import './AttributesPanel.css';

/** The ids of the scene's own tabs. */
const SETTINGS = [
  {
    id: 'attributes.scene',
    label: 'Scene Settings',
    menu: 'Edit',
    section: 9,
    shortcuts: ['Mod+Shift+D'],
    tab: '810',
  },
  {
    id: 'attributes.render',
    label: 'Render Settings',
    menu: 'Render',
    section: 1,
    shortcuts: ['Mod+B'],
    tab: '811',
  },
];
const EXTRA_WIDTH = 360;

export function AttributesPanel({
  api,
  containerApi,
  params,
}: IDockviewPanelProps<{ lockedTo?: number }>): ReactElement {
  const { view, shown, place } = useAttributeView({ kind: 'selection', lockedTo: params.lockedTo });
  const [filter, setFilter] = useState<Filter>({ search: '', only: null });
  const [wantedTab, setWantedTab] = useState<{ id: string } | null>(null);
  const isFirst = api.id === 'attributes';

  const go = (to: Navigation): void => {
    commitDrafts();
    attributesChannel.post(BFM_ATTRIBUTES_NAVIGATE, { view, to });
  };
  const showSettings = (id: string): void => {
    go('document');
    setWantedTab({ id });
    api.setActive();
  };
  useEffect(() => {
    if (isFirst)
      setWindowCommands(
        SETTINGS.map(({ tab, ...command }) => ({ ...command, run: () => showSettings(tab) })),
      );
    // eslint-disable-next-line react-hooks/exhaustive-deps -- all that the commands use lasts as long as the panel
  }, []);

  const addManager = (): void => {
    let number = 2;
    while (containerApi.getPanel(`attributes-${number}`)) number++;
    containerApi.addPanel({
      id: `attributes-${number}`,
      component: 'attributes',
      title: `Attributes ${number}`,
      params: { lockedTo: shown?.layout.subject },
      position: { referencePanel: containerApi.getPanel('viewport') ?? api.id, direction: 'right' },
      minimumWidth: 280,
      initialWidth: EXTRA_WIDTH,
    });
  };

  return (
    <section className="panel attributes" aria-label={api.title}>
      <AttributeBar
        place={place}
        hasSubject={shown !== null}
        go={go}
        filter={filter}
        setFilter={setFilter}
        onAdd={addManager}
        onClose={isFirst ? undefined : () => api.close()}
      />
      {shown ? (
        <Attributes
          {...shown}
          filter={filter}
          wantedTab={wantedTab}
          onTabShown={() => setWantedTab(null)}
        />
      ) : (
        <div className="empty-note">
          <p>
            {place.isLocked
              ? 'What this manager is locked on is no longer in the scene.'
              : 'Select objects, tags or materials to edit them here.'}
          </p>
          <p className="settings-buttons">
            {SETTINGS.map(({ label, tab }) => (
              <button key={tab} className="button" onClick={() => showSettings(tab)}>
                {label}
              </button>
            ))}
          </p>
        </div>
      )}
    </section>
  );
}
