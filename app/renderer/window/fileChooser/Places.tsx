import { Folder, HardDrive, House } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { BFM_LIST_PLACES, type Place } from '../../../shared/protocol/fileChooserMessages';
import { reportError } from '../../connection/notices';
import { chooserChannel } from './chooserChannel';

interface PlacesProps {
  readonly start: string;
  readonly current: string;
  readonly onEnter: (folder: string) => void;
}

export function Places({ start, current, onEnter }: PlacesProps): ReactElement {
  const [places, setPlaces] = useState<readonly Place[]>([]);
  useEffect(() => {
    chooserChannel.call(BFM_LIST_PLACES, { start }).then(setPlaces, reportError);
  }, [start]);
  return (
    <nav className="file-chooser-places" aria-label="Places">
      {places.map(({ name, path }) => {
        const Icon = name === 'Home' ? House : /[\\/]$/.test(path) ? HardDrive : Folder;
        return (
          <button
            key={name + path}
            title={path}
            aria-current={path === current}
            onClick={() => onEnter(path)}
          >
            <Icon size={14} />
            <span className="ellipsis">{name}</span>
          </button>
        );
      })}
    </nav>
  );
}
