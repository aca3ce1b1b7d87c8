import { useVirtualizer } from '@tanstack/react-virtual';
import { File, Folder } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useEffect,
  useId,
  useRef,
} from 'react';
import { once } from '../../../shared/once';
import { formatSize } from '../../../shared/formatSize';
import type { FolderEntry, FolderListing } from '../../../shared/protocol/fileChooserMessages';

const ROW_HEIGHT = 22;
const TYPING_PAUSE_MS = 800;
const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -12,
  PageDown: 12,
  Home: -Infinity,
  End: Infinity,
};
const dates = once(
  () => new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
);

interface FolderListProps {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly listing: FolderListing | null;
  readonly selected: FolderEntry | null;
  readonly onSelect: (entry: FolderEntry) => void;
  readonly onActivate: (entry: FolderEntry) => void;
}

export function FolderList({
  ref,
  listing,
  selected,
  onSelect,
  onActivate,
}: FolderListProps): ReactElement {
  const entries = listing?.entries ?? [];
  const selectedIndex = entries.findIndex((entry) => entry.path === selected?.path);
  const id = useId();
  const typed = useRef({ text: '', at: 0 });
  const rows = useVirtualizer({
    count: entries.length,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  useEffect(() => {
    ref.current?.scrollTo(0, 0);
  }, [ref, listing]);

  const indexFor = ({ key, timeStamp }: KeyboardEvent): number => {
    const step = STEPS[key];
    if (step !== undefined) return Math.max(0, Math.min(entries.length - 1, selectedIndex + step));
    if (key.length > 1) return -1;
    const text =
      (timeStamp - typed.current.at < TYPING_PAUSE_MS ? typed.current.text : '') +
      key.toLowerCase();
    typed.current = { text, at: timeStamp };
    return entries.findIndex(({ name }) => name.toLowerCase().startsWith(text));
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' && selected) {
      event.preventDefault();
      typed.current.text = '';
      onActivate(selected);
      return;
    }
    const index = indexFor(event);
    const entry = entries[index];
    if (!entry) return;
    event.preventDefault();
    onSelect(entry);
    rows.scrollToIndex(index);
  };

  return (
    <div
      ref={ref}
      className="file-chooser-list"
      role="listbox"
      aria-label="Files"
      aria-activedescendant={selectedIndex < 0 ? undefined : `${id}-${selectedIndex}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {listing && entries.length === 0 && (
        <p className="empty-note" role={listing.problem === null ? undefined : 'alert'}>
          {listing.problem ?? 'This folder holds no files of this kind.'}
        </p>
      )}
      <div style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const entry = entries[index];
          if (!entry) return null;
          return (
            <div
              key={entry.path}
              id={`${id}-${index}`}
              role="option"
              aria-label={entry.name}
              aria-selected={index === selectedIndex}
              aria-posinset={index + 1}
              aria-setsize={entries.length}
              style={{ top: start }}
              onClick={() => onSelect(entry)}
              onDoubleClick={() => onActivate(entry)}
            >
              {entry.isFolder ? <Folder size={14} className="folder-icon" /> : <File size={14} />}
              <span className="ellipsis">{entry.name}</span>
              <span className="detail">{entry.isFolder ? '' : formatSize(entry.size)}</span>
              <span className="detail">{dates().format(entry.modified)}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
