import { useEffect, useState } from 'react';
import {
  BFM_LIST_FOLDER,
  type FileRequest,
  type FolderListing,
} from '../../../shared/protocol/fileChooserMessages';
import { reportError } from '../../connection/notices';
import { chooserChannel } from './chooserChannel';

interface FolderView {
  readonly folder: string;
  /** The last folder's listing stays until the next one has come. */
  readonly listing: FolderListing | null;
  readonly goTo: (folder: string) => void;
}

export function useFolder({ folder: start, extensions }: FileRequest): FolderView {
  // An object, so that going to the same folder reads it again.
  const [wanted, setWanted] = useState({ folder: start });
  const [listing, setListing] = useState<FolderListing | null>(null);
  useEffect(() => {
    let isCurrent = true;
    chooserChannel.call(BFM_LIST_FOLDER, { folder: wanted.folder, extensions }).then((next) => {
      if (isCurrent) setListing(next);
    }, reportError);
    return () => {
      isCurrent = false;
    };
  }, [wanted, extensions]);
  return { folder: wanted.folder, listing, goTo: (folder) => setWanted({ folder }) };
}
