import { Search } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { BFM_OBJECTS_SEARCH } from '../../../shared/protocol/objectMessages';
import { objectsChannel, useObjectRows } from './objectStore';
import { ObjectTree } from './ObjectTree';
import './ObjectsPanel.css';

export function ObjectsPanel(): ReactElement {
  const [search, setSearch] = useState('');
  const isEmpty = useObjectRows(({ total }) => total === 0);
  useEffect(() => objectsChannel.post(BFM_OBJECTS_SEARCH, { text: search }), [search]);
  useEffect(() => objectsChannel.handle(BFM_OBJECTS_SEARCH, ({ text }) => setSearch(text)), []);
  return (
    <div className="panel objects">
      <label className="field search-field">
        <Search size={13} aria-hidden />
        <input
          role="searchbox"
          aria-label="Search objects"
          placeholder="Search objects"
          spellCheck={false}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => {
            if (event.key === 'Escape') setSearch('');
          }}
        />
      </label>
      <ObjectTree />
      {isEmpty && (
        <p className="empty-note">
          {search.trim()
            ? 'No object has that name.'
            : 'Add an object from the Create menu, or drop a model on the window.'}
        </p>
      )}
    </div>
  );
}
