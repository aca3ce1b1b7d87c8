import { ListFilter } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { runCommand } from '../../connection/commands';
import { reportError } from '../../connection/notices';
import { SearchField } from '../../gadgets/SearchField';
import { ButtonMenu, type MenuItem } from '../../window/ContextMenu';
import { BatchRename } from './BatchRename';
import { objectsChannel, useObjectRows } from './objectStore';
import { ObjectTree } from './ObjectTree';
import { useLayers } from '../layers/layerStore';
import './ObjectsPanel.css';

export function ObjectsPanel(): ReactElement {
  const [text, setText] = useState('');
  const [types, setTypes] = useState<number[]>([]);
  const [isRenaming, setRenaming] = useState(false);
  const isEmpty = useObjectRows(({ total }) => total === 0);
  const isSolo = useLayers(({ layers }) => layers.some(({ solo }) => solo));
  const clear = (): void => {
    setText('');
    setTypes([]);
  };
  useEffect(() => objectsChannel.post(bfm.BFM_OBJECTS_SEARCH, { text, types }), [text, types]);
  useEffect(() => objectsChannel.handle(bfm.BFM_OBJECTS_SEARCH, clear), []);
  useEffect(
    () =>
      objectsChannel.handle(bfm.BFM_OBJECTS_REQUEST, ({ request }) => {
        if (request === 'batchRename') setRenaming(true);
        else if (request === 'reveal') runCommand('window.show.objects');
      }),
    [],
  );
  const whyEmpty = isSolo
    ? 'The soloed layers are empty. End the solo in the Layers panel.'
    : 'Add an object from the Create menu, or drop a model on the window.';
  return (
    <div className="panel objects">
      <div className="list-bar">
        <SearchField
          label="Search objects"
          placeholder={isSolo ? 'Search soloed layers' : undefined}
          value={text}
          onChange={setText}
          onClear={clear}
        />
        <TypeFilter chosen={types} onChange={setTypes} />
      </div>
      <ObjectTree />
      {isEmpty && (
        <p className="empty-note">
          {text.trim() || types.length > 0
            ? 'No object matches. Esc in the search field shows all.'
            : whyEmpty}
        </p>
      )}
      {isRenaming && <BatchRename onClose={() => setRenaming(false)} />}
    </div>
  );
}

interface TypeFilterProps {
  readonly chosen: readonly number[];
  readonly onChange: (types: number[]) => void;
}

function TypeFilter({ chosen, onChange }: TypeFilterProps): ReactElement {
  const [types, setTypes] = useState<readonly bfm.ObjectType[]>([]);
  const listItems = (): MenuItem[] => [
    { label: 'All Types', isChecked: chosen.length === 0, run: () => onChange([]) },
    'separator',
    ...types.map(({ id, name, count }) => ({
      label: `${name} (${count.toLocaleString()})`,
      isChecked: chosen.includes(id),
      run: () =>
        onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]),
    })),
  ];
  return (
    <ButtonMenu
      listItems={listItems}
      onOpen={() => void objectsChannel.call(bfm.BFM_OBJECTS_TYPES, {}).then(setTypes, reportError)}
    >
      <button
        className="icon-button"
        aria-label="Filter by type"
        title="Filter by type"
        data-active={chosen.length > 0}
      >
        <ListFilter size={14} aria-hidden />
      </button>
    </ButtonMenu>
  );
}
